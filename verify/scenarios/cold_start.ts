/** The first start after power, and the flows that a datasheet prescribes step by step. */
import type { FlowName } from "../../dsl/datasheet/flow_schema.ts";
import type { Location } from "../../dsl/location.ts";
import type { Register } from "../../simulator/chip/registers.ts";
import { stepsOfEvents } from "../calls/event_steps.ts";
import type { Call } from "../calls/script.ts";
import { checkFlow } from "../rules/check_flow.ts";
import type { Finding } from "../rules/finding.ts";
import type { Playback, Scenario } from "./play.ts";
import { offered, probe } from "./scenarios.ts";
import type { Subject } from "./subject.ts";

/** Init alone, after which the registers are read. */
export const COLD_START: Scenario = { name: "cold start", calls: [["init"]] };

/** One field after a cold start. `location` is the spec line of the step that last wrote it. */
export interface RegisterRow extends Omit<Register, "writer"> {
  writer?: string;
  location?: Location;
}

/** The register table, from the playback of `COLD_START`. */
export function registerTable({ plan }: Subject, { simulator }: Playback): RegisterRow[] {
  const steps = stepsOfEvents(plan, ["init"], simulator.events);
  return simulator.registers().map(({ writer, ...register }) => {
    if (typeof writer !== "number") return { ...register, writer };
    return { ...register, writer: "init", location: steps[writer]?.origin };
  });
}

/** Each flow in turn, from a lit display. Traffic follows, so that every last wait is measured. */
export function flowScenario(subject: Subject): Scenario {
  const calls = offered(subject, [
    ["init"],
    ["set_display", false],
    ["set_display", true],
    ["sleep"],
    ["wake"],
    ["standby"],
    ["wake"],
    ...probe(subject.panel),
    ["power_off"],
  ]);
  return {
    name: "prescribed flows from a cold start",
    calls,
    oscillator: subject.oscillator.slowest,
  };
}

/** Holds each call of `flowScenario` against the flow that the datasheet prescribes for it. */
export function checkFlows({ calls }: Scenario, { simulator, marks }: Playback): Finding[] {
  return calls.flatMap((call, index) => {
    const flow = flowOf(call, calls[index - 1]);
    const [from, to] = [marks[index - 1]?.events ?? 0, marks[index]?.events ?? 0];
    return flow ? checkFlow(simulator, flow, from, to) : [];
  });
}

function flowOf([name, on]: Call, previous: Call | undefined): FlowName | undefined {
  if (name === "init") return "power_on";
  if (name === "set_display") return on ? "display_on" : "display_off";
  if (name === "sleep" || name === "standby" || name === "power_off") return name;
  if (name === "wake" && previous?.[0] === "sleep") return "wake_from_sleep";
  if (name === "wake" && previous?.[0] === "standby") return "wake_from_standby";
}
