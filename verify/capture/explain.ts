/** The answer to "why is my display blank?". */
import { formatTime } from "../../dsl/figures.ts";
import { OUT_OF_RESET } from "../../simulator/chip/readiness.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import { OTHER_PINS, SWAPPED } from "./channels/wiring_faults.ts";
import { NIBBLES_IN_STEP } from "./decoders/nibble_watch.ts";
import {
  EVERY_LINE,
  INIT_AS_INSTRUCTIONS,
  KNOWN_CODES,
  MEMORY_WRITE,
  SOME_DATA,
  SOME_PULSES,
  SOME_WRITES,
} from "./garbling_faults.ts";
import type { Replay } from "./replay.ts";

/** What harm does, by its rule. */
const CAUSES: Partial<Record<Rule, string>> = {
  "bus-address": "the module does not answer on I2C",
  "bus-mode": "host and controller are in different bus modes",
  "bus-framing": "bytes do not arrive as they are meant",
  "bus-contention": "host and controller both drive the data lines",
  "power-on-wait": "the driver starts before the controller has powered up",
  "reset-pulse": "the controller is not reset",
  "busy": "bytes are sent while the controller is busy, and are lost",
  "pixel-format": "the controller expects another pixel format",
  "address-range": "data goes to memory that does not exist",
  "glass-mounting": "the picture is drawn beside the glass",
};
/** What harm does, by what it expects, where its rule says too little. */
const NARROWER_CAUSES: Record<string, string> = {
  [NIBBLES_IN_STEP]: "the nibble phase is lost",
  [OUT_OF_RESET]: "bytes are sent while RESET is low, and are lost",
};
const ENDANGERED = "the traffic may damage the display";

/** Faults that explain all others, by what they expect. The first that is found is the cause. */
const ROOTS: Record<string, string> = {
  [SWAPPED]: "the channels look swapped",
  [OTHER_PINS]: "the driver uses other pins of the backpack",
  [SOME_PULSES]: "no byte reaches the module",
  [SOME_WRITES]: "every transfer is a read",
  [EVERY_LINE]: "a line is stuck",
  [INIT_AS_INSTRUCTIONS]: "instructions arrive as data",
  [SOME_DATA]: "no byte arrives as data",
  [KNOWN_CODES]: "the controller does not understand the traffic",
  [MEMORY_WRITE]: "no pixel reaches the memory",
};

/** A fault in a sentence, with its time in the capture and its source. */
export function describeFault(fault: Outcome): string {
  const { expected, actual, timeNs, count = 1, source, remedy } = fault;
  const when = timeNs === undefined ? "" : ` at ${formatTime(timeNs)}`;
  const often = count > 1 ? `, ${count} times` : "";
  const cited = source ? ` (${source.standing}: ${source.text})` : "";
  return `expected ${expected}, found ${actual}${when}${often}${cited}${
    remedy ? `; ${remedy}` : ""
  }`;
}

/** Names the earliest harm that lasts, if there is any. `outcomes` are in the order of time. */
export function causeOf({ course: { counts } }: Replay, outcomes: Outcome[]): string | undefined {
  const harms = outcomes.filter(({ status }) => status === "fail");
  for (const [expected, cause] of Object.entries(ROOTS)) {
    const root = harms.find((harm) => harm.expected === expected);
    if (root !== undefined) return `${cause}: ${describeFault(root)}`;
  }
  // A state has no time, and may follow from any fault of the traffic.
  const isState = ({ rule, harm }: Outcome): boolean => rule === "display-lit" && !harm;
  const first = harms.find((harm) => !isState(harm));
  if (first !== undefined) {
    const cause = NARROWER_CAUSES[first.expected] ?? CAUSES[first.rule] ?? ENDANGERED;
    return `${cause}: ${describeFault(first)}`;
  }
  if (counts.instructions + counts.data === 0) {
    return "no byte reaches the module; check the channels, the wires, any CS, and that the " +
      "analyser is fast enough to see a pulse";
  }
  return harms.map(({ actual }) => actual).join("; ") || undefined;
}
