/** The constants and sequences that several families have. */
import type { BufferedControl } from "../../../compiler/plan/buffered.ts";
import type { Contrast } from "../../../compiler/plan/features.ts";
import type { LitPlan, PixelPlan } from "../../../compiler/plan/plan.ts";
import type { Sequence } from "../../../compiler/plan/sequence.ts";
import { ASSET_FLAGS, assetConstants } from "../assets.ts";
import { amount, type Constant } from "../constant.ts";

/** The flags of any driver that keeps a frame buffer. */
export const BUFFERED_FLAGS: Record<string, (family: PixelPlan & BufferedControl) => boolean> = {
  ...ASSET_FLAGS,
  CONTRAST: (family) => family.contrast !== undefined,
  INVERSION: (family) => family.inversion !== undefined,
  UNLIT_STEPS: (family) => family.unlit.length > 0,
};

/** The highest contrast, if it can be set. */
export function contrastLimit(contrast: Contrast | undefined): Constant[] {
  return contrast ? [amount("CONTRAST_MAX", contrast.max)] : [];
}

/** The size of pixel glass and of its fonts and images. */
export function glassConstants(family: PixelPlan): Constant[] {
  return [
    amount("WIDTH", family.width, "in rotation 0"),
    amount("HEIGHT", family.height),
    ...assetConstants(family),
  ];
}

/** How the fonts are laid out. */
export function fontConstants({ packed }: PixelPlan): Constant[] {
  const stride = Math.max(...packed.fonts.map((font) => font.stride));
  return [amount("FONT_STRIDE", stride, "the most bytes in a column of a glyph")];
}

/** The sequences of any pixel driver. */
export function pixelSequences(family: LitPlan): Record<string, Sequence | undefined> {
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
