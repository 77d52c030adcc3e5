import { fontA02 } from "@wokwi/elements/dist/esm/lcd1602-font-a02.js";
import { romSchema } from "../../dsl/controller/rom_schema.ts";
import { loadSpec } from "../../dsl/load_spec.ts";
import { memoryFiles } from "../../dsl/spec_files.ts";
import a02 from "../../specs/roms/a02.yaml" with { type: "text" };
import { romCodes } from "./code_ranges.ts";
import type { Shape, Typeface } from "./typeface.ts";

const COLUMNS = 5;
const ROWS = 8;

/** The HD44780's European ROM as a font, with a blank column after each character. */
export function builtInFont(): Typeface {
  const rom = loadSpec("rom", romSchema, "a02", memoryFiles({ "specs/roms/a02.yaml": a02 }));
  if (!rom.ok) throw new Error("the catalog's a02 ROM does not load");
  const shapes = new Map<number, Shape>();
  for (const [point, code] of romCodes(rom.value.value)) {
    // The package has the leftmost dot in the lowest bit.
    const rows = [...fontA02.subarray(code * ROWS, (code + 1) * ROWS)]
      .map((dots) => [...dots.toString(2).padStart(COLUMNS, "0")].reverse().join(""));
    shapes.set(point, { advance: COLUMNS + 1, left: 0, bottom: 0, rows });
  }
  const credit = "HD44780 A02 dot patterns from wokwi-elements, (c) 2020 Uri Shaked, MIT licence";
  return { credit, ascent: ROWS, descent: 0, shapes };
}
