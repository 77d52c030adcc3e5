import type { FamilyCompiler } from "../family_compiler.ts";
import type { CharacterPlan } from "../plan/character.ts";
import { checkCells } from "./check_cells.ts";
import { planCharacter } from "./plan_character.ts";

/** Text cells, with the HD44780's basic instructions. */
export const characterCompiler: FamilyCompiler<CharacterPlan> = {
  needs: {
    instructions: {
      clear: [],
      home: [],
      entry_mode: ["direction", "shift"],
      display_control: ["display", "cursor", "blink"],
      shift: ["target", "direction"],
      glyph_address: ["address"],
      text_address: ["address"],
    },
    sequences: [],
    operations: [],
  },
  runtime: {
    addressing: [],
    others: ["contrast"],
    instructions: () => Object.keys(characterCompiler.needs.instructions),
  },
  checkGeometry: checkCells,
  plan: planCharacter,
  longestRun: ({ rowCells, glyphRows }) => Math.max(rowCells, glyphRows),
  citedSequences: ({ init }) => [init],
};
