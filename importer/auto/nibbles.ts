/** Puts together the halves of bytes that code for a 4-bit bus sends one by one. */
import { hintsAtNibbles, roleOf } from "../program/call_names.ts";
import type { Call } from "../program/course.ts";
import { faultAt, isFaulty, type Scalar, type Value } from "../program/values.ts";
import { groupBy } from "./group_by.ts";

/** The nibble that switches the chip to four lines. */
const NARROW = 2;
/** The nibbles 3 and 2 that set the bus up, in hex, and then those of a function set if any. */
const SET_UP = /^33+2(2|$)/;

/** A call that sends four bits, and the argument that holds them. */
interface Nibble {
  bits: number;
  argument: Scalar;
}

/**
 * The calls, with each pair of nibbles as one call of the whole byte. The nibbles that set up the
 * bus are left out with their waits, as the compiler sends its own.
 */
export function withWholeBytes(calls: Call[]): Call[] {
  const senders = calls.filter(({ name }) => roleOf(name) !== "wait");
  const nibbles = new Map([...groupBy(senders, ({ name }) => name).values()].flatMap(nibblesOf));
  let [isNarrow, isSettingUp] = [false, false];
  let high: Call | undefined;
  const whole = calls.flatMap((call): Call[] => {
    const nibble = nibbles.get(call);
    const role = roleOf(call.name);
    if (nibble === undefined) {
      if (role === "wait") return isSettingUp || high ? [] : [call];
      if (role === undefined) return [call];
      // A function for whole bytes may have set the bus up.
      isNarrow ||= role === "command";
      isSettingUp = false;
      return [call];
    }
    isSettingUp = !isNarrow;
    if (isSettingUp) {
      isNarrow = nibble.bits === NARROW;
      return [];
    }
    const first = high;
    high = first ? undefined : call;
    if (first === undefined) return [];
    const { bits, argument } = nibbles.get(first)!;
    const byte = { ...argument, value: bits << 4 | nibble.bits, name: undefined };
    const values = first.values.map((one) => one === argument ? byte : one);
    return [{ ...first, values, doubts: [...first.doubts, ...call.doubts] }];
  });
  if (high === undefined) return whole;
  const remedy = "write each command as one call with its whole byte";
  return [...whole, {
    ...high,
    fault: faultAt(high.location, "this nibble has no second half", remedy),
  }];
}

/** The calls of one function with their nibbles, if its name or its values say that it sends such. */
function nibblesOf(own: Call[]): [Call, Nibble][] {
  const { name } = own[0]!;
  // Beside the nibble there may be a handle, or the level of RS.
  const places = own[0]!.values.map((_, at) => own.map(({ values }) => values[at]));
  const bytes = places.filter((place): place is Scalar[] => place.every(isByte))
    .filter((place) => place.some(({ value }) => value > 1));
  const given = bytes.find(varies) ?? bytes.at(-1);
  if (given === undefined) return [];
  const isLow = given.every(({ value }) => value < 0x10);
  const isHalf = isLow || given.every(({ value }) => value % 0x10 === 0);
  const all = given.map(({ value }) => isLow ? value : value >> 4);
  const isTold = /nib/i.test(name) ||
    isHalf &&
      (hintsAtNibbles(name) || SET_UP.test(all.map((one) => one.toString(16)).join("")));
  return isTold ? own.map((call, at) => [call, { bits: all[at]!, argument: given[at]! }]) : [];
}

function isByte(value?: Value): boolean {
  return value?.kind === "scalar" && !isFaulty(value) && value.value <= 0xFF;
}

function varies(place: Scalar[]): boolean {
  return place.some(({ value }) => value !== place[0]!.value);
}
