/** What an expression is worth, as far as the source alone tells. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { Refusal } from "../refusal.ts";
import { type TableByte, tableByte } from "../table.ts";
import type { NumberType } from "./number_types.ts";
import type { Declaration } from "./syntax.ts";

interface AnyValue {
  location: Location;
  /** The constant, variable or macro that it was written as. */
  name?: string;
  comment?: string;
  /** The guesses that it rests on. */
  doubts?: Diagnostic[];
}

/** A number. One that the source does not give has a `fault`, and counts as 0 in a condition. */
export interface Scalar extends AnyValue {
  kind: "scalar";
  value: number;
  /** It is written out as this number, and not computed. */
  written?: "decimal" | "other";
  /** It is no plain `int`. `ms` is a duration such as `120ms`, in that unit. */
  type?: "long" | "float" | "ms";
  /** The doubt that only its last operation raised, by overflowing. A cut to 16 bits settles it. */
  overflow?: Diagnostic;
  fault?: Diagnostic;
  /** The name whose value is lacking, or the comparison of two such, if that is the fault. */
  lacks?: string;
  /** It is a dictionary, which is no number, with these keys and values. A change empties them. */
  pairs?: [Value, Value][];
}

/** An array, a struct or a string, or a pointer to its item `start`. A null pointer has no items. */
export interface List extends AnyValue {
  kind: "list";
  items: Value[];
  start: number;
  /** The names of a struct's items. */
  keys?: (string | undefined)[];
  isText?: boolean;
  /** The type of its items. */
  holds?: NumberType;
  /** The table that it is, or was made from. */
  origin?: Declaration;
}

/** Any value. */
export type Value = Scalar | List;

/** A number that is known. */
export function scalar(value: number, location: Location): Scalar {
  return { kind: "scalar", value, location };
}

/** A list of these items. */
export function list(items: Value[], location: Location): List {
  return { kind: "list", items, start: 0, location };
}

/** The value of a name that nothing defines. */
export function lacking(name: string, location: Location): Scalar {
  const fault = diagnostic("unknown-macro", location, { name });
  return { ...scalar(0, location), name, fault, lacks: name };
}

/** Why some source text has no value. */
export function faultAt(location: Location, cause: string, remedy: string): Diagnostic {
  return diagnostic("unreadable-table", location, { cause, remedy });
}

/** The value of something that only the running program could work out. */
export function unknowable(what: string, location: Location): Scalar {
  const cause = `${what} cannot be read without running the program`;
  return {
    ...scalar(0, location),
    fault: faultAt(location, cause, "write its value in its place"),
  };
}

/** The items from a pointer onwards. */
export function itemsOf({ items, start }: List): Value[] {
  return items.slice(start);
}

/** Whether a value rests on something that the source does not give. */
export function isFaulty(value: Value): value is Scalar & { fault: Diagnostic } {
  return value.kind === "scalar" && value.fault !== undefined;
}

/** Whether a condition holds. */
export function isTrue(value: Value): boolean {
  return value.kind === "list" ? value.items.length > value.start : value.value !== 0;
}

/** The letters of a string. */
export function textOf(value: List): string {
  return value.items.map((item) => item.kind === "scalar" ? String.fromCharCode(item.value) : "")
    .join("");
}

/** A value that also rests on these guesses. */
export function doubted<T extends Value>(value: T, doubts: Diagnostic[] = []): T {
  if (doubts.length === 0) return value;
  return {
    ...value,
    doubts: [...new Set([...value.doubts ?? [], ...doubts])].slice(-LIMITS.nesting),
  };
}

/** The number that a value must be. */
export function numberOf(value: Value): number {
  if (isFaulty(value)) throw new Refusal([value.fault]);
  if (value.kind === "scalar") return value.value;
  const remedy = "write one whole number here";
  throw new Refusal([faultAt(value.location, "a list stands where a number is needed", remedy)]);
}

/** The byte that a value must be. */
export function byteOf(value: Value): TableByte {
  const { location, name, comment } = value;
  return { ...tableByte(numberOf(value), location, name ?? comment), isNamed: name !== undefined };
}
