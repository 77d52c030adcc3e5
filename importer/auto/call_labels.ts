/** What a function's definition says of the arguments of a call. */
import type { Call } from "../program/course.ts";
import type { Declaration } from "../program/syntax.ts";
import type { Value } from "../program/values.ts";

/** The parameter that takes an argument, if the source defines the function. */
export function parameterOf(
  { values, keys, routine }: Call,
  value: Value,
): Declaration | undefined {
  const at = values.indexOf(value);
  const parameters = routine?.parameters ?? [];
  if (keys[at] !== undefined) return parameters.find(({ name }) => name === keys[at]);
  return parameters.find(({ isRest }, index) => index === at || isRest && index < at);
}

/** An argument's keyword, or the name of its parameter. */
export function labelOf(call: Call, value: Value): string {
  return call.keys[call.values.indexOf(value)] ?? parameterOf(call, value)?.name ?? "";
}
