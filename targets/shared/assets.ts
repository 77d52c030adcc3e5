/** What every target says of a pixel driver's fonts and images. */
import type { PackedAssets, PackedFont, PackedImage } from "../../compiler/plan/packed.ts";
import type { PixelPlan } from "../../compiler/plan/plan.ts";
import { amount, type Constant } from "./constant.ts";

type Question = (packed: PackedAssets) => boolean;

function anyFont(holds: (font: PackedFont) => boolean): Question {
  return ({ fonts }) => fonts.some(holds);
}

function anyImage(holds: (image: PackedImage) => boolean): Question {
  return ({ images }) => images.some(holds);
}

const QUESTIONS = {
  FONTS: anyFont((font) => font.name !== undefined),
  SHADES: anyFont((font) => font.depth > 1),
  OVERHANG: anyFont((font) => font.overhang > 0),
  SHARED_METRICS: anyFont((font) => font.shared !== undefined),
  GLYPH_TABLES: anyFont((font) => font.shared === undefined),
  LARGE_FONTS: anyFont((font) => font.glyphs.at(-1)!.offset > 0xFFFF),
  IMAGES: anyImage(() => true),
  MASKS: anyImage((image) => !image.colors),
  SOLID_IMAGES: anyImage((image) => !image.drawn),
  CUTOUTS: anyImage((image) => image.colors !== undefined && image.drawn !== undefined),
};

/** What the drawing code can ask about some fonts and images. */
export function assetFlags(packed: PackedAssets): Record<keyof typeof QUESTIONS, boolean> {
  const answers = Object.entries(QUESTIONS).map(([flag, holds]) => [flag, holds(packed)]);
  return Object.fromEntries(answers);
}

/** The same questions, as flags of a pixel family. */
export const ASSET_FLAGS: Record<string, (family: PixelPlan) => boolean> = Object.fromEntries(
  Object.entries(QUESTIONS).map(([flag, holds]) => [flag, ({ packed }) => holds(packed)]),
);

/** The sizes that a program lays out its picture by. */
export function assetConstants({ packed }: PixelPlan): Constant[] {
  const [own, ...named] = packed.fonts;
  const widest = own.glyphs.reduce((most, glyph) => Math.max(most, glyph.advance), 0);
  return [
    amount("FONT_HEIGHT", own.height),
    amount("FONT_WIDTH", widest, "the widest glyph"),
    amount("SCALE_MAX", packed.maxScale),
    ...named.flatMap(({ name, height, ascent }) => [
      amount(`FONT_${name!.toUpperCase()}_HEIGHT`, height),
      amount(`FONT_${name!.toUpperCase()}_ASCENT`, ascent, "the rows above the baseline"),
    ]),
    ...packed.images.flatMap(({ name, width, height }) => [
      amount(`IMAGE_${name.toUpperCase()}_WIDTH`, width),
      amount(`IMAGE_${name.toUpperCase()}_HEIGHT`, height),
    ]),
  ];
}

/** Whose dots the driver holds, for its header. */
export function fontCredits({ packed }: PixelPlan): string[] {
  return packed.fonts.map(({ name, credit }) =>
    `Font${name === undefined ? "" : ` ${name}`}: ${credit.replace(/\.$/, "")}.`
  );
}
