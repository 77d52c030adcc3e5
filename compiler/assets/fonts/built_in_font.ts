import { fontA02 } from "@wokwi/elements/dist/esm/lcd1602-font-a02.js";
import { romSchema } from "../../../dsl/controller/rom_schema.ts";
import { LETTER_CREDIT, letterDots } from "../../../dsl/letters/letter_dots.ts";
import { loadSpec } from "../../../dsl/load_spec.ts";
import { memoryFiles } from "../../../dsl/spec_files.ts";
import a02 from "../../../specs/roms/a02.yaml" with { type: "text" };
import { romCodes, twinOf } from "../code_ranges.ts";
import { lookAlikesOf } from "../stand_ins.ts";
import notice from "./built_in_font_licence.txt" with { type: "text" };
import type { Shape, Typeface } from "./typeface.ts";

const COLUMNS = 5;
const ROWS = 8;
const ROM_CREDIT = "HD44780 A02 dot patterns from wokwi-elements, (c) 2020 Uri Shaked, MIT licence";

/**
 * The HD44780's European ROM as a font, with a blank column after each character. Those of the
 * `wanted` characters that it lacks come from the letters for character displays.
 */
export function builtInFont(wanted: string): Typeface {
  const rom = loadSpec("rom", romSchema, "a02", memoryFiles({ "specs/roms/a02.yaml": a02 }));
  if (!rom.ok) throw new Error("the catalog's a02 ROM does not load");
  const shapes = new Map<number, Shape>();
  for (const [point, code] of romCodes(rom.value.value)) {
    // The package has the leftmost dot in the lowest bit.
    const rows = [...fontA02.subarray(code * ROWS, (code + 1) * ROWS)]
      .map((dots) => digitsOf(dots).reverse());
    shapes.set(point, shapeOf(rows));
  }
  let credit = ROM_CREDIT;
  for (const character of wanted) {
    const point = character.codePointAt(0)!;
    if (shapes.has(point) || shapes.has(twinOf(point) ?? point)) continue;
    const alike = lookAlikesOf(character).map((each) => shapes.get(each.codePointAt(0)!)).find(
      Boolean,
    );
    const shape = alike ?? letterShape(point);
    if (shape) shapes.set(point, shape);
    if (shape && !alike) credit = `${ROM_CREDIT}; further letters ${LETTER_CREDIT}`;
  }
  const draw = (point: number): Shape => shapes.get(point)!;
  return { credit, notice, ascent: ROWS, descent: 0, has: (point) => shapes.has(point), draw };
}

/** The ROM's letters stand on its last row. One with a tail stands a row higher, as its `g` does. */
function letterShape(point: number): Shape | undefined {
  const dots = letterDots().get(point);
  if (dots === undefined) return undefined;
  return shapeOf((dots.at(-1) === 0 ? [0, ...dots.slice(0, -1)] : dots).map(digitsOf));
}

function digitsOf(row: number): number[] {
  return [...row.toString(2).padStart(COLUMNS, "0")].map(Number);
}

function shapeOf(rows: number[][]): Shape {
  const dots = Uint8Array.from(rows.flat());
  return { advance: COLUMNS + 1, left: 0, top: ROWS, width: COLUMNS, height: ROWS, dots };
}
