import type { Font } from "./assets.ts";
import { FULL_INK, type Glyph } from "./labels.ts";
import { hexAt } from "./shapes.ts";

/** How much ink a dot of a glyph has: 0 or FULL_INK. */
export function inkAt(_font: Font, glyph: Glyph, x: number, y: number): number {
  const [, , width, pages] = glyph;
  return hexAt(pages, (y >> 3) * width + x, 2) & 1 << y % 8 ? FULL_INK : 0;
}

export function bitAt(pages: string[], x: number, y: number): number {
  return hexAt(pages[y >> 3]!, x, 2) & 1 << y % 8;
}

export const pixelAt = bitAt;
