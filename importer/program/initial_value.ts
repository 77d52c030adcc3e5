/** The first value of a variable, in the shape and the type that its declaration gives it. */
import type { Lookup } from "./lookup.ts";
import { converted, stored } from "./number_types.ts";
import type { Declaration, Expression } from "./syntax.ts";
import { doubted, isFaulty, lacking, type List, list, scalar, type Value } from "./values.ts";

const LONGEST_PARAMETERS = 32;

/** Works out an expression where it stands. */
export type Evaluate = (expression: Expression) => Value;

/** What a variable holds before anything is assigned to it. */
export function initialValue(declaration: Declaration, lookup: Lookup, evaluate: Evaluate): Value {
  const { name, location, value: written, isArray, type, doubts } = declaration;
  const fault = doubts.find(({ severity }) => severity === "error");
  if (fault !== undefined) return { ...scalar(0, location), fault };
  const holds = lookup.typeOf(declaration);
  if (written === undefined) {
    return isArray ? { ...list([], location), holds } : lacking(name, location);
  }
  const value = doubted(heldValue(written, name, evaluate), doubts);
  if (value.kind === "scalar") return converted(value, holds);
  if (written.kind !== "list") return { ...value, origin: value.origin ?? declaration };
  // C++ also writes a number's first value in braces.
  if (!isArray && type && !lookup.fields(type) && value.items.length <= 1) {
    return doubted(converted(value.items[0] ?? scalar(0, location), holds), doubts);
  }
  if (!isArray) return { ...asStruct(value, lookup, type) as List, origin: declaration };
  const items = value.items.map((item) => stored(asStruct(item, lookup, type), holds));
  return { ...value, items: filled(items, declaration, evaluate), holds, origin: declaration };
}

/** What a variable gets. The user can define that variable, but not the result of a call. */
export function heldValue(
  expression: Expression,
  name: string | undefined,
  evaluate: Evaluate,
): Value {
  const value = evaluate(expression);
  const isResult = expression.kind === "call" && isFaulty(value) && value.lacks !== undefined;
  return isResult && name !== undefined ? { ...value, lacks: name } : value;
}

/** A list with the names and the types of a struct's fields. */
function asStruct(value: Value, lookup: Lookup, type = ""): Value {
  const fields = lookup.fields(type);
  if (value.kind === "scalar" || fields === undefined) return value;
  const keys = value.keys ?? fields;
  const items = value.items.map((item, at) =>
    stored(item, lookup.typeOf(lookup.member(type, keys[at] ?? "")))
  );
  return { ...value, keys, items };
}

/** C fills an array up with zeros. A long one is a table, which ends where its values do. */
function filled(items: Value[], { size, location }: Declaration, evaluate: Evaluate): Value[] {
  const length = size && evaluate(size);
  if (length?.kind !== "scalar" || length.value > LONGEST_PARAMETERS) return items;
  if (items.some(({ kind }) => kind === "list")) return items;
  while (items.length < length.value) items.push(scalar(0, location));
  return items;
}
