/** Random fonts and images for a spec, and the files that they come from. */
import * as fc from "fast-check";
import { bdfOf, block, dejaVu } from "../assets/font_files.ts";
import { pngOf } from "../assets/image_files.ts";

type Keys = Record<string, unknown>;

/** What random texts are mostly made of. Each font file has them all. */
export const LETTERS = "AB 0jf_";

const [A, B, SPACE, ZERO, J, F, BAR] = [0x41, 0x42, 0x20, 0x30, 0x6A, 0x66, 0x5F] as const;

/** Bytes with no pattern that a wrong stride or shift would keep. */
function noise(x: number, y: number): number[] {
  return [1, 2, 3, 4].map((part) => Math.imul(x * 131 + y * 977 + part * 59, 0x9E3779B1) >>> 24)
    .map((byte, part) => byte * (x + y * part + 1) & 0xFF);
}

/** What random specs may name. */
export const ASSET_FILES: Record<string, string | Uint8Array> = {
  "sans.ttf": dejaVu(),
  "italic.ttf": dejaVu("DejaVuSerif-BoldItalic"),
  "mono.ttf": dejaVu("DejaVuSansMono-Oblique"),
  // Ink that passes several neighbours, and glyphs that do not move the pen.
  "leaning.bdf": bdfOf([
    block(A),
    block(B, { advance: 2, left: -9, width: 3, bottom: -1, height: 1 }),
    block(SPACE, { advance: 1, width: 0, height: 0 }),
    block(ZERO, { advance: 0, left: -2, width: 4, height: 1 }),
    block(J, { advance: 1, left: 7, width: 5, bottom: 1, height: 1 }),
    block(F, { advance: 12, left: 5, width: 1 }),
    block(BAR, { advance: 0, width: 0, height: 0 }),
  ]),
  // The limits of a glyph.
  "tall.bdf": bdfOf([
    block(A, { height: 254 }),
    block(B, { bottom: -1, height: 9 }),
    block(SPACE, { advance: 255, width: 0, height: 0 }),
    block(ZERO, { bottom: 245, height: 8, width: 3 }),
    block(J, { advance: 255, width: 255, bottom: 250, height: 2 }),
    block(F, { advance: 0, width: 0, height: 0 }),
    block(BAR, { advance: 9, left: 1, width: 7, bottom: 120, height: 17 }),
  ]),
  "solid.png": pngOf(19, 21, (x, y) => noise(x, y).slice(0, 3)),
  "cutout.png": pngOf(27, 18, noise),
};

const FLAG = fc.boolean();

function font(canBlend: boolean): fc.Arbitrary<Keys> {
  const characters = fc.constant(LETTERS);
  return fc.oneof(
    fc.record({
      file: fc.constantFrom("./sans.ttf", "./italic.ttf", "./mono.ttf"),
      size: fc.oneof(fc.integer({ min: 6, max: 20 }), fc.integer({ min: 21, max: 70 }))
        .map((size) => `${size} px`),
      characters: fc.constantFrom<unknown>(LETTERS, [LETTERS, "0-9", "°é→"]),
      trim: FLAG,
      antialias: canBlend ? FLAG : fc.constant(undefined),
    }),
    fc.record({ file: fc.constantFrom("./leaning.bdf", "./tall.bdf"), characters }),
  );
}

const IMAGE = fc.record({
  file: fc.constantFrom("./solid.png", "./cutout.png"),
  width: fc.option(fc.integer({ min: 1, max: 50 }).map((size) => `${size} px`), { nil: undefined }),
  mask: FLAG,
});

function some(names: string[], value: fc.Arbitrary<Keys>): fc.Arbitrary<Keys | undefined> {
  return fc.array(value, { maxLength: names.length }).map((values) => {
    if (values.length === 0) return undefined;
    return Object.fromEntries(values.map((each, index) => [names[index], each]));
  });
}

/** The keys `font`, `fonts` and `images`. Only colour glass can blend. */
export function randomAssets(canBlend: boolean): fc.Arbitrary<Keys> {
  const builtIn = fc.record({ characters: fc.constantFrom("0123456789°C", "aZ~") });
  return fc.record({
    font: fc.oneof(fc.constant(undefined), builtIn, font(canBlend)),
    fonts: some(["big", "sans_12"], font(canBlend)),
    images: some(["logo", "bell", "icon_2"], IMAGE),
  });
}
