/** The constants and sequences that several families have. */
import type { Contrast } from "../../../compiler/plan/features.ts";
import type { PixelPlan } from "../../../compiler/plan/plan.ts";
import type { Sequence } from "../../../compiler/plan/sequence.ts";
import { amount, type Constant } from "../constant.ts";

/** The highest contrast, if it can be set. */
export function contrastLimit(contrast: Contrast | undefined): Constant[] {
  return contrast ? [amount("CONTRAST_MAX", contrast.max)] : [];
}

/** The size of pixel glass and of its font. */
export function glassConstants({ width, height, font }: PixelPlan): Constant[] {
  return [
    amount("WIDTH", width, "in rotation 0"),
    amount("HEIGHT", height),
    amount("FONT_HEIGHT", font.height),
    amount("FONT_WIDTH", Math.max(...font.glyphs.map((glyph) => glyph.width)), "the widest glyph"),
  ];
}

/** How the font is laid out. */
export function fontConstants({ font }: PixelPlan): Constant[] {
  return [
    amount("FONT_STRIDE", font.stride, "bytes in a row of a glyph"),
    amount("FALLBACK", font.fallback, "the glyph for a character that the font lacks"),
  ];
}

/** The sequences of any pixel driver. */
export function pixelSequences(family: PixelPlan): Record<string, Sequence | undefined> {
  return {
    init_steps: family.init,
    light_steps: family.light,
    unlit_steps: family.unlit,
    display_on_steps: family.displayOn,
    display_off_steps: family.displayOff,
    invert_on_steps: family.inversion?.on,
    invert_off_steps: family.inversion?.off,
  };
}
