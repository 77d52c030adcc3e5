import type { Field } from "./field_schema.ts";
import type { Instruction } from "./instruction_schema.ts";

/** The bits of a field that one unit holds: `((value >> from) & mask) << to`. */
export interface FieldPart {
  /** 0 for the code, and from 1 for the parameters. */
  unit: number;
  from: number;
  mask: number;
  to: number;
}

/** Where a field lies. One that reaches past a unit goes out high byte first, by default. */
export function fieldParts(instruction: Instruction, field: Field, unitBits: number): FieldPart[] {
  const unit = field.in ?? Math.min(instruction.parameters, 1);
  const { low, width } = field.bits;
  if (low + width <= unitBits || low >= unitBits) {
    return [{ unit, from: 0, mask: 2 ** width - 1, to: low % unitBits }];
  }
  const lowWidth = unitBits - low;
  const [highUnit, lowUnit] = field.low_byte_first ? [unit + 1, unit] : [unit, unit + 1];
  return [
    { unit: highUnit, from: lowWidth, mask: 2 ** (width - lowWidth) - 1, to: 0 },
    { unit: lowUnit, from: 0, mask: 2 ** lowWidth - 1, to: low },
  ];
}
