import { checkRange } from "../common/errors.ts";
import { linesOf } from "../common/look_up.ts";
import type { Font, Style, Typeface } from "./assets.ts";
import { inkAt } from "./color_dots.ts";
import { mix } from "./grey_frame.ts";
import { type Patch, type Rect, type Size, stretches } from "./shapes.ts";

declare const DEFAULT_FONT: Font, SCALE_MAX: number;

export type Glyph = Font["glyphs"][number];

/** A line of text in its place. */
interface Line extends Required<Typeface> {
  x: number;
  y: number;
  glyphs: Glyph[];
}

const ALIGNMENTS = ["left", "center", "right"];
export const FULL_INK = 15;

function withDefaults(typeface: Typeface): Required<Typeface> {
  const { font = DEFAULT_FONT, scale = 1 } = typeface;
  checkRange("scale", scale, 0, SCALE_MAX);
  if (!font.glyphs) throw new RangeError(`${font} is not a font`);
  return { font, scale: scale || 1 };
}

/** The glyphs of each line, and its width in pixels. */
export function typeset(
  text: string | number,
  typeface: Typeface,
): [glyphs: Glyph[], width: number][] {
  const { font, scale } = withDefaults(typeface);
  return linesOf(text).map((line) => {
    const glyphs = [...line].map((character) => glyphOf(character, font));
    return [glyphs, scale * glyphs.reduce((sum, [next]) => sum + next, 0)];
  });
}

function glyphOf(character: string, font: Font): Glyph {
  const point = character.codePointAt(0)!;
  for (const [first, last, code] of font.ranges) {
    if (point < first) break;
    if (point <= last) return font.glyphs[code + point - first]!;
  }
  return font.glyphs[font.fallback]!;
}

export function labelPatches(
  x: number,
  y: number,
  text: string | number,
  style: Style,
  size: Size,
): Patch[] {
  const { color, background, align = "left", width = 0 } = style;
  const { font, scale } = withDefaults(style);
  checkRange("color", color, 0, 0xFFFF);
  checkRange("background", background ?? 0, 0, 0xFFFF);
  checkRange("width", width, 0, 32767);
  if (!ALIGNMENTS.includes(align)) {
    throw new RangeError(`align must be left, center or right, not ${align}`);
  }
  const height = scale * font.height;
  return typeset(text, style).flatMap(([glyphs, length], index): Patch[] => {
    const top = y + index * height;
    if (top + height <= 0 || top >= size[1]) return [];
    const shift = Math.trunc((width - length) * ALIGNMENTS.indexOf(align) / 2);
    const line = { x: x + shift, y: top, glyphs, font, scale };
    if (background === undefined) return [...inkPatches(line, color, size)];
    const left = Math.min(x, line.x);
    const rect: Rect = [left, top, Math.max(width, length), height];
    const ink = opaqueInk(line, shadesOf(color, background), size);
    return [{ kind: "label", rect, ink }];
  });
}

/** The glyphs that may have ink in the picture, and where their dots start. */
function* placed(line: Line, size: Size): Iterable<[Glyph, number]> {
  let { x } = line;
  for (const glyph of line.glyphs) {
    const [advance, left, width] = glyph;
    const start = x + line.scale * left;
    if (start < size[0] && start + line.scale * width > 0) yield [glyph, start];
    x += line.scale * advance;
  }
}

// #if WITH_GREY
/** Each dot that has ink, to be laid over what is there. */
// #else
/** Each stretch of a column whose dots have half of the ink or more. */
// #endif
function* inkPatches(line: Line, ink: number, size: Size): Iterable<Patch> {
  const { font, scale } = line;
  const y = line.y + scale * font.top;
  for (const [glyph, x] of placed(line, size)) {
    const [, , width] = glyph;
    // #if WITH_FAST_WRITE
    const isPlain = font.depth === 1 && x >= 0 && y >= 0 &&
      x + scale * width <= size[0] && y + scale * font.rows <= size[1];
    // #endif
    for (let column = 0; column < width; column++) {
      // #if WITH_GREY
      for (let row = 0; row < font.rows; row++) {
        const cover = inkAt(font, glyph, column, row);
        const rect: Rect = [x + scale * column, y + scale * row, scale, scale];
        if (cover > 0) yield { kind: "stroke", rect, ink, cover };
      }
      // #else
      const isInked = (row: number): boolean => {
        return 2 * inkAt(font, glyph, column, row) > FULL_INK;
      };
      const left = x + scale * column;
      for (const [row, length] of stretches(0, font.rows, isInked)) {
        const rect: Rect = [left, y + scale * row, scale, scale * length];
        // #if WITH_FAST_WRITE
        yield { kind: isPlain ? "stroke" : "area", rect, ink };
        // #else
        yield { kind: "stroke", rect, ink };
        // #endif
      }
      // #endif
    }
  }
}

/** The colour of each point of an opaque line. A later glyph's ink wins. */
function opaqueInk(line: Line, shades: number[], size: Size): Patch["ink"] {
  const { font, scale } = line;
  const first = Math.floor(-line.x / scale);
  const columnAt = (x: number): number => {
    return Math.floor((x - line.x) / scale) - first;
  };
  const inks = new Uint8Array((columnAt(size[0]) + 1) * font.height);
  for (const [glyph, x] of placed(line, size)) {
    for (let column = 0; column < glyph[2]; column++) {
      const start = (columnAt(x) + column) * font.height + font.top;
      for (let row = 0; row < font.rows; row++) {
        const ink = inkAt(font, glyph, column, row);
        if (ink > 0) inks[start + row] = ink;
      }
    }
  }
  return (x, y) => {
    const row = Math.floor((y - line.y) / scale);
    return shades[inks[columnAt(x) * font.height + row]!]!;
  };
}

/** The colour for each amount of ink. */
function shadesOf(color: number, background: number): number[] {
  const shades = new Array<number>(FULL_INK + 1).fill(color);
  shades[0] = background;
  // #if WITH_SHADES && WITH_GREY
  for (let ink = 1; ink < FULL_INK; ink++) {
    shades[ink] = mix(color, background, ink);
  }
  // #elif WITH_SHADES
  for (let ink = 1; ink < FULL_INK; ink++) {
    const mixed = (shift: number, mask: number): number => {
      const [from, to] = [background >> shift & mask, color >> shift & mask];
      return Math.round(from + (to - from) * ink / FULL_INK) << shift;
    };
    shades[ink] = mixed(11, 0x1F) | mixed(5, 0x3F) | mixed(0, 0x1F);
  }
  // #endif
  return shades;
}
