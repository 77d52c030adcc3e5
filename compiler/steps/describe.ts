import { choicesOf, type Field, readFieldValue } from "../../dsl/controller/field_schema.ts";
import type { Instruction } from "../../dsl/controller/instruction_schema.ts";
import type { FieldValues } from "./registers.ts";

/** An instruction with more fields shows only those of interest, so that its line stays short. */
const FEW_FIELDS = 3;

/** A field's value as a spec would write it. */
export function describeValue(field: Field, value: number): string {
  return choicesOf(field).find((name) => readFieldValue(field, name) === value) ?? String(value);
}

/** An instruction in words. `isNotable` picks the fields to show when there are many. */
export function describeInstruction(
  name: string,
  { fields }: Instruction,
  values: FieldValues,
  isNotable: (field: string) => boolean,
): string {
  const count = Object.keys(fields).length;
  const shown = [...values].filter(([field]) => count <= FEW_FIELDS || isNotable(field));
  const parts = shown.map(([field, value]) => {
    const text = describeValue(fields[field]!, value);
    return `_${name}`.endsWith(`_${field}`) ? text : `${words(field)} ${text}`;
  });
  return parts.length === 0 ? words(name) : `${words(name)}: ${parts.join(", ")}`;
}

function words(name: string): string {
  return name.replaceAll("_", " ");
}
