/** The simulator as users meet it, in the unit tests of their own screens. */
import type { Plan } from "../compiler/plan/plan.ts";
import type { Facts } from "../dsl/datasheet/facts.ts";
import type { Module } from "../dsl/load_module.ts";
import { boardOf } from "../simulator/board_of.ts";
import type { CharacterGlass, Glass } from "../simulator/glass.ts";
import { glyphAt } from "../simulator/picture/glyph_at.ts";
import { romCharacters } from "../simulator/picture/rom_characters.ts";
import type { SimulatedPort } from "../simulator/port.ts";
import { Simulator } from "../simulator/simulator.ts";

/** A simulated display. Its clock is virtual, so the driver's waits take no real time. */
export interface Screen {
  /** Give this to the generated driver: `new Display(screen.port)`. */
  port: SimulatedPort;
  /** The rows that a character display shows, without trailing spaces. All are empty while off. */
  text(): string[];
  /** The colour of a pixel, counted in rotation 0: RGB565, or 0 and 1. It is 0 while off. */
  pixel(x: number, y: number): number;
  /** All that the eye sees: raw cells or pixels, glyphs, cursor and backlight. */
  glass(): Glass;
  /** Each datasheet rule that the traffic has broken so far, in a sentence. */
  violations(): string[];
  /** The virtual time since power-on. */
  elapsedUs(): number;
}

/** Powers a module on. The plan only tells which characters the glyphs stand for. */
export function screenOf(module: Module, facts: Facts, plan: Plan): Screen {
  const simulator = new Simulator({ facts, board: boardOf(module), historyLimit: 0 });
  const characters = charactersByCode(module, plan);
  const codeStep = plan.family.kind === "character" ? plan.family.glyphCodeStep : 1;
  const letters = plan.family.kind === "character" ? plan.family.charset?.letters ?? [] : [];
  function characterAt(glass: CharacterGlass, column: number, row: number): string {
    const glyph = glyphAt(glass, column, row);
    const letter = letters.find(({ rows }) => rows.join() === glyph?.rows.join());
    if (letter) return String.fromCodePoint(letter.point);
    const shown = glyph ? glyph.slot * codeStep : glass.cells[row]![column]!;
    return characters.get(shown) ?? String.fromCharCode(shown);
  }
  return {
    port: simulator.port,
    text(): string[] {
      const glass = simulator.glass();
      if (glass.kind !== "character") throw new TypeError(`${module.id} shows pixels: use pixel()`);
      return glass.cells.map((codes, row) => {
        const shown = codes.map((_, column) => characterAt(glass, column, row));
        return glass.on ? shown.join("").replace(/ +$/, "") : "";
      });
    },
    pixel(x: number, y: number): number {
      const glass = simulator.glass();
      if (glass.kind === "character") throw new TypeError(`${module.id} shows text: use text()`);
      const isInRow = Number.isInteger(x) && Number.isInteger(y) && x >= 0 && x < glass.width;
      const color = isInRow ? glass.pixels[y * glass.width + x] : undefined;
      if (color !== undefined) return glass.on ? color : 0;
      throw new RangeError(`(${x}, ${y}) is no pixel of a ${glass.width}x${glass.height} glass`);
    },
    glass: () => simulator.glass(),
    violations: () =>
      simulator.violations.map(({ rule, expected, actual, source }) => {
        return `${rule}: expected ${expected}, found ${actual} (${source?.text})`;
      }),
    elapsedUs: () => simulator.nowNs / 1000,
  };
}

/** Of characters that share a code, the first in Unicode is the one that people type: ° for ﾟ. */
function charactersByCode(module: Module, { family }: Plan): Map<number, string> {
  const characters = new Map<number, string>();
  for (const [character, code] of romCharacters(module)) {
    const other = characters.get(code);
    if (other === undefined || character < other) characters.set(code, character);
  }
  for (const { name, code } of family.kind === "character" ? family.glyphs : []) {
    const character = module.glyphs[name]?.character;
    if (character !== undefined) characters.set(code, character);
  }
  return characters;
}
