import { parseInteger } from "../values/parse_integer.ts";
import { reject } from "../values/reject.ts";
import { readInteger, type Scalar, scalar } from "../values/scalars.ts";

/** Some bits of a field, from its bit `low` upwards. */
export interface Slice {
  symbol: string;
  low: number;
  width: number;
}

/** One unit on the wire, as a row of an instruction table. */
export interface BitPattern {
  /** As it was written. */
  text: string;
  /** The bits that are printed as 0 or 1, and their values. */
  mask: number;
  value: number;
  /** Each slice lies in the unit from bit `position` upwards. */
  slices: (Slice & { position: number })[];
}

const SLICE = /^([A-Za-z][\w/']*)(?:\[(\d+)(?::(\d+))?\])?$/;
const FIELD_BITS = 16;

function parseSlice(token: string): Slice | undefined {
  const [, symbol, high = "0", low = high] = SLICE.exec(token) ?? [];
  const width = Number(high) - Number(low) + 1;
  if (symbol === undefined || width < 1 || Number(high) >= FIELD_BITS) return undefined;
  return { symbol, low: Number(low), width };
}

/** A whole byte or word such as `0x2A`, or bits from the top down such as `001 DL N F --`. */
export const bitPattern: Scalar<BitPattern> = scalar((text, context) => {
  if (!/^[01]{2,}$/.test(text) && parseInteger(text) !== undefined) {
    return { text, mask: 0xFFFF, value: readInteger(text, context, 0, 0xFFFF), slices: [] };
  }
  const remedy = 'write hex such as 0x38, or 8 or 16 bits such as "001 DL N F --" or "1 AC[6:0]"';
  const pattern: BitPattern = { text, mask: 0, value: 0, slices: [] };
  let position = 0;
  for (const token of text.trim().split(/\s+/).reverse()) {
    const slice = parseSlice(token);
    if (slice !== undefined) {
      pattern.slices.unshift({ ...slice, position });
      position += slice.width;
    } else if (/^[-01]+$/.test(token)) {
      pattern.mask |= parseInt(token.replace(/[01]/g, "1").replaceAll("-", "0"), 2) << position;
      pattern.value |= parseInt(token.replaceAll("-", "0"), 2) << position;
      position += token.length;
    } else {
      return reject(context, "invalid-value", { cause: "this is no bit pattern", remedy });
    }
  }
  if (position !== 8 && position !== 16) {
    return reject(context, "invalid-value", { cause: `the pattern has ${position} bits`, remedy });
  }
  // On a 16-bit bus, the high byte above an 8-bit pattern must be 0.
  if (position === 8) pattern.mask |= 0xFF00;
  return pattern;
});

/** A whole field such as `AC`, or some of its bits such as `AD[15:8]`. */
export const fieldBits: Scalar<Slice> = scalar((text, context) => {
  const slice = parseSlice(text);
  if (slice !== undefined) return text.includes("[") ? slice : { ...slice, width: FIELD_BITS };
  return reject(context, "invalid-value", {
    cause: "this is no field",
    remedy: 'name a field such as AC, or its bits such as "AD[15:8]"',
  });
});

/** Whether a unit has the pattern's fixed bits. */
export function fits(pattern: BitPattern, unit: number): boolean {
  return (unit & pattern.mask) === pattern.value;
}

/** `width` ones, from bit `low` upwards. */
export function bitMask(width: number, low = 0): number {
  return ((1 << width) - 1) << low;
}
