import { fits } from "../../dsl/datasheet/bit_pattern.ts";
import type { FlowName } from "../../dsl/datasheet/flow_schema.ts";
import { formatTime, hex } from "../../dsl/figures.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { type PrescribedFlow, prescribedFlows, type Prescription } from "./prescriptions.ts";
import { type Sent, sentInstructions } from "./sent_instructions.ts";
import { skipped } from "./skipped.ts";

const RULE_OF: Record<FlowName, Rule> = {
  power_on: "power-on-order",
  display_on: "display-on-order",
  display_off: "display-off-order",
  sleep: "sleep-order",
  standby: "standby-order",
  wake_from_sleep: "wake-order",
  wake_from_standby: "wake-order",
  power_off: "power-off-order",
};

/** What is found of a step that is left out. */
export const NOT_SENT = "none";

const CLEARED_LATE = "move the step that switches the display on to the end of `init`, " +
  "as the driver clears the memory just before that step";

/** What is wrong, and the step that it concerns. A stray instruction concerns none. */
interface Fault extends Pick<Outcome, "source" | "expected" | "actual" | "event"> {
  step?: Prescription;
  isWait?: true;
}

/** A step, the instruction that fulfils it, and the one that fulfilled the step before. */
interface Match {
  step: Prescription;
  sent: Sent;
  previous?: Sent;
}

function describe({ name = "an unknown instruction", units, loneNibble }: Sent): string {
  return loneNibble
    ? `the lone nibble ${units[0]! >> 4}`
    : `${name} (${units.map(hex).join(", ")})`;
}

function fulfils(sent: Sent, { units, loneNibble, name }: Prescription): boolean {
  return sent.loneNibble === loneNibble && (name ?? sent.name) === sent.name &&
    units.every((unit, index) => index < sent.units.length && fits(unit, sent.units[index]!));
}

function waitFault({ step, sent, previous }: Match): Fault | undefined {
  const { label, waitNs, afterNs, source } = step;
  if (sent.quietNs < waitNs) {
    const expected = `at least ${formatTime(waitNs)} after ${label}`;
    return { source, expected, actual: formatTime(sent.quietNs), event: sent.event };
  }
  if (previous === undefined || sent.startNs - previous.endNs >= afterNs) return undefined;
  const expected = `at least ${formatTime(afterNs)} from ${describe(previous)} to ${label}`;
  return { source, expected, actual: formatTime(sent.startNs - previous.endNs), event: sent.event };
}

/** Gives each step the earliest instruction that can fulfil it, until a step finds none. */
function matchSteps(
  flow: PrescribedFlow,
  all: Sent[],
  timed: boolean,
): { matches: Match[]; missing?: Prescription; previous?: Sent } {
  const matches: Match[] = [];
  let previous: Sent | undefined;
  for (const group of flow.groups) {
    const rest = all.filter(({ event }) => event > (previous?.event ?? -1));
    let latest = previous;
    for (const step of group) {
      const index = rest.findIndex((sent) =>
        fulfils(sent, step) && !(timed && waitFault({ step, sent, previous }))
      );
      if (index < 0) return { matches, missing: step, previous };
      const sent = rest.splice(index, 1)[0]!;
      matches.push({ step, sent, previous });
      if (sent.event > (latest?.event ?? -1)) latest = sent;
    }
    previous = latest;
  }
  return { matches };
}

/** Says what became of a step: it came too early, had a wrong value, or was left out. */
function missingFault(step: Prescription, all: Sent[], matches: Match[], previous?: Sent): Fault {
  const { label, source, name } = step;
  const expected = previous === undefined ? label : `${label} after ${describe(previous)}`;
  const spare = all.filter((sent) => !matches.some((match) => match.sent === sent));
  const early = spare.findLast((sent) => fulfils(sent, step));
  if (early) return { source, expected, actual: "it earlier", event: early.event };
  const later = spare.filter(({ event }) => event > (previous?.event ?? -1));
  const wrong = later.find((sent) => sent.name === name);
  if (wrong) return { source, expected, actual: describe(wrong), event: wrong.event };
  return { source, expected, actual: NOT_SENT, event: (later[0] ?? previous)?.event };
}

