/** Whether a number among the arguments of a call is a byte, or the count of the others. */
import { fits } from "../../dsl/datasheet/bit_pattern.ts";
import { type Facts, parameterCount } from "../../dsl/datasheet/facts.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { wordsOf } from "../program/call_names.ts";
import type { Call } from "../program/course.ts";
import { faultAt, isFaulty, list, type Value } from "../program/values.ts";
import { labelOf, parameterOf } from "./call_labels.ts";
import type { Purpose } from "./read_table.ts";

const COUNT = /(^|_)(n?(len|length|size|sz|count|cnt)|num[a-z]*|argc|n(args|bytes|params)?)(_|$)/;

/** A call, taken apart. */
export interface Use {
  call: Call;
  command?: Value;
  /** The arguments after the command, without options and waits. */
  rest: Value[];
  /** The next call sends data. */
  isContinued?: boolean;
}

/** The bytes that a call sends after its command, with a warning if that is a guess. */
export interface Bytes {
  bytes: Value[];
  doubt?: Diagnostic;
}

/** How the calls of one function are to be read. */
interface Habit {
  counts: boolean;
  isSure: boolean;
}

const habits = new WeakMap<Use[], Map<string, Habit>>();

/** Goes by the function's definition, then by its `others` calls, and then by the chip. */
export function bytesOf(use: Use, others: Use[], purpose: Purpose): Bytes {
  const defined = byDefinition(use, purpose.isC);
  if (defined !== undefined) return { bytes: defined };
  const { call, rest, command } = use;
  // C has no other way to tell the length of a list.
  if (purpose.isC && rest.some(isList)) return { bytes: withoutLength(rest) };
  const counted = command || rest.some(isList) ? asCounted(rest) : undefined;
  if (counted === undefined) return { bytes: flattened(rest) };
  const known = habits.get(others) ?? new Map<string, Habit>();
  const shape = shapeOf(rest);
  if (!known.has(shape)) habits.set(others, known.set(shape, habitOf(shape, others, purpose)));
  const { counts, isSure } = known.get(shape)!;
  const doubt = isSure ? undefined : diagnostic("assumed-reading", call.location, {
    assumed: `a number in this call of ${quote(call.name)} may be a count or a byte, and was ` +
      `taken as a ${counts ? "count" : "byte"}`,
    remedy: "if that is wrong, put the function's definition in the source, or correct the spec",
  });
  return { bytes: counts ? counted : flattened(rest), doubt };
}

/** The bytes among some arguments. A number beside a list is its length. */
export function withoutLength(values: Value[]): Value[] {
  const data = values.find((value) => value.kind === "list");
  const length = values.find((value) => value.kind === "scalar");
  if (data === undefined || length === undefined) return flattened(values);
  return data.items.length === 0 ? flattened(values.filter(isList)) : cut(data.items, length);
}

/** Whether the first of two arguments is the length of the second, and no command. */
export function startsWithLength(call: Call, [length, data, more]: Value[], facts: Facts): boolean {
  if (more || length?.kind !== "scalar" || data?.kind !== "list") return false;
  if (parameterOf(call, length)) return isCount(call, length);
  return length.value > 0 && length.value === data.items.length &&
    !takes(facts, length, length.value);
}

function byDefinition({ call, rest }: Use, isC: boolean): Value[] | undefined {
  const parameters = rest.map((value) => parameterOf(call, value));
  const values = rest.map((value, at) => {
    const { isPointer, isArray } = parameters[at] ?? {};
    return (isPointer || isArray) && isZero(value) ? list([], value.location) : value;
  });
  const hasMany = values.some(isList) || call.routine?.parameters.at(-1)?.isRest;
  // Among plain numbers, one that is called `n` may be a byte like the others.
  const count = values.find((value) =>
    isCount(call, value) && (hasMany || values.length > 1 && labelOf(call, value) !== "n")
  );
  if (count !== undefined) return cut(flattened(values.filter((one) => one !== count)), count);
  if (parameters.includes(undefined)) return undefined;
  if (isC && values.some(isList)) return withoutLength(values);
  // A number before a list, or before any number of arguments, may be a count of another name.
  const isOpen = parameters.some((one) => one!.isRest) || values.some(isList);
  return isOpen && !parameters[0]!.isRest ? undefined : flattened(values);
}

function habitOf(shape: string, all: Use[], { facts, isC }: Purpose): Habit {
  const isPair = (rest: Value[]): boolean => rest.length === 2 && rest.some(isList);
  const pairs = all.filter(({ rest }) => isPair(rest));
  if (shape === "zeros" && pairs.length > 0) {
    return { counts: true, isSure: isC || pairs.length > 1 };
  }
  // Calls with fewer arguments may be of an overload.
  const like = shape === "list"
    ? pairs
    : all.filter(({ rest }) => shape === "numbers" || rest.length >= 2 && !rest.some(isList));
  if (like.some(({ rest }) => !asCounted(rest))) return { counts: false, isSure: true };
  const suiting = (read: (rest: Value[]) => Value[]): number =>
    like.filter(({ command, rest, isContinued }) =>
      isContinued ? read(rest).length === 0 : takes(facts, command, read(rest).length)
    ).length;
  const [asCounts, asBytes] = [suiting((rest) => asCounted(rest)!), suiting(flattened)];
  // Numbers do not match the lengths of several calls by chance.
  const matches = like.filter(({ rest }) => {
    const { length } = asCounted(rest)!;
    return length > 0 && length === flattened(rest).length - 1;
  }).length;
  const counts = asCounts === asBytes ? matches > 0 : asCounts > asBytes;
  const isClear = asCounts !== asBytes && Math.min(asCounts, asBytes) === 0;
  return { counts, isSure: matches === 0 ? isClear : counts && (matches > 1 || isClear) };
}

function shapeOf(rest: Value[]): string {
  if (rest.some(isList)) return "list";
  return rest.length === 2 && rest.every(isZero) ? "zeros" : "numbers";
}

/** The bytes of some arguments if one of them is a count, where that can be. */
function asCounted(rest: Value[]): Value[] | undefined {
  const count = rest.find((value) => value.kind === "scalar");
  if (count === undefined || isFaulty(count)) return undefined;
  if (shapeOf(rest) === "zeros") return [];
  const bytes = flattened(rest.filter((one) => one !== count));
  if (!rest.some(isList)) return count.value === bytes.length ? bytes : undefined;
  return rest.length === 2 && count.value <= bytes.length ? bytes.slice(0, count.value) : undefined;
}

/** Whether the chip has this command, with so many parameters. */
function takes({ instructions }: Facts, command: Value | undefined, count: number): boolean {
  return command?.kind === "scalar" &&
    Object.values(instructions).some((row) =>
      fits(row.code, command.value) && count <= parameterCount(row) &&
      count >= (row.fewest_parameters ?? parameterCount(row))
    );
}

function cut(items: Value[], length: Value): Value[] {
  if (length.kind === "list" || isFaulty(length)) return [length];
  if (length.value <= items.length) return items.slice(0, length.value);
  const cause = `this counts ${length.value} bytes, but the call has ${items.length}`;
  return [...items, { ...length, fault: faultAt(length.location, cause, "write out each byte") }];
}

function flattened(values: Value[]): Value[] {
  return values.flatMap((one) => one.kind === "list" ? one.items : one);
}

function isCount(call: Call, value: Value): boolean {
  return value.kind === "scalar" && COUNT.test(wordsOf(labelOf(call, value)));
}

function isList({ kind }: Value): boolean {
  return kind === "list";
}

function isZero(value: Value): boolean {
  return value.kind === "scalar" && value.value === 0 && !isFaulty(value);
}
