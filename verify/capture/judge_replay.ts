import { formatTime } from "../../dsl/figures.ts";
import { isHarm } from "../../simulator/monitor/is_harm.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { checkFlow, NOT_SENT } from "../rules/check_flow.ts";
import { checkDrive } from "../rules/check_lit.ts";
import { checkTraffic } from "../rules/check_traffic.ts";
import { skipped } from "../rules/skipped.ts";
import { merge } from "./course.ts";
import { type Ending, judgeGlass } from "./ending.ts";
import type { Replay } from "./replay.ts";

/** What these demand depends on modes and counters that init sets. */
const NEED_INIT: Rule[] = ["known-instruction", "parameters", "address-range"];
/** No restart mends a part. */
const ENDANGER: Rule[] = ["safe-limits", "safe-order"];
/** These lose the very traffic that a restart needs. */
const LOSE_INIT: Rule[] = ["busy", "power-on-wait"];

/**
 * Every rule that a capture can show. Harm that lasts fails, and any other fault is a warning.
 * `slow` is the same replay on a slow chip.
 */
export function judgeReplay(replay: Replay, ending: Ending, slow?: Replay): Outcome[] {
  const { simulator, decoder, assumptions: { start }, scene } = replay;
  const glass = judgeGlass(replay, ending);
  const isDark = simulator.eventCount === 0 || glass.some(({ status }) => status === "fail");
  const isElsewhere = decoder.outcomes().some(({ rule }) => rule === "bus-address");
  const { fills } = replay.course.life.area;
  const faults = faultsOf(replay, ending).map((fault): Outcome => {
    // A generated driver sends 16 bits a pixel, and another may well send 18.
    if (fault.rule === "pixel-format" && simulator.fields.is("rgb666") && fills[3] > fills[2]) {
      const { rule, source } = fault;
      return { rule, status: "pass", source, expected: "18 bits a pixel", actual: "three bytes" };
    }
    // Calls that found no answer were no mere probes if the display never came up.
    if (fault.rule === "bus-address" && isDark && !isElsewhere) return { ...fault, harm: true };
    const isUnsure = start === "running" && NEED_INIT.includes(fault.rule);
    return isUnsure ? skipped(fault.rule, "it depends on settings from before the capture") : fault;
  });
  const wires = [...faults, ...decoder.outcomes(), ...slowChipFault(faults, slow)];
  const passes = checkTraffic(simulator)
    .filter(({ rule }) => ![...faults, ...decoder.outcomes()].some((own) => own.rule === rule))
    .map((outcome) => {
      const isUnseen = outcome.rule === "power-on-wait" && start !== "power-on";
      return isUnseen ? skipped(outcome.rule, "the capture does not show power-on") : outcome;
    });
  const showsInit = start !== "running" && simulator.eventCount > 0;
  const init = showsInit
    ? judgeInit(simulator, scene.periodNs, ending)
    : [skipped("power-on-order", "the capture does not show init")];
  const misfit = showsInit ? replay.course.life.area.misfit() : undefined;
  const all = [...wires, ...passes, ...init, ...misfit ? [misfit] : []];
  return [...all, ...glass].map((outcome) => {
    if (outcome.status !== "fail") return outcome;
    if (!isHarm(outcome)) return { ...outcome, status: "warning" };
    return outcome.rule === "address-range" ? { ...outcome, remedy: misfit?.remedy } : outcome;
  });
}

/** The faults of the traffic. Those that a restart has undone are no harm. */
function faultsOf({ course, scene }: Replay, ending: Ending): Outcome[] {
  const lasts = ({ rule }: Outcome): boolean =>
    ["character", "epaper"].includes(scene.facts.family) || LOSE_INIT.includes(rule) ||
    (ending === "during init" && rule !== "reset-pulse");
  const before = [...course.undone, ...course.earlier.filter((fault) => !lasts(fault))];
  const isPast = (fault: Outcome): boolean => isHarm(fault) && !ENDANGER.includes(fault.rule);
  const lasting = [...before.filter((fault) => !isPast(fault)), ...course.earlier.filter(lasts)];
  const restart = `a restart by ${formatTime(course.life.sinceNs ?? 0)} makes up for it`;
  return [
    ...merge([], before.filter(isPast)).map((past) => ({ ...past, harm: false, remedy: restart })),
    ...merge(lasting, course.faults),
  ];
}

function slowChipFault(faults: Outcome[], slow?: Replay): Outcome[] {
  const isBusy = ({ rule }: Outcome): boolean => rule === "busy";
  if (slow === undefined || faults.some(isBusy)) return [];
  const close = [...slow.course.undone, ...slow.course.earlier, ...slow.course.faults].find(isBusy);
  if (close === undefined) return [];
  return [{ ...close, status: "warning", expected: `${close.expected} on a slow chip` }];
}

/** The order of init and the voltages that it sets. Their remedies are for a spec, and are dropped. */
function judgeInit(simulator: Simulator, periodNs: number, ending: Ending): Outcome[] {
  const isCutOff = ending === "during init";
  const drive = simulator.isLit ? checkDrive(simulator.setup, simulator.registers()) : [];
  return [...checkOrder(simulator, periodNs), ...drive.filter(({ status }) => status !== "pass")]
    .map(({ remedy: _, ...outcome }) => {
      const isUnseen = isCutOff && outcome.actual === NOT_SENT;
      return isUnseen ? skipped(outcome.rule, "the capture ends before init does") : outcome;
    });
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
