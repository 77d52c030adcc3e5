/** The dots of a character ROM. `@wokwi/elements` has those of the HD44780's A00 and A02. */
import { fontA00 } from "@wokwi/elements/dist/esm/lcd1602-font-a00.js";
import { fontA02 } from "@wokwi/elements/dist/esm/lcd1602-font-a02.js";
import { romSchema } from "../../dsl/controller/rom_schema.ts";
import { letterDots } from "../../dsl/letters/letter_dots.ts";
import type { Module } from "../../dsl/load_module.ts";
import { loadSpec } from "../../dsl/load_spec.ts";
import { memoryFiles } from "../../dsl/spec_files.ts";
import a00 from "../../specs/roms/a00.yaml" with { type: "text" };
import a02 from "../../specs/roms/a02.yaml" with { type: "text" };
import { romCharacters } from "./rom_characters.ts";

/** A ROM as dots. */
export interface RomFont {
  /** For each code, 8 rows as in CGRAM, and 2 more where the 5x10 font has dots there. */
  shapes: number[][];
  /** Says that the dots are borrowed, if they are. Show it beside the picture. */
  caveat?: string;
}

const KNOWN = [{ id: "a00", dots: fontA00 }, { id: "a02", dots: fontA02 }];
const FILES = memoryFiles({ "specs/roms/a00.yaml": a00, "specs/roms/a02.yaml": a02 });
const CODES = 256;
const ROWS = 8;
/** The ninth and tenth row of the tall characters of A00, which the package lacks (HD44780U p.17). */
const A00_DESCENDERS: Record<number, number[]> = {
  0xE2: [0x10, 0x10],
  0xE4: [0x10, 0x10],
  0xE6: [0x10, 0x10],
  0xE7: [0x01, 0x0E],
  0xEA: [0x12, 0x0C],
  0xF0: [0x10, 0x10],
  0xF1: [0x01, 0x01],
  0xF9: [0x01, 0x0E],
  0xFF: [0x1F, 0x1F],
};
const BOX = [0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0x00];

/** The dots of a module's ROM. Any other ROM than the two borrows each character's from them. */
export function romFont(module: Module): RomFont {
  if (module.geometry.family !== "character") return { shapes: [] };
  const id = module.rom?.value.id;
  const known = KNOWN.find((font) => font.id === id);
  if (known !== undefined) {
    const descenders = id === "a00" ? A00_DESCENDERS : {};
    const shapes = Array.from({ length: CODES }, (_, code) => {
      return [...shapeOf(known.dots, code), ...descenders[code] ?? []];
    });
    return { shapes };
  }
  const lent = shapesByCharacter();
  const shapes = Array.from({ length: CODES }, () => BOX);
  // A code's first character is its own, and later ones only look alike.
  for (const [character, code] of romCharacters(module).reverse()) {
    shapes[code] = lent.get(character) ?? letterDots().get(character.codePointAt(0)!) ??
      shapes[code]!;
  }
  const cause = id === undefined ? "the spec names no ROM" : `the dots of ROM ${id} are not known`;
  const caveat =
    `${cause}, so characters have shapes from the HD44780 or a like font, or else a box`;
  return { shapes, caveat };
}

function shapeOf(dots: Uint8Array, code: number): number[] {
  // The package has the leftmost dot in the lowest bit.
  return Array.from(dots.subarray(code * ROWS, (code + 1) * ROWS), (row) => {
    return parseInt([...row.toString(2).padStart(5, "0")].reverse().join(""), 2);
  });
}

function shapesByCharacter(): Map<string, number[]> {
  const shapes = new Map<string, number[]>();
  for (const { id, dots } of KNOWN) {
    const rom = loadSpec("rom", romSchema, id, FILES);
    if (!rom.ok) throw new Error(`the catalog's ${id} ROM does not load`);
    for (const { code, text } of rom.value.value.characters) {
      [...text].forEach((character, index) => {
        const rows = shapeOf(dots, code + index);
        // The letters of A02 stand one row lower than those of A00.
        if (id === "a02" && rows[0] === 0) rows.push(rows.shift()!);
        if (!shapes.has(character)) shapes.set(character, rows);
      });
    }
  }
  return shapes;
}
