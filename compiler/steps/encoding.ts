/** From fields to units on the wire, and back. */
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { fieldParts } from "../../dsl/controller/field_parts.ts";
import type { Instruction } from "../../dsl/controller/instruction_schema.ts";
import type { Unit } from "../plan/sequence.ts";
import type { FieldValues, Registers } from "./registers.ts";
import type { Request } from "./request.ts";

/** The code and its parameters. Bits that no value or slice covers stay as in `raw`. */
export function encode(
  controller: Controller,
  instruction: Instruction,
  { values, slices, raw }: Request,
): Unit[] {
  const blank = [instruction.code, ...new Array<number>(instruction.parameters).fill(0)];
  const units = (raw ?? blank).map((constant): Unit => ({ constant, splices: [] }));
  for (const [name, field] of Object.entries(instruction.fields)) {
    const value = values.get(name);
    const slice = slices?.get(name);
    for (const { unit: index, from, mask, to } of fieldParts(instruction, field, controller.unit)) {
      const unit = units[index];
      if (unit === undefined) continue;
      if (slice !== undefined && slice.width > from) {
        const sliceMask = mask & (2 ** (slice.width - from) - 1);
        unit.splices.push({
          argument: slice.argument,
          from: slice.from + from,
          mask: sliceMask,
          to,
        });
      } else if (value !== undefined) {
        unit.constant = unit.constant & ~(mask << to) | (value >> from & mask) << to;
      }
    }
  }
  return units;
}

/** The instruction that a raw code is in the table that `registers` select. */
export function decodeCode(
  controller: Controller,
  registers: Registers,
  code: number,
): string | undefined {
  return Object.entries(controller.instructions).find(([_, instruction]) => {
    const free = Object.values(instruction.fields)
      .flatMap((field) => fieldParts(instruction, field, controller.unit))
      .filter((part) => part.unit === 0)
      .reduce((bits, { mask, to }) => bits | mask << to, instruction.ignored);
    return (code & ~free) === (instruction.code & ~free) &&
      registers.tableSwitches(instruction).length === 0;
  })?.[0];
}

/** The values of those fields that `raw` is long enough to hold. */
export function decodeFields(
  controller: Controller,
  instruction: Instruction,
  raw: number[],
): FieldValues {
  const values = new Map<string, number>();
  for (const [name, field] of Object.entries(instruction.fields)) {
    const parts = fieldParts(instruction, field, controller.unit);
    if (parts.some((part) => part.unit >= raw.length)) continue;
    const pieces = parts.map(({ unit, from, mask, to }) => (raw[unit]! >> to & mask) << from);
    values.set(name, pieces.reduce((value, piece) => value | piece));
  }
  return values;
}

/** Whether what follows a code goes out as data. After one without parameters, it is memory. */
export function sendsParametersAsData(controller: Controller, instruction?: Instruction): boolean {
  if (instruction?.parameters === 0) return true;
  return (instruction?.parameters_as ?? controller.parameters_as) === "data";
}
