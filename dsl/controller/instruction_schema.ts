import { z } from "zod";
import { time } from "../values/quantities.ts";
import { boolean, integer, oneOf, rawScalar } from "../values/scalars.ts";
import { fieldSchema } from "./field_schema.ts";

/** One instruction, or one register, of a controller. */
export const instructionSchema = z.strictObject({
  code: integer(0, 0xFFFF).describe("The code with every field at 0, or the register's number."),
  ignored: integer(0, 0xFFFF).default(0).describe("A mask of the code's don't-care bits."),
  parameters: integer(0, 255).default(0).describe("How many units follow the code."),
  parameters_as: oneOf("data", "commands").optional().describe(
    "How this instruction's parameters are sent, if not as the controller's others are.",
  ),
  fields: z.record(z.string(), fieldSchema).default({}).describe("The fields, by name."),
  when: z.record(z.string(), z.record(z.string(), rawScalar)).default({}).describe(
    "The instruction table that holds it, as fields of other instructions. The compiler " +
      "selects that table when needed, and returns to the one in force after reset.",
  ),
  slow: boolean.default(false).describe("It takes as long as `timing.clear`."),
  wait: time.default(0).describe("The least time from it to the next instruction."),
  busy: oneOf("briefly", "refreshing").optional().describe(
    "E-paper: it makes the BUSY pin active, and what for. The driver waits for the pin after it.",
  ),
  resets: boolean.default(false).describe("It is a software reset: fields return to defaults."),
});

/** A checked instruction. */
export type Instruction = z.output<typeof instructionSchema>;
