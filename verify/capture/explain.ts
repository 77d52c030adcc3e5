/** The answer to "why is my display blank?". */
import { formatTime } from "../../dsl/figures.ts";
import type { Glass } from "../../simulator/glass.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { NIBBLES_IN_STEP } from "./nibble_watch.ts";

/** What the glass shows, and the first thing that spoils it, if anything does. */
export interface Answer {
  shows: "nothing" | "an empty screen" | "a picture";
  cause?: string;
}

/** The rules whose breach loses or garbles traffic. Real chips often forgive the others. */
const CAUSES: Partial<Record<Rule, string>> = {
  "bus-address": "the module does not answer on I2C",
  "bus-mode": "host and controller are in different bus modes",
  "bus-framing": "bytes do not arrive as they are meant",
  "power-on-wait": "the driver starts before the controller has powered up",
  "reset-pulse": "the controller is not reset",
  "busy": "bytes are sent while the controller is busy, and are lost",
  "pixel-format": "the controller expects another pixel format",
  "address-range": "data goes to memory that does not exist",
};
const SPACE = 0x20;

/** A fault in a sentence, with its time in the capture and its source. */
export function describeFault({ expected, actual, timeNs, count = 1, source }: Outcome): string {
  const when = timeNs === undefined ? "" : ` at ${formatTime(timeNs)}`;
  const cited = source ? ` (${source.standing}: ${source.text})` : "";
  return `expected ${expected}, found ${actual}${when}${
    count > 1 ? `, ${count} times` : ""
  }${cited}`;
}

/** Names the earliest fault that loses traffic, or else the state that keeps the glass blank. */
export function explain(simulator: Simulator, outcomes: Outcome[], unfinished: boolean): Answer {
  const glass = simulator.glass();
  const shows = !glass.on ? "nothing" : isEmpty(glass) ? "an empty screen" : "a picture";
  const fault = outcomes.find(({ rule, status }) => status === "fail" && rule in CAUSES);
  if (fault !== undefined) {
    const isPhase = fault.expected === NIBBLES_IN_STEP;
    const cause = isPhase ? "the nibble phase is lost" : CAUSES[fault.rule];
    return { shows, cause: `${cause}: ${describeFault(fault)}` };
  }
  if (simulator.eventCount === 0 || simulator.events.every(({ kind }) => kind === "reset")) {
    return { shows, cause: "no byte reaches the module; check the channels, the wires and any CS" };
  }
  if (unfinished) return { shows, cause: `the capture ends while ${glass.problems.join("; ")}` };
  const problems = [...neverSent(simulator), ...glass.problems];
  if (!glass.backlight) problems.push("the backlight is off");
  if (problems.length === 0 && shows !== "a picture") problems.push("nothing visible is drawn");
  return { shows, cause: problems.join("; ") || undefined };
}

/** The instructions that would light the glass, and that the capture does not hold. */
function neverSent(simulator: Simulator): string[] {
  const { display_on = {}, working, own_supply } = simulator.setup.facts.roles;
  const needs = { ...display_on, ...own_supply, ...working };
  const writes = simulator.registers().filter(({ symbol, value, writer }) =>
    typeof writer !== "number" && needs[symbol]?.includes(value ?? -1) === false
  );
  const phrases = writes.map(({ symbol, instruction }) =>
    symbol in display_on ? "the display is never switched on" : `"${instruction}" is never sent`
  );
  return [...new Set(phrases)];
}

function isEmpty(glass: Glass): boolean {
  if (glass.kind === "character") return glass.cells.flat().every((code) => code === SPACE);
  return glass.pixels.every((pixel) => pixel === 0);
}
