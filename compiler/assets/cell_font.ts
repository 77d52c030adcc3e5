import type { Assets } from "../plan/assets.ts";
import type { Font } from "../plan/features.ts";

/** Some assets, and their first font with each glyph in a cell as high as the line. */
export function withCellFont(assets: Assets): { assets: Assets; font: Font } {
  const { credit, height, levels, glyphs, ranges, fallback } = assets.fonts[0];
  const widths = glyphs.map(({ advance, left, width }) => {
    return Math.max(advance, Math.max(0, left) + width);
  });
  const stride = Math.ceil(widths.reduce((most, each) => Math.max(most, each), 1) / 8);
  const cells = glyphs.map(({ label, left, top, width, dots }, index) => {
    const bitmap = new Array<number>(height * stride).fill(0);
    for (const [at, dot] of dots.entries()) {
      const [x, y] = [Math.max(0, left) + at % width, top + Math.floor(at / width)];
      if (dot >= levels / 2) bitmap[y * stride + (x >> 3)]! |= 0x80 >> (x & 7);
    }
    return { label, width: widths[index]!, bitmap };
  });
  return { assets, font: { credit, height, stride, glyphs: cells, ranges, fallback } };
}
