/** The ways in which one written value is changed. */
import { type Bits, choicesOf, type Field } from "../../../dsl/controller/field_schema.ts";
import { hex } from "../../../dsl/figures.ts";
import { parseInteger } from "../../../dsl/values/parse_integer.ts";

const QUANTITY = /^([\d.]+) ?(ns|us|ms|%|kHz|MHz)$/;
const SLICE = /^(\$\w+)\[(\d+):(\d+)\]$/;
const OPPOSITES: Record<string, string> = {
  on: "off",
  off: "on",
  true: "false",
  false: "true",
  rgb: "bgr",
  bgr: "rgb",
};

/** The other values of `text`. A number that is a field's value has that field's bits. */
export function valueChanges(text: string, field?: Pick<Field, "bits" | "values">): string[] {
  const [, argument, high, low] = SLICE.exec(text) ?? [];
  if (argument) return [`${argument}[${Number(high) + 1}:${Number(low) + 1}]`];
  const choices = field ? choicesOf(field) : [];
  if (choices.includes(text)) return choices.filter((choice) => choice !== text);
  if (OPPOSITES[text]) return [OPPOSITES[text]];
  const [, amount, unit] = QUANTITY.exec(text) ?? [];
  if (unit) return scaled(Number(amount), unit);
  return bitFlips(text, field?.bits.width);
}

/** A field's `bits`, one place up and one place down. */
export function fieldMoves({ low, width }: Bits): string[] {
  return [low + 1, low - 1].filter((moved) => moved >= 0).map((moved) => {
    return width === 1 ? `${moved}` : `${moved + width - 1}-${moved}`;
  });
}

/** Hex has the bits of its digits, and a decimal number one more than it needs. */
export function bitFlips(text: string, width?: number): string[] {
  const value = parseInteger(text);
  if (value === undefined) return [];
  const isHex = text.startsWith("0x");
  const length = width ?? (isHex ? 4 * (text.length - 2) : 33 - Math.clz32(value));
  return Array.from({ length }, (_, bit) => value ^ 1 << bit)
    .map((flipped) => isHex ? hex(flipped) : String(flipped));
}

/** A time or a margin shrinks by a tenth and by half. A faster clock shortens times too. */
function scaled(amount: number, unit: string): string[] {
  const factors = unit.endsWith("Hz") ? [2] : [0.9, 0.5];
  const amounts = factors.map((factor) => {
    return unit === "ns" ? Math.floor(amount * factor) : Number((amount * factor).toFixed(3));
  });
  return [...new Set(amounts)].filter((other) => other !== amount)
    .map((other) => unit === "%" ? `${other}%` : `${other} ${unit}`);
}
