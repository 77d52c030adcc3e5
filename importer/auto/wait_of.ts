/** How long a call waits. */
import type { Location } from "../../dsl/location.ts";
import { millisecondsOf, statedMs } from "../program/call_names.ts";
import { numberOf, type Value } from "../program/values.ts";
import { attempt, Refusal } from "../refusal.ts";
import type { Send } from "./sends.ts";

/** ESP-IDF's default, and the longest tick that is usual. */
const TICK_MS = 10;
/** These count the cycles of a clock that the source does not state. */
const CYCLES = /cycle|tcy|loop|nop|sysctl/i;

/** Whether a wait of this name, with these arguments, states a time. */
export function statesTime(name: string, operands: Value[]): boolean {
  if (operands.length > 0) return !CYCLES.test(name);
  return /\d_?[mun]?s/i.test(name) && statedMs(name) !== undefined;
}

/** The wait of a function, whose second argument may name the unit. */
export function waitOf(name: string, [value, unit]: Value[], location: Location): Send {
  const time = value === undefined ? 1 : attempt(() => numberOf(value));
  if (time instanceof Refusal) return { kind: "fault", fault: time.diagnostics[0]! };
  const isTicks = name === "vTaskDelay" && value?.kind === "scalar" && value.written;
  const stating = unit?.name !== undefined && statedMs(name) === undefined ? unit.name : name;
  return { kind: "wait", ms: isTicks ? time * TICK_MS : millisecondsOf(stating, time), location };
}
