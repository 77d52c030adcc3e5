import type { Field } from "../../dsl/controller/field_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import type { Context } from "../context.ts";
import type { Parameter } from "../plan/functions.ts";
import type { PlacedStep } from "../steps/placed_step.ts";
import type { Request, Slice } from "../steps/request.ts";
import { whyNoArgumentName } from "./check_name.ts";

/** A field that takes an argument, or some of its bits. */
interface Use {
  field: Field;
  slice: Slice;
  /** The argument in the field that this one may not be less than. */
  floor?: string;
  origin?: Location;
}

/** The arguments that some steps mention, in the order of their first mention. */
export function argumentsIn(steps: PlacedStep[]): string[] {
  const texts = steps.flatMap(({ step }) => {
    if (step.kind !== "instruction") return [];
    return typeof step.operands === "string" ? [step.operands] : Object.values(step.operands ?? {});
  });
  return [...new Set(texts.flatMap((text) => /^\$(\w+)/.exec(text)?.[1] ?? []))];
}

/** The type and range of each argument, which follow from the fields that take it. */
export function parametersOf(context: Context, requests: Request[], names: string[]): Parameter[] {
  const uses = requests.flatMap(({ name = "", slices = new Map<string, Slice>(), origin }) =>
    [...slices].map(([key, slice]): Use => {
      const field = context.controller.instructions[name]!.fields[key]!;
      return { field, slice, floor: slices.get(field.not_below ?? "")?.argument, origin };
    })
  );
  return names.flatMap((name, index) => {
    const own = uses.filter(({ slice }) => slice.argument === name);
    if (own.length === 0) return [];
    const cause = whyNoArgumentName(name, names.slice(0, index));
    if (cause !== undefined) {
      const parameters = { name: `$${name}`, cause, example: `$new_${name.toLowerCase()}` };
      context.diagnostics.push(diagnostic("bad-function-name", own[0]!.origin, parameters));
    }
    const parameter = parameterOf(name, own);
    if (typeof parameter !== "string") return [parameter];
    const fault = { text: `$${name}`, cause: parameter };
    context.diagnostics.push(diagnostic("bad-argument", own[0]!.origin, fault));
    return [];
  });
}

/** The parameter, or why there is none. */
function parameterOf(name: string, uses: Use[]): Parameter | string {
  const isWhole = ({ field, slice }: Use): boolean =>
    slice.from === 0 && slice.width === field.bits.width;
  const named = uses.find(({ field }) => Object.keys(field.values).length > 0);
  if (named !== undefined) {
    return uses.every(isWhole)
      ? choiceOf(name, named.field, uses)
      : "is taken in parts, but a field with named values needs it whole";
  }
  const sent = uses.reduce((bits, { slice }) => bits | 2 ** slice.width - 1 << slice.from, 0);
  if ((sent & sent + 1) !== 0) return "has bits that no step sends";
  // Where every field takes it whole, it must fit the narrowest.
  const widths = uses.every(isWhole) ? uses.map(({ slice }) => 2 ** slice.width - 1) : [];
  const limited = uses.filter(({ field, slice }) => (field.max ?? Infinity) < 2 ** slice.width - 1);
  const safe = limited.map(({ field, slice }) => (field.max! + 1) * 2 ** slice.from - 1);
  const max = Math.min(sent, ...widths, ...safe);
  if (max > 0xFFFF) return "has more than 16 bits";
  const min = Math.max(...uses.map(({ field }) => field.min ?? 0));
  if (min > 0 && !uses.every(isWhole)) {
    return "is taken in parts, but a field with `min` needs it whole";
  }
  if (min > max) return "has no value that suits every field that takes it";
  const notBelow = uses.find(({ floor }) => floor !== undefined && floor !== name)?.floor;
  return min === 0 && max === 1 && uses.every(({ field }) => field.bits.width === 1)
    ? { name, type: "boolean", isReversed: false }
    : { name, type: "number", min, max, offset: 0, notBelow };
}

function choiceOf(name: string, { values }: Field, uses: Use[]): Parameter | string {
  const suits = (choice: string, value: number): boolean =>
    uses.every(({ field }) =>
      field.values[choice] === value && value >= (field.min ?? 0) &&
      value <= (field.max ?? Infinity)
    );
  const choices = Object.entries(values).filter(([choice, value]) => suits(choice, value))
    .map(([choice, value]) => ({ name: choice, value }));
  if (choices.length === 0) return "has no named value that suits every field that takes it";
  const spellings = choices.map((choice) => choice.name.toUpperCase().replace(/[^A-Z\d]+/g, "_"));
  if (new Set(spellings).size < choices.length) {
    return "has two values whose names differ only in case or punctuation";
  }
  return { name, type: "choice", choices };
}
