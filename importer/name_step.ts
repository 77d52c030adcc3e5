import type { Context } from "../compiler/context.ts";
import { bindingOf } from "../compiler/steps/binding.ts";
import { describeValue } from "../compiler/steps/describe.ts";
import { encode } from "../compiler/steps/encoding.ts";
import { choicesOf, type Field, readFieldValue } from "../dsl/controller/field_schema.ts";
import { hex } from "../dsl/figures.ts";
import type { Location } from "../dsl/location.ts";
import type { Operands } from "../dsl/values/step_schema.ts";
import type { Decoded } from "./decode_entries.ts";

/** A step of the new spec, without its source. */
export interface WrittenStep {
  keys: Record<string, Operands>;
  /** Text from the input, for a step that has no name. */
  note?: string;
  /** The facts about the module that set its other fields. */
  follows?: string[];
  /** Where the source has it. */
  location: Location;
  waivers?: Waiver[];
  /** The source does not have it. */
  isAdded?: boolean;
}

/** A rule that the source departs from. */
export interface Waiver {
  rule: string;
  reason: string;
}

type Spelling = Omit<WrittenStep, "location">;

/** The most readable step that sends exactly this entry. */
export function nameStep(context: Context, entry: Decoded): WrittenStep {
  const step = { ...namedStep(context, entry) ?? rawStep(entry), location: entry.location };
  if (entry.waitMs === 0 && entry.units.length > 0) return step;
  const us = Math.ceil(entry.waitMs * 1000 - 1e-6);
  const wait = us % 1000 === 0 ? `${Math.abs(us) / 1000} ms` : `${us} us`;
  return { ...step, keys: { ...step.keys, wait } };
}

function rawStep({ units: [code, ...data], name, note }: Decoded): Spelling {
  if (code === undefined) return { keys: {} };
  const keys = {
    command: hex(code),
    ...(data.length > 0 && { data: data.map(hex) }),
  };
  return { keys, note: name?.replaceAll("_", " ") ?? note };
}

function namedStep(context: Context, { name, units, values }: Decoded): Spelling | undefined {
  if (name === undefined) return undefined;
  const instruction = context.controller.instructions[name]!;
  if (units.length !== 1 + instruction.parameters) return undefined;
  const fields = [...values].map(([key, value]) => {
    const field = instruction.fields[key]!;
    const text = spellValue(field, value);
    const isSpelled = readFieldValue(field, text) === value;
    const binding = bindingOf(context, field);
    // A value that overrides what the field follows must be written down.
    return { key, text, isSpelled, field, binding: binding?.value === value ? binding : undefined };
  });
  // Fields cannot say a bit that lies outside them all, or a value that has no name.
  const fromFields = encode(context.controller, instruction, { values });
  const isExact = fromFields.every(({ constant }, index) => constant === units[index]) &&
    fields.every(({ isSpelled }) => isSpelled);
  if (!isExact || (fields.length === 0 && instruction.parameters > 0)) {
    if (units[0] !== instruction.code || instruction.parameters === 0) return undefined;
    return { keys: { [name]: units.slice(1).map(hex) } };
  }
  // Fields that follow the module are left out, so that its geometry stays free to change.
  const own = fields.filter(({ field, binding }) => !(field.follows && binding));
  const operands = fields.length === 1 && own[0]
    ? own[0].text
    : Object.fromEntries(own.map(({ key, text }) => [key, text]));
  const follows = new Set(
    fields.flatMap(({ field, binding }) => binding?.path ? field.follows! : []),
  );
  return { keys: { [name]: operands }, follows: [...follows] };
}

/** Datasheets print a whole byte in hex, and a count or a position in decimal. */
function spellValue(field: Field, value: number): string {
  const isByte = field.bits.width === 8 && choicesOf(field).length === 0;
  return isByte ? hex(value) : describeValue(field, value);
}
