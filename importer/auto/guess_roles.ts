/** Finds what functions do whose names do not say, by which roles make their bytes suit the chip. */
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { Role } from "../program/call_names.ts";
import type { Call } from "../program/course.ts";
import type { Value } from "../program/values.ts";
import { operandsOf } from "./call_arguments.ts";
import { groupBy } from "./group_by.ts";
import { withI2cParts } from "./i2c_calls.ts";
import { withWholeBytes } from "./nibbles.ts";
import { type CallReading, type Guess, hasBytes, readCalls } from "./read_calls.ts";
import type { Purpose } from "./read_table.ts";
import { type Split, splitSends } from "./split_sends.ts";

const MOST_KINDS = 5;
const MOST_CALLS = 2000;
const LEAST_FIT = 0.6;
const WORDS = { command: "commands", data: "data", wait: "waits in ms" };

/** The calls of one function, with one value of its flag if it has one. */
interface Kind {
  label: string;
  /** Each call, with the arguments that it sends. */
  calls: Map<Call, Value[]>;
}

/** Reads calls, and says in `guesses` which roles it gave to functions of other names. */
export function readAnyCalls(made: Call[], purpose: Purpose): CallReading & { guesses: string[] } {
  const { facts } = purpose;
  const calls = withI2cParts(facts.family === "character" ? withWholeBytes(made) : made, facts);
  const plain = readCalls(calls, purpose);
  const hasCommands = plain.sends.some(({ kind }) => kind === "command");
  const kinds = calls.length > MOST_CALLS ? [] : kindsOf(plain.unread.filter(hasBytes));
  const roles = new Map<Kind, Role>();
  const guess: Guess = (call) => {
    const kind = kinds.find((one) => roles.has(one) && one.calls.has(call));
    return kind && { role: roles.get(kind)!, operands: kind.calls.get(call)! };
  };
  const trial = (): Split => splitSends(readCalls(calls, purpose, guess).sends, facts);
  // Where nothing else sends, the fault in a guess says more than that nothing was found.
  const scoreOf = ({ sound, fit, fault }: Split): number => fault && hasCommands ? 0 : sound * fit;
  let best = kinds.length > 0 ? trial() : undefined;
  // One of them sends the commands. Each of the others has a role if that improves the whole.
  for (const role of hasCommands ? ["data"] as const : ["command", "data", "data"] as const) {
    let winner: Kind | undefined;
    for (const kind of kinds.filter((one) => !roles.has(one))) {
      roles.set(kind, role);
      const split = trial();
      roles.delete(kind);
      // Data that only cuts the sequence short improves nothing.
      if (split.sound > best!.sound && scoreOf(split) > scoreOf(best!)) {
        [winner, best] = [kind, split];
      }
    }
    if (winner) roles.set(winner, role);
  }
  const hasWaits = plain.sends.some(({ kind }) => kind === "wait");
  const [wait, other] = kinds.filter((kind) => !roles.has(kind) && looksLikeWaits(kind));
  if (wait && !other && !hasWaits && (!hasCommands || wait.calls.size > 1)) roles.set(wait, "wait");
  if (roles.size === 0) return { ...plain, guesses: [] };
  const reading = readCalls(calls, purpose, guess);
  const { fit, weight } = splitSends(reading.sends, facts);
  if (!hasCommands && (fit < LEAST_FIT || weight < 3)) return { ...plain, guesses: [] };
  return {
    ...reading,
    guesses: [...roles].map(([{ label }, role]) => `${label} for ${WORDS[role]}`),
  };
}

function looksLikeWaits({ calls, label }: Kind): boolean {
  return !/`_?set/i.test(label) &&
    [...calls.values()].every(([time, ...rest]) =>
      time?.kind === "scalar" && time.written === "decimal" && rest.length === 0
    );
}

function kindsOf(calls: Call[]): Kind[] {
  return [...groupBy(calls, ({ name }) => name)].flatMap(([name, own]): Kind[] => {
    const lists = withoutConstants(own.map(operandsOf));
    const numbers = (at: number): number[] => lists.map((list) => numberAt(list, at));
    const flag = [0, 1].find((at) =>
      lists.every(({ length }) => length === 2) &&
      numbers(at).every((n) => [0, 1, 0x40].includes(n))
    );
    const pairs = own.map((call, at): [Call, Value[]] => [call, lists[at]!]);
    if (flag === undefined) return [{ label: quote(name), calls: new Map(pairs) }];
    return [...groupBy(pairs, ([, list]) => numberAt(list, flag))].map(([value, some]) => ({
      label: `${quote(name)} with ${value}`,
      calls: new Map(some.map(([call, list]) => [call, list.toSpliced(flag, 1)])),
    }));
  }).toSorted((one, other) => other.calls.size - one.calls.size).slice(0, MOST_KINDS);
}

/** A first argument that never changes is an address or a control byte. */
function withoutConstants(lists: Value[][]): Value[][] {
  const isConstant = lists.length >= 3 &&
    lists.every((list) => list.length > 1 && numberAt(list, 0) === numberAt(lists[0]!, 0));
  return isConstant && lists[0]!.length < 8
    ? withoutConstants(lists.map((list) => list.slice(1)))
    : lists;
}

function numberAt(values: Value[], at: number): number {
  const value = values[at];
  return value?.kind === "scalar" ? value.value : NaN;
}
