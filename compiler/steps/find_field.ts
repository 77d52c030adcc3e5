import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { Field } from "../../dsl/controller/field_schema.ts";
import type { Instruction } from "../../dsl/controller/instruction_schema.ts";

/** A field, with the instruction that holds it. */
export interface FoundField {
  /** The instruction's name. */
  name: string;
  instruction: Instruction;
  fieldName: string;
  field: Field;
}

/** The first field of any instruction that passes a test. */
export function findField(
  controller: Controller,
  test: (field: Field, name: string) => boolean,
): FoundField | undefined {
  for (const [name, instruction] of Object.entries(controller.instructions)) {
    for (const [fieldName, field] of Object.entries(instruction.fields)) {
      if (test(field, fieldName)) return { name, instruction, fieldName, field };
    }
  }
  return undefined;
}
