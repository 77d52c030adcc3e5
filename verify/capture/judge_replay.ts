import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { checkFlow, NOT_SENT } from "../rules/check_flow.ts";
import { checkLit } from "../rules/check_lit.ts";
import { checkTraffic } from "../rules/check_traffic.ts";
import { prescribedFlows } from "../rules/prescriptions.ts";
import { skipped } from "../rules/skipped.ts";
import type { Replay } from "./replay.ts";

/** What these demand depends on modes and counters that init sets. */
const NEED_INIT: Rule[] = ["known-instruction", "parameters", "address-range"];
const SHORTEST_PAUSE_NS = 10e6;
const LONGEST_INIT_NS = 2e9;

/** Whether the display is dark, and the capture stops so soon that init may still be under way. */
export function endsDuringInit({ simulator, assumptions }: Replay, endNs: number): boolean {
  const { setup, events } = simulator;
  const writes = events.filter(({ kind }) => kind === "write");
  if (assumptions.start === "running" || writes.length === 0 || simulator.glass().on) return false;
  const steps = prescribedFlows(setup, "power_on").flatMap(({ groups }) => groups.flat());
  const waits = steps.flatMap(({ waitNs, afterNs }) => [waitNs, afterNs]);
  const pauseNs = Math.max(
    SHORTEST_PAUSE_NS,
    ...waits,
    ...setup.facts.gaps.map(({ wait }) => wait),
  );
  const last = events.at(-1)!;
  const lastNs = last.kind === "pixels" ? last.endNs : last.timeNs;
  return endNs - lastNs < 2 * pauseNs && endNs - writes[0]!.timeNs < LONGEST_INIT_NS;
}

/** Every rule that a capture can show. `slow` is the same replay on a slow chip. */
export function judgeReplay(replay: Replay, unfinished: boolean, slow?: Replay): Outcome[] {
  const { simulator, decoder, nibbles, assumptions: { start }, scene } = replay;
  const wires = [...decoder.outcomes(), ...nibbles.faults.values()];
  const traffic = checkTraffic(simulator).flatMap((outcome) => {
    const { rule, status } = outcome;
    if (status !== "fail" && wires.some((own) => own.rule === rule)) return [];
    if (rule === "power-on-wait" && start !== "power-on") {
      return skipped(rule, "the capture does not show power-on");
    }
    if (start === "running" && status === "fail" && NEED_INIT.includes(rule)) {
      return skipped(rule, "it depends on settings from before the capture");
    }
    return outcome;
  });
  const lost = traffic.some(({ rule, status }) => rule === "busy" && status === "fail");
  const close = lost ? undefined : slow?.simulator.violations.find(({ rule }) => rule === "busy");
  if (close !== undefined) {
    traffic.push({
      ...close,
      status: "warning",
      expected: `${close.expected} on a slow chip`,
    });
  }
  const lit = checkLit(simulator);
  if (start === "running" || simulator.eventCount === 0) {
    const reason = "the capture does not show init";
    const state = lit.status === "pass" ? skipped(lit.rule, reason) : lit;
    return [...wires, ...traffic, skipped("power-on-order", reason), state];
  }
  const order = checkOrder(simulator, scene.periodNs).map((outcome) => {
    const isCutOff = unfinished && outcome.actual === NOT_SENT;
    return isCutOff ? skipped(outcome.rule, "the capture ends before init does") : outcome;
  });
  return [...wires, ...traffic, ...order, unfinished ? { ...lit, status: "warning" } : lit];
}

/** The order of init, judged with every wait one sample longer, and one sample shorter. */
function checkOrder({ setup, events }: Simulator, periodNs: number): Outcome[] {
  const [generous, strict] = [periodNs, -periodNs].map((shiftNs) => {
    const shifted = events.map((event) => {
      if (event.kind === "write") return { ...event, startNs: event.startNs + shiftNs };
      return { ...event, timeNs: event.timeNs + shiftNs };
    });
    return checkFlow({ setup, events: shifted }, "power_on");
  });
  return checkFlow({ setup, events }, "power_on").map((outcome, index) => {
    if (generous![index]!.status === strict![index]!.status) {
      return { ...outcome, timeNs: events[outcome.event ?? -1]?.timeNs };
    }
    return skipped(outcome.rule, "a wait is within one sample of its minimum");
  });
}
