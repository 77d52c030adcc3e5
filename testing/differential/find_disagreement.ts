/** Plays steps in every target, and holds each against the model, the datasheet and the others. */
import { failingTransfers } from "../../verify/calls/script.ts";
import type { Finding } from "../../verify/rules/finding.ts";
import type { Scenario } from "../../verify/scenarios/play.ts";
import { compareTraces, type TargetTrial } from "../../verify/verdict/compare_traces.ts";
import type { Drivers } from "../drivers/drivers.ts";
import type { Step } from "./random_steps.ts";

/** What a scenario starts from. */
export type Start = Pick<Scenario, "start" | "oscillator" | "seed">;

/** The scenario of some steps. The first two failures that meet a transfer take place. */
export async function scenarioOf(drivers: Drivers, steps: Step[], start: Start): Promise<Scenario> {
  const scenario: Scenario = { name: "random", calls: steps.map(({ call }) => call), ...start };
  if (["parallel", "i8080"].includes(drivers.subject.board.bus.kind)) return scenario;
  for (const [index, { failure }] of steps.entries()) {
    if (!failure || scenario.fault?.again !== undefined) continue;
    // Only a run tells which transfers a call makes.
    const calls = scenario.calls.slice(0, index + 1);
    const { marks } = await drivers.play("typescript", { ...scenario, calls });
    const first = marks[index - 1]?.transfers ?? 0;
    const count = (marks[index]?.transfers ?? 0) - first;
    if (count === 0) continue;
    const transfer = first + failure.at % count;
    scenario.fault = scenario.fault
      ? { ...scenario.fault, again: transfer }
      : { transfer, delivered: failure.delivered };
  }
  return scenario;
}

/** The first thing that is wrong in any target, in words. */
export async function findDisagreement(
  drivers: Drivers,
  scenario: Scenario,
): Promise<string | undefined> {
  const { board, panel, plan } = drivers.subject;
  const waived = plan.waivers.map(({ rule }) => rule);
  const trials: TargetTrial[] = [];
  let reference: string | undefined;
  for (const target of drivers.targets) {
    try {
      const { simulator, breach, transfers } = await drivers.play(target, scenario);
      // MicroPython cuts pixels into other transfers, and then a failure meets it at another place.
      const cuts = transfers.slice(0, (failingTransfers(scenario.fault).at(-1) ?? -1) + 1)
        .map(({ length }) => length).join();
      reference ??= cuts;
      const isDisplaced = target === "micropython" && panel.kind === "color" && cuts !== reference;
      // That place may be the `init` which `resume` relies on.
      if (isDisplaced && scenario.calls.some(([name]) => name === "resume")) continue;
      const violation = simulator.violations.find(({ rule }) => !waived.includes(rule));
      const finding = violation ?? breach;
      if (finding) return `${target}: ${describe(finding)}`;
      // Its monochrome driver compares frames, and so skips bytes that changed back.
      if (target === "micropython" && panel.kind !== "character" && panel.isBuffered) continue;
      if (isDisplaced) continue;
      const traces = { [scenario.name]: [...simulator.events] };
      trials.push({ target, traces, findings: [], registers: [] });
    } catch (error) {
      return `${target}: ${error instanceof Error ? error.message : error}`;
    }
  }
  const findings = compareTraces(trials, board).flatMap((group) => group.findings);
  const difference = findings.find(({ status }) => status === "fail");
  return difference && describe(difference);
}

function describe({ rule, expected, actual, during }: Finding): string {
  return `${rule}: expected ${expected}, found ${actual}${during ? `, in ${during}` : ""}`;
}
