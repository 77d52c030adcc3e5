/** Tables from Unicode to the codes of a ROM or a font. */
import type { Rom } from "../../dsl/controller/rom_schema.ts";
import type { CodeRange } from "../plan/features.ts";

/** Codes by code point. */
export type CodeMap = Map<number, number>;

/** The code points from the space to the tilde. */
export const PRINTABLE_ASCII: number[] = Array.from({ length: 95 }, (_, index) => 0x20 + index);

/** Characters that keyboards and editors put in place of each other. */
const TWINS = [
  [0x00B5, 0x03BC], // micro sign, mu
  [0x2126, 0x03A9], // ohm sign, omega
  [0x00B0, 0x00BA], // degree sign, ordinal indicator
];

/** The character that may stand in for one, if any. */
export function twinOf(point: number): number | undefined {
  return TWINS.find((pair) => pair.includes(point))?.find((other) => other !== point);
}

/** The code of each character of a ROM. */
export function romCodes(rom: Rom): CodeMap {
  const codes: CodeMap = new Map();
  for (const { code, text } of rom.characters) {
    for (const [offset, character] of [...text].entries()) {
      const point = character.codePointAt(0)!;
      if (!codes.has(point)) codes.set(point, code + offset);
    }
  }
  return codes;
}

/** The same codes, and for each character that lacks one, that of its twin. */
export function withTwins(codes: CodeMap): CodeMap {
  const twins = TWINS.flat().flatMap((point): [number, number][] => {
    const code = codes.get(twinOf(point)!);
    return code === undefined ? [] : [[point, code]];
  });
  return new Map([...twins, ...codes]);
}

/** The fewest sorted ranges that hold these codes. */
export function codeRanges(codes: Iterable<[number, number]>): CodeRange[] {
  const ranges: CodeRange[] = [];
  for (const [point, code] of [...codes].sort(([first], [second]) => first - second)) {
    const range = ranges.at(-1);
    if (range?.last === point - 1 && range.code + point - range.first === code) range.last = point;
    else ranges.push({ first: point, last: point, code });
  }
  return ranges;
}
