/** How long a call waits. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import { countsCycles, millisecondsOf, statedMs } from "../program/call_names.ts";
import { assumedUnit, type Call } from "../program/course.ts";
import { numberOf, type Value } from "../program/values.ts";
import { attempt, Refusal } from "../refusal.ts";
import { labelOf } from "./call_labels.ts";
import type { Send } from "./sends.ts";

/** ESP-IDF's default, and the longest tick that is usual. */
const TICK_MS = 10;
/** A second argument of these says nothing of the time: it is an upper bound, or a clock. */
const TIME_FIRST = /range|at_?least/i;

/** The wait of a call, unless it gives no time or it is not known which argument does. */
export function waitOfCall(call: Call, operands: Value[]): Send | undefined {
  const { name, location } = call;
  if (operands.length === 0) {
    const ms = /\d_?[mun]?s/i.test(name) ? statedMs(name) : undefined;
    return ms === undefined ? undefined : { kind: "wait", ms, location };
  }
  if (countsCycles(name)) return undefined;
  const unit = operands.length === 2 ? operands.find(isUnit) : undefined;
  const times = operands.filter((one) => one !== unit).slice(0, TIME_FIRST.test(name) ? 1 : 8);
  const labelled = times.filter((one) => statesUnit(labelOf(call, one)));
  const [time, other] = labelled.length > 0 ? labelled : times;
  if (other !== undefined) return undefined;
  const stating = [name, unit?.name, labelOf(call, time!)].find(statesUnit);
  return waitOf(stating ?? name, time!, location);
}

/**
 * Tells of the waits inside a function that sends, which come with each of its calls. One below 1 ms
 * is the timing of the bus. One of no fixed length may be the call's own, in `sends`.
 */
export function innerWaits({ waits = [] }: Call, sends: Send[]): Diagnostic[] {
  const isTaken = sends.some(({ kind }) => kind === "wait");
  return waits.flatMap((call) => {
    const wait = waitOfCall(call, call.values);
    const isShort = millisecondsOf(call.name, 1) < 1;
    if (wait?.kind === "wait" ? wait.ms < 1 : isTaken || isShort) return [];
    return diagnostic("not-imported", call.location, {
      what: "this wait, inside a function that sends,",
      remedy:
        "the driver keeps the datasheet's waits; if a step needs this one, add it to the spec",
    });
  }).slice(0, 1);
}

/** The wait of one value. `name` is that of its function, its parameter or its unit. */
export function waitOf(name: string, value: Value, location: Location): Send {
  const time = attempt(() => numberOf(value));
  if (time instanceof Refusal) return { kind: "fault", fault: time.diagnostics[0]! };
  const { type, written } = value.kind === "scalar" ? value : { type: undefined, written: false };
  const wait = (ms: number): Send & { kind: "wait" } => ({ kind: "wait", ms, location });
  if (type === "ms") return wait(Math.max(0, time));
  if (name === "vTaskDelay" && written) return wait(time * TICK_MS);
  // Mbed's `wait` takes seconds as a float. Others of that name take milliseconds.
  if (name === "wait" && type === "float") return wait(millisecondsOf("seconds", time));
  const ms = millisecondsOf(name, time);
  const isOpen = (name === "wait" || type === "float") && ms === time && !statesUnit(name);
  return isOpen && time > 0 ? { ...wait(ms), doubt: assumedUnit(name, location) } : wait(ms);
}

function statesUnit(name = ""): boolean {
  return name.length > 1 && statedMs(name) !== undefined;
}

/** `UNITS_MICROSECONDS` and `MS` are units, and `WAKE_MS` is a time. */
function isUnit({ name = "" }: Value): boolean {
  return /unit|^((milli|micro|nano)?sec(ond)?s?|[mun]s(ec)?)$/i.test(name) && statesUnit(name);
}
