/** Runs one script on one target and a fresh simulator, and holds every call against the model. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Location } from "../../dsl/location.ts";
import type { Glass } from "../../simulator/glass.ts";
import type { Setup } from "../../simulator/setup.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { stepsOfEvents } from "../calls/event_steps.ts";
import { functionNamed, numbersOf } from "../calls/function_calls.ts";
import {
  type Call,
  type CallOutcome,
  failingTransfers,
  formatCall,
  type Script,
} from "../calls/script.ts";
import { compareGlass, type Difference } from "../model/compare_glass.ts";
import { createModel } from "../model/create_model.ts";
import { type Expectation, REFUSED } from "../model/model.ts";
import type { Finding } from "../rules/finding.ts";
import { portTimingOf } from "../runners/port_timing.ts";
import type { Runner } from "../runners/runner.ts";
import { SettingsWatch } from "./settings_watch.ts";
import type { Subject } from "./subject.ts";
import { type Transfer, watchedPort } from "./watched_port.ts";

/** A script, and the state and speed of the controller that it meets. */
export interface Scenario
  extends Script, Pick<Setup, "start" | "oscillator" | "stuckBusy" | "seed" | "onWire"> {
  name: string;
}

/** How many events and transfers there had been when a call ended. */
export interface Mark {
  events: number;
  transfers: number;
}

/** What a scenario left behind. */
export interface Playback {
  simulator: Simulator;
  transfers: Transfer[];
  /** One for each call. */
  marks: Mark[];
  outcomes: CallOutcome[];
  /** The first breach of a driver rule, after which the model can no longer follow. */
  breach?: Finding;
}

/** Plays a scenario. The promise is rejected if the driver crashes. */
export async function play(
  subject: Subject,
  runner: Runner,
  scenario: Scenario,
): Promise<Playback> {
  const { facts, board, panel, plan, apart } = subject;
  const { calls, fault, host, isFirstProgram, start, oscillator, stuckBusy, seed, onWire } =
    scenario;
  const portTiming = portTimingOf(runner.constants);
  const conditions = { start, oscillator, stuckBusy, seed, onWire, portTiming };
  const simulator = new Simulator({ facts, board, apart, ...conditions });
  const model = createModel(panel);
  const watch = calls.some(([name]) => name === "call")
    ? new SettingsWatch(plan, simulator)
    : undefined;
  const playback: Playback = { simulator, transfers: [], marks: [], outcomes: [] };
  const { transfers, marks } = playback;
  const failing = failingTransfers(fault);
  let glass: Glass | undefined;

  const judge = (
    call: Call,
    outcome: CallOutcome,
    before: Mark,
    after: Mark,
  ): Finding | undefined => {
    const failed = failing.find((index) => before.transfers <= index && index < after.transfers);
    const hasFailed = failed !== undefined;
    const isRefused = call[0] === "call" && !numbersOf(functionNamed(plan, call[1]), call[2]);
    let expectation = isRefused ? REFUSED : model.apply(call);
    if (hasFailed || (stuckBusy && !expectation.silent)) {
      model.fail(call);
      expectation = { status: hasFailed ? "bus" : "timeout" };
    }
    const wrongResult = compareOutcome(expectation, outcome);
    if (wrongResult) return breach("call-result", wrongResult);
    if (hasFailed && after.transfers > failed + 1) {
      const actual = `${after.transfers - failed - 1} more`;
      return breach("stops-on-failure", { expected: "no transfer after the failed one", actual });
    }
    if (
      expectation.silent && (after.events > before.events || after.transfers > before.transfers)
    ) {
      return breach("nothing-sent", { expected: "a quiet bus", actual: "traffic" });
    }
    const sent = expectation.pixels && pixelsSince(simulator, before.events);
    if (sent !== expectation.pixels) {
      return breach("sent-once", { expected: `${expectation.pixels} pixels`, actual: `${sent}` });
    }
    const isCarriedOut = outcome.status !== "range" && outcome.status !== "state";
    const lost = isCarriedOut &&
      watch?.follow(call, outcome.status !== "ok", model.look()?.lit ?? false);
    if (lost) return breach("function-values", lost);
    if (watch && !watch.isPicturePlain) return undefined;
    // The calls before a failure have been looked at in the run without one.
    const look = after.transfers > (failing[0] ?? -1) ? model.look() : undefined;
    const wrongPicture = look && compareGlass(look, glass = simulator.glass(glass));
    return wrongPicture && breach("picture", wrongPicture);
  };

  const script = { calls, fault, host, isFirstProgram, wiring: scenario.wiring };
  await runner.run(script, watchedPort(simulator, fault, transfers), (outcome) => {
    const call = calls[marks.length];
    const before = marks.at(-1) ?? { events: 0, transfers: 0 };
    const after = { events: simulator.eventCount, transfers: transfers.length };
    marks.push(after);
    playback.outcomes.push(outcome);
    if (call?.[0] === "init" && outcome.status === "ok") simulator.endSequence();
    simulator.rest();
    const finding = call && !playback.breach && judge(call, outcome, before, after);
    const location = call?.[0] === "call" ? functionNamed(plan, call[1]).origin : undefined;
    if (finding) {
      playback.breach = {
        ...finding,
        ...location && { location },
        during: `${formatCall(call)}, ${scenario.name}`,
      };
    }
  });
  return playback;
}

