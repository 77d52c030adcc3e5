/** How the tables of a driver are laid out. */
import type { CodeRange } from "../../compiler/plan/features.ts";
import { paddedHex } from "../../dsl/figures.ts";
import { fillLines } from "../shared/layout.ts";
import { LINE_WIDTH } from "./comments.ts";

/** Left to itself, the formatter gives each number of a table a line. */
export const KEEP_LAYOUT = "// deno-fmt-ignore";

const ASSET_START = /^(?:export )?const \w+: (?:Font|Image) = \{\n/gm;
const ASIDE = /^ *aside: (\d+),?\n/gm;

/** Code ranges, in lines that fit after `indent` columns. */
export function rangeRows(
  ranges: CodeRange[],
  spell: (code: number) => string,
  indent: number,
): string[] {
  const entries = ranges.map(({ first, last, code }) =>
    `[${paddedHex(first, 4)}, ${paddedHex(last, 4)}, ${spell(code)}],`
  );
  return fillLines(entries, LINE_WIDTH - indent);
}

/**
 * A driver's code without the fields of its fonts and images, which would keep a compiler busy for
 * seconds, and a function that puts them back. They read the same in JavaScript.
 */
export function setAssetsAside(code: string): [rest: string, putBack: (code: string) => string] {
  const fields: string[] = [];
  let [rest, position] = ["", 0];
  for (const { index, 0: head } of code.matchAll(ASSET_START)) {
    const start = index + head.length;
    rest += `${code.slice(position, start)}  aside: ${fields.length},\n`;
    position = code.indexOf("\n};", start) + 1;
    fields.push(code.slice(start, position));
  }
  return [rest + code.slice(position), (text) => text.replace(ASIDE, (_, at) => fields[at]!)];
}
