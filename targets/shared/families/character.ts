import {
  type CharacterPlan,
  type Charset,
  FIRST_LETTER,
} from "../../../compiler/plan/character.ts";
import { amount, code, type Constants } from "../constant.ts";
import type { FamilyNames } from "../names.ts";
import { contrastLimit } from "./common.ts";

/** Text cells. */
export const characterNames: FamilyNames<CharacterPlan> = {
  flags: {
    CHARACTER: () => true,
    CONTRAST: (family) => family.contrast !== undefined,
    SHADOW: (family) => family.shadow,
    UNICODE: (family) => family.charset !== undefined,
    LETTERS: (family) => lettersOf(family).length > 0,
    WRAP: (family) => family.wraps,
    FOLD: (family) => family.foldRow !== undefined,
    SPLIT: (family) => family.split !== undefined,
    TWO_CHIPS: (family) => family.secondChipRow !== undefined,
    TALL_GLYPHS: (family) => family.glyphCodeStep > 1,
    ODD_ENTRY: hasOddEntry,
    COUNTER_JUMPS: (family) => family.counterJumps.length > 0,
    LONG_WAIT: (family) => family.longWaitUs > 0,
  },
  constants: characterConstants,
  sequences: (family) => ({
    init_steps: family.init,
    resync_steps: family.resync,
    resume_steps: family.resume,
  }),
  operations: (family) => ({ apply_contrast: family.contrast?.operation }),
};

/** The characters that a driver loads on demand. */
export function lettersOf({ charset }: CharacterPlan): Charset["letters"] {
  return charset?.letters ?? [];
}

/** True where init leaves any entry mode but left to right with no shift. */
export function hasOddEntry({ initial, instructions }: CharacterPlan): boolean {
  return initial.entryMode !== (instructions.entryMode | instructions.entryIncrement);
}

function characterConstants(family: CharacterPlan): Constants {
  const { instructions, split, charset, secondChipRow, foldRow } = family;
  return {
    exported: [
      [
        amount("COLUMNS", family.columns),
        amount("ROWS", family.rows),
        amount("ROW_CELLS", family.rowCells, "the cells of a row that text fills"),
        amount("GLYPH_SLOTS", family.glyphSlots),
        amount("GLYPH_ROWS", family.glyphRows),
        ...contrastLimit(family.contrast),
      ],
      family.glyphs.map((glyph) => amount(`CODE_${glyph.name.toUpperCase()}`, glyph.code)),
    ],
    internal: [
      [
        code("CLEAR_DISPLAY", instructions.clear),
        code("RETURN_HOME", instructions.home),
        code("FIRST_SHORT_INSTRUCTION", instructions.firstShort),
        code("ENTRY_MODE", instructions.entryMode),
        code("ENTRY_INCREMENT", instructions.entryIncrement),
        code("ENTRY_SHIFT", instructions.entryShift),
        code("DISPLAY_ON", instructions.displayOn),
        code("CURSOR_ON", instructions.cursorOn),
        code("BLINK_ON", instructions.blinkOn),
        code("SHIFT_LEFT", instructions.shiftLeft),
        code("SHIFT_RIGHT", instructions.shiftRight),
        code("GLYPH_ADDRESS", instructions.glyphAddress),
        code("FIRST_ADDRESS", family.rowAddresses[0] ?? 0),
      ],
      [
        code("INITIAL_ENTRY_MODE", family.initial.entryMode),
        code("INITIAL_DISPLAY_CONTROL", family.initial.displayControl),
        code("BLANK", family.blank),
        ...charset ? [code("FALLBACK", charset.fallback)] : [],
        ...split ? [amount("SPLIT_COLUMN", split.column), code("SPLIT_JUMP", split.jump)] : [],
        ...foldRow === undefined ? [] : [amount("FOLD_ROW", foldRow, "it continues row 0")],
        ...secondChipRow === undefined ? [] : [amount("SECOND_CHIP_ROW", secondChipRow)],
        amount("GLYPH_STRIDE", family.glyphStride, "addresses from one slot to the next"),
        amount("GLYPH_CODES", 8, "the codes below this show glyphs"),
        amount("FIRST_ROM_CODE", 16, "the codes below this may show them again"),
        amount("CODE_STEP", family.glyphCodeStep, "codes from one slot to the next"),
        amount("DECLARED_SLOTS", 2 ** family.glyphs.length - 1, "a bit for each glyph of init"),
        code("FIRST_LETTER", FIRST_LETTER, "from here on, a code is a place among the letters"),
        amount("SHIFT_PERIOD", family.shiftPeriod),
        amount("MAX_GAP", family.maxGap, "cells"),
        amount("LONG_WAIT_US", family.longWaitUs, "more, after clear and home"),
      ],
    ],
  };
}