/** Adds to a finding the call that left its event, and the spec line that asked for that event. */
export function placeFinding(
  finding: Finding,
  { plan }: Subject,
  { calls, name, fault, wiring }: Scenario,
  { simulator, marks }: Playback,
): Finding {
  const { event } = finding;
  const index = marks.findIndex((mark) => event !== undefined && event < mark.events);
  const call = calls[index];
  if (finding.status === "pass" || finding.status === "skipped") return finding;
  if (!call || event === undefined) return { during: name, ...finding };
  const events = simulator.events.slice(marks[index - 1]?.events ?? 0, event + 1);
  // A wrong time or clock is mended under its own key, not at a step.
  const hasOwnKey = finding.key?.[0] === "timing" || finding.key?.[0] === "bus";
  const originIn = (call: Call): Location | undefined =>
    stepsOfEvents(wiring?.reset ? withoutReset(plan) : plan, call, events).at(-1)?.origin;
  // After a bus failure, any call may begin with init's steps.
  const origin = hasOwnKey ? undefined : originIn(call) ?? (fault && originIn(["init"]));
  const location = finding.location ?? origin ??
    (call[0] === "call" ? functionNamed(plan, call[1]).origin : undefined);
  return { ...finding, location, during: `${formatCall(call)}, ${name}` };
}

/** The plan as a driver follows it that may not pulse the reset pin. */
function withoutReset(plan: Plan): Plan {
  const { family } = plan;
  return { ...plan, family: { ...family, init: family.softInit ?? family.init } };
}

function pixelsSince(
  { events, fields, setup: { board: { bus } } }: Simulator,
  from: number,
): number {
  const units = events.slice(from).reduce(
    (sum, event) => sum + (event.kind === "pixels" ? event.count : 0),
    0,
  );
  return bus.kind === "i8080" && bus.width === 16 ? units : units / (fields.is("rgb666") ? 3 : 2);
}

function breach(rule: Finding["rule"], difference: Difference): Finding {
  return { rule, status: "fail", ...difference };
}

function compareOutcome(expectation: Expectation, outcome: CallOutcome): Difference | undefined {
  if (outcome.status !== expectation.status) {
    return { expected: `the status "${expectation.status}"`, actual: `"${outcome.status}"` };
  }
  const expected = expectation.values?.map((value, index) => value ?? outcome.values[index]);
  if (expected === undefined || expected.join() === outcome.values.join()) return undefined;
  return { expected: `the values ${expected.join(", ")}`, actual: outcome.values.join(", ") };
}
