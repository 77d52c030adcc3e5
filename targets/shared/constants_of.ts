import type { CharacterPlan } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { Contrast } from "../../compiler/plan/features.ts";
import type { MonochromePlan } from "../../compiler/plan/monochrome.ts";
import type { FamilyPlan, Plan } from "../../compiler/plan/plan.ts";
import { busConstants } from "./bus_constants.ts";
import { amount, code, type Constant, type Constants } from "./constant.ts";

/** Every constant that fixed code may refer to: the family's, then the bus's. */
export function constantsOf({ family, bus }: Plan): Constants {
  const ofFamily = familyConstants(family);
  const ofBus = busConstants(
    bus,
    family.kind === "character" && family.secondChipRow !== undefined,
  );
  return {
    exported: [...ofFamily.exported, ...ofBus.exported].filter((group) => group.length > 0),
    internal: [...ofFamily.internal, ...ofBus.internal].filter((group) => group.length > 0),
  };
}

function familyConstants(family: FamilyPlan): Constants {
  switch (family.kind) {
    case "character":
      return characterConstants(family);
    case "color":
      return colorConstants(family);
    case "monochrome":
      return monochromeConstants(family);
  }
}

function contrastLimit(contrast: Contrast | undefined): Constant[] {
  return contrast ? [amount("CONTRAST_MAX", contrast.max)] : [];
}

function characterConstants(family: CharacterPlan): Constants {
  const { instructions, split, charset, secondChipRow } = family;
  return {
    exported: [
      [
        amount("COLUMNS", family.columns),
        amount("ROWS", family.rows),
        amount("GLYPH_SLOTS", family.glyphSlots),
        amount("GLYPH_ROWS", family.glyphRows),
        ...contrastLimit(family.contrast),
      ],
      family.glyphs.map(({ name, slot }) => amount(`CODE_${name.toUpperCase()}`, slot)),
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
        ...secondChipRow === undefined ? [] : [amount("SECOND_CHIP_ROW", secondChipRow)],
        amount("SHIFT_PERIOD", family.shiftPeriod),
        amount("MAX_GAP", family.maxGap, "cells"),
        amount("LONG_WAIT_US", family.longWaitUs, "more, after clear and home"),
      ],
    ],
  };
}

function glassConstants({ width, height, font }: ColorPlan | MonochromePlan): Constant[] {
  return [
    amount("WIDTH", width, "in rotation 0"),
    amount("HEIGHT", height),
    amount("FONT_HEIGHT", font.height),
    amount("FONT_WIDTH", Math.max(...font.glyphs.map((glyph) => glyph.width)), "the widest glyph"),
  ];
}

function fontConstants({ font }: ColorPlan | MonochromePlan): Constant[] {
  return [
    amount("FONT_STRIDE", font.stride, "bytes in a row of a glyph"),
    amount("FALLBACK", font.fallback, "the glyph for a character that the font lacks"),
  ];
}

function colorConstants(family: ColorPlan): Constants {
  const { scroll, fastWrite, afterInit } = family;
  return {
    exported: [[
      ...glassConstants(family),
      ...scroll ? [amount("SCROLL_LINES", scroll.lines)] : [],
    ]],
    internal: [
      [
        code("WRITE_MEMORY", family.writeMemory),
        amount("CLEAR_COUNT", family.clearCount, "pixels"),
        ...scroll ? [amount("SCROLL_BASE", scroll.base)] : [],
        ...fastWrite
          ? [code("FAST_MODE", fastWrite.modeBits), amount("FAST_ALIGNMENT", fastWrite.alignment)]
          : [],
        ...fontConstants(family),
      ],
      [
        code("INITIAL_MODE", afterInit.mode, "the window registers after init"),
        amount("INITIAL_COLUMN_START", afterInit.columns[0]),
        amount("INITIAL_COLUMN_END", afterInit.columns[1]),
        amount("INITIAL_ROW_START", afterInit.rows[0]),
        amount("INITIAL_ROW_END", afterInit.rows[1]),
      ],
    ],
  };
}

function monochromeConstants(family: MonochromePlan): Constants {
  return {
    exported: [
      [...glassConstants(family), amount("PAGES", family.pages), ...contrastLimit(family.contrast)],
    ],
    internal: [[
      amount("COLUMN_OFFSET", family.columnOffset),
      amount("MAX_GAP", family.maxGap, "bytes"),
      ...fontConstants(family),
    ]],
  };
}
