import type { Font } from "./assets.ts";
import { FULL_INK, type Glyph } from "./labels.ts";
import { hexAt } from "./shapes.ts";

/** How much ink a dot of a glyph has, from 0 to FULL_INK. */
export function inkAt(font: Font, glyph: Glyph, x: number, y: number): number {
  // #if WITH_SHADES
  if (font.depth > 1) return hexAt(glyph[3], 2 * x * font.stride + y, 1);
  // #endif
  const dots = hexAt(glyph[3], x * font.stride + (y >> 3), 2);
  return dots & 0x80 >> y % 8 ? FULL_INK : 0;
}

export function bitAt(rows: string[], x: number, y: number): number {
  return hexAt(rows[y]!, x >> 3, 2) & 0x80 >> x % 8;
}

// #if !WITH_GREY
export function pixelAt(rows: string[], x: number, y: number): number {
  return hexAt(rows[y]!, x, 4);
}
// #endif
