import { z } from "zod";
import { parseInteger } from "../values/parse_integer.ts";
import { reject } from "../values/reject.ts";
import {
  boolean,
  integer,
  oneOf,
  parseBoolean,
  rawScalar,
  type Scalar,
  scalar,
  text,
} from "../values/scalars.ts";

/** What a field can follow: facts about the module that the compiler works out. */
export const PROPERTIES = [
  "bus_width",
  "lines",
  "size",
  "height",
  "last_row",
  "row_bytes",
  "last_row_byte",
  "row_offset",
  "rows_below",
  "column_offset",
  "last_common",
  "line_offset",
  "panel_supply",
  "pixel_bits",
  "color_order",
  "inverted",
  "mirror_x",
  "mirror_y",
  "swap_axes",
] as const;

/** The name of a fact about the module. */
export type Property = (typeof PROPERTIES)[number];

/** Adjacent bits: the lowest, and how many. */
export interface Bits {
  low: number;
  width: number;
}

/** Some bits of an instruction. Its values are numbers here, whatever the spec called them. */
export interface Field {
  bits: Bits;
  /** The parameter that holds it, from 1, or 0 for the code itself. */
  in?: number;
  low_byte_first?: boolean;
  symbol?: string;
  values: Record<string, number>;
  default?: number;
  fixed?: number;
  follows?: Property;
  map?: Record<string, number>;
  /** A step may give another value than the one that follows. */
  overridable?: boolean;
  /** The lowest value that a function made from an operation sends. */
  min?: number;
  /** The highest value that a driver sends at run time. */
  max?: number;
  /** The field of the same instruction that it may not be less than. */
  not_below?: string;
}

/** The number that `written` stands for in a field, if it is one of the field's values. */
export function readFieldValue(
  field: Pick<Field, "bits" | "values">,
  written: string,
): number | undefined {
  const names = Object.keys(field.values);
  const name = names.find((name) => name.toLowerCase() === written.toLowerCase());
  if (name !== undefined) return field.values[name];
  // Where the names are numbers, as in `lines: 2`, a bare 1 must not be taken for the bit.
  if (names.some((name) => parseInteger(name) !== undefined)) return undefined;
  const isSwitch = field.bits.width === 1 && names.length === 0;
  const flag = isSwitch ? parseBoolean(written) : undefined;
  const value = flag === undefined ? parseInteger(written) : Number(flag);
  return value !== undefined && value >= 0 && value < 2 ** field.bits.width ? value : undefined;
}

/** The names of a field's values; none for a plain number. */
export function choicesOf(field: Pick<Field, "bits" | "values">): string[] {
  const names = Object.keys(field.values);
  return names.length === 0 && field.bits.width === 1 ? ["off", "on"] : names;
}

const bits: Scalar<Bits> = scalar((written, context) => {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(written) ?? [];
  const [high, low] = [Number(first), Number(last)];
  if (low <= high && high < 16) return { low, width: high - low + 1 };
  return reject(context, "invalid-value", {
    cause: "these are not the bits of a field",
    remedy: "write one bit, such as `4`, or the highest and the lowest, such as `7-5`, below 16",
  });
});

const writtenField = z.strictObject({
  bits: bits.describe(
    "One bit, or the highest and the lowest, such as 7-5. On an 8-bit controller, bits 15-8 " +
      "are in the first of two parameters.",
  ),
  in: integer(0, 255).optional().describe(
    "The parameter that holds the field, from 1; 0 is the code. The default is the first " +
      "parameter, or the code if there is none.",
  ),
  low_byte_first: boolean.optional().describe("Of its two parameters, bits 7-0 are in the first."),
  symbol: text.optional().describe("The name that the datasheet prints, such as DL."),
  values: z.record(z.string(), integer(0, 0xFFFF)).default({}).describe(
    "Names for the field's values. A single bit without names is on or off.",
  ),
  default: rawScalar.optional().describe("The value after reset, where the datasheet states one."),
  fixed: rawScalar.optional().describe("The only value with which the generated driver works."),
  follows: oneOf(...PROPERTIES).optional().describe("The fact about the module that sets it."),
  map: z.record(z.string(), rawScalar).optional().describe(
    "The field's value for each value of that fact. For any other, the steps decide.",
  ),
  overridable: boolean.optional().describe(
    "A module's own step may give another value than the one that follows.",
  ),
  min: integer(0, 0xFFFF).optional().describe(
    "The lowest valid value, if that is not 0. A function from the spec refuses a lower one.",
  ),
  max: integer(0, 0xFFFF).optional().describe(
    "The highest value that is safe, if not all are. A driver refuses a higher one at run time.",
  ),
  not_below: text.optional().describe(
    "Another field of the instruction, such as a range's start. A function refuses a lower value.",
  ),
});

/** One field of an instruction. */
export const fieldSchema: z.ZodType<Field> = writtenField.transform((written, context) => {
  const max = 2 ** written.bits.width - 1;
  const range = { min: "0", max: String(max) };

  function read(text: string, ...path: string[]): number {
    const value = readFieldValue(written, text);
    if (value !== undefined) return value;
    const choices = choicesOf(written);
    if (choices.length > 0) return reject(context, "unknown-choice", { text, choices }, path);
    return reject(context, "out-of-range", { text, ...range }, path);
  }

  for (const [name, value] of Object.entries(written.values)) {
    if (value > max) reject(context, "out-of-range", { text: name, ...range }, ["values", name]);
  }
  const map = Object.entries(written.map ?? {}).map(([key, text]) => [key, read(text, "map", key)]);
  return {
    ...written,
    default: written.default === undefined ? undefined : read(written.default, "default"),
    fixed: written.fixed === undefined ? undefined : read(written.fixed, "fixed"),
    map: written.map && Object.fromEntries(map),
  };
});
