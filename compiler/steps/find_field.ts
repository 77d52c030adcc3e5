import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { Field, Property } from "../../dsl/controller/field_schema.ts";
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

/** The field that says a fact. One that only goes along with it, by a `map`, comes second. */
export function findFollower(controller: Controller, fact: Property): FoundField | undefined {
  return findField(controller, ({ follows, map }) => follows === fact && !map) ??
    findField(controller, ({ follows }) => follows === fact);
}
