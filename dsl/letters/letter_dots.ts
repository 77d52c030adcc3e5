import table from "./letter_dots.txt" with { type: "text" };

/** Where the dots come from, for the generated comment. */
export const LETTER_CREDIT = "from the X11 misc-fixed fonts, public domain";

let dots: Map<number, number[]> | undefined;

/** By code point, the 8 rows of each letter of Europe. Bit 4 is the leftmost dot. */
export function letterDots(): Map<number, number[]> {
  return dots ??= new Map(
    [...table.matchAll(/^(\S) ([\da-f]{16})$/gmu)].map(([, character, rows]) => [
      character!.codePointAt(0)!,
      rows!.match(/../g)!.map((row) => parseInt(row, 16)),
    ]),
  );
}
