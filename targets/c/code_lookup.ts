/** The map from code points to codes: a test for each long range, and a table for the rest. */
import type { CodeRange } from "../../compiler/plan/features.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { fillLines } from "../shared/layout.ts";
import { codeRangesOf } from "../shared/routines.ts";

/** A test takes about as much flash as this many entries of the table. */
const LONG_RANGE = 5;

function isLong({ first, last }: CodeRange): boolean {
  return last - first + 1 >= LONG_RANGE;
}

/** What `code_ranges.c` asks about. */
export function codeLookupFlags(plan: Plan): Record<string, boolean> {
  const ranges = codeRangesOf(plan);
  return {
    LONE_POINTS: ranges.length === 0 || !ranges.every(isLong),
    WIDE_POINTS: ranges.some((range) => range.last > 0xffff),
    WIDE_CODES: ranges.some(({ first, last, code }) => code + last - first > 0xff),
  };
}

/** What `code_ranges.c` inserts. */
export function codeLookup(plan: Plan): { ranges: string; mappings: string } {
  const ranges = codeRangesOf(plan);
  const tests = ranges.filter(isLong).map(({ first, last, code }) => {
    const upTo = last === 0xffff ? "" : ` && point <= ${paddedHex(last, 4)}`;
    return `if (point >= ${paddedHex(first, 4)}${upTo}) {\n` +
      `    return (glyph_code)(point - ${paddedHex(first, 4)} + ${hex(code)});\n}`;
  });
  const entries = ranges.filter((range) => !isLong(range)).flatMap(({ first, last, code }) =>
    Array.from(
      { length: last - first + 1 },
      (_, at) => `{${paddedHex(first + at, 4)}, ${hex(code + at)}},`,
    )
  );
  // C has no empty arrays.
  const mappings = entries.length > 0 ? fillLines(entries, 92).join("\n") : "{0, FALLBACK},";
  return { ranges: tests.join("\n"), mappings };
}