/** Finds an instruction that must be sent only as listed, but is neither a step nor its repeat. */
function strayFault(flow: PrescribedFlow, all: Sent[], matches: Match[]): Fault | undefined {
  const end = Math.max(...matches.map(({ sent }) => sent.event));
  const stray = all.find((sent) => {
    if (sent.event > end || !flow.only_as_listed.some((name) => name === sent.name)) return false;
    const latest = matches.findLast((match) =>
      match.sent.name === sent.name && match.sent.event <= sent.event
    );
    return latest === undefined || !fulfils(sent, latest.step);
  });
  return stray && {
    source: flow.source,
    expected: `${stray.name} only where and as it is listed`,
    actual: describe(stray),
    event: stray.event,
  };
}

function faultOf(flow: PrescribedFlow, all: Sent[]): Fault | undefined {
  const timed = matchSteps(flow, all, true);
  if (timed.missing === undefined) return strayFault(flow, all, timed.matches);
  // Matching again without the waits tells a short wait from a missing step.
  const { matches, missing, previous } = matchSteps(flow, all, false);
  if (missing !== undefined) {
    return { ...missingFault(missing, all, matches, previous), step: missing };
  }
  return matches.flatMap((match): Fault[] => {
    const fault = waitFault(match);
    return fault ? [{ ...fault, step: match.step, isWait: true }] : [];
  })[0];
}

/** Each fault in turn, as it shows once those before it are forgiven. */
function* faultsOf(flow: PrescribedFlow, sent: Sent[]): Generator<Fault> {
  const isAsked = (step: Prescription): boolean =>
    !step.isOptional || sent.some((each) => fulfils(each, step));
  let groups = flow.groups.map((group) => group.filter(isAsked));
  let all = sent;
  for (let fault; (fault = faultOf({ ...flow, groups }, all));) {
    yield fault;
    const { step, isWait, event } = fault;
    if (step === undefined) all = all.filter((each) => each.event !== event);
    const eased = step && isWait ? [{ ...step, waitNs: 0, afterNs: 0 }] : [];
    groups = groups.map((group) => group.flatMap((each) => each === step ? eased : each));
  }
}

/**
 * Checks the events from `from` until `to` against each flow of that name in the datasheets. The
 * wait after the last step is measured only if something has been sent since.
 */
export function checkFlow(
  simulator: Pick<Simulator, "setup" | "events">,
  name: FlowName,
  from = 0,
  to: number = simulator.events.length,
): Outcome[] {
  const { setup, events } = simulator;
  const rule = RULE_OF[name];
  const flows = prescribedFlows(setup, name);
  if (name === "power_on" && flows.length === 0) {
    return [skipped(rule, "the datasheet prescribes no order on this bus")];
  }
  const key = name === "power_on" ? ["init"] : ["sequences", name];
  const chips = Array.from(
    { length: setup.board.chips },
    (_, chip) => sentInstructions(events, chip, from, to),
  );
  return flows.flatMap((flow): Outcome[] => {
    const faults = chips.flatMap((all) => [...faultsOf(flow, all)]);
    // A waiver on one step must not hide the next fault. Without one, the first is the cause.
    const shown = setup.apart?.includes(rule) ? faults : faults.slice(0, 1);
    if (shown.length > 0) {
      return shown.map(({ source, expected, actual, event, step }) => {
        const remedy = step?.row?.does === "write_from_start" ? CLEARED_LATE : undefined;
        const harm = flow.protects;
        return { rule, status: "fail", source, expected, actual, event, key, harm, remedy };
      });
    }
    const expected = `${flow.groups.flat().length} steps in order, with their values and waits`;
    return [{ rule, status: "pass", source: flow.source, expected, actual: "all sent" }];
  });
}
