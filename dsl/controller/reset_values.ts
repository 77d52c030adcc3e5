import type { Loaded } from "../load_spec.ts";
import type { Location } from "../location.ts";
import type { Controller } from "./controller_schema.ts";
import { fieldParts } from "./field_parts.ts";

/** What a controller spec says that some bits hold after reset, in terms of the wire. */
export interface ResetValue {
  /** The instruction's code with every field at 0, or the register's number. */
  code: number;
  instruction: string;
  field: string;
  symbol?: string;
  /** The unit that `mask` and `value` lie in: 0 for the code, and from 1 for the parameters. */
  parameter: number;
  mask: number;
  value: number;
  location: Location;
}

/** Every stated reset value, so that it can be compared with the datasheet's. */
export function resetValues(controller: Loaded<Controller>): ResetValue[] {
  const { instructions, unit: unitBits } = controller.value;
  return Object.entries(instructions).flatMap(([name, instruction]) =>
    Object.entries(instruction.fields).flatMap(([fieldName, field]) => {
      const value = field.default;
      if (value === undefined) return [];
      return fieldParts(instruction, field, unitBits).map(({ unit, from, mask, to }) => ({
        code: instruction.code,
        instruction: name,
        field: fieldName,
        symbol: field.symbol,
        parameter: unit,
        mask: mask << to,
        value: (value >> from & mask) << to,
        location: controller.locate(["instructions", name, "fields", fieldName, "default"]),
      }));
    })
  );
}
