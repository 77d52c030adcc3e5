/** Which points text covers, worked out from a font's dots as they were before packing. */
import type { Assets, Glyph, PixelFont } from "../../compiler/plan/assets.ts";
import { ALIGNMENTS, type Style, type Text, type Typeface } from "../calls/script.ts";
import { decodeUtf8 } from "./decode_utf8.ts";
import { plotBox, type Raster } from "./raster.ts";

/** The largest scale that a driver takes. */
export const SCALE_MAX = 64;
const FULL_INK = 15;
const HALF_INK = 8;
const WHITE_LEVEL = 15;
/** The shift and the mask of red, green and blue. */
const CHANNELS = [[11, 0x1F], [5, 0x3F], [0, 0x1F]] as const;

/** Whether a driver must take a style. */
export function isGoodStyle({ scale = 1, align = "left", width = 0 }: Style): boolean {
  return scale <= SCALE_MAX && ALIGNMENTS.includes(align) && width >= 0;
}

/** The width of a text's longest line. */
export function labelWidth(assets: Assets, text: Text, { font, scale = 1 }: Typeface): number {
  return scale * Math.max(...linesOf(text, fontNamed(assets, font)).map(advanceOf));
}

/** Plots a label. An opaque one plots each of its points once. */
export function plotLabel(
  raster: Raster,
  assets: Assets,
  [x, y, text, style]: [x: number, y: number, text: Text, style: Style],
): void {
  const { color, background, scale = 1, align = "left", width = 0 } = style;
  const font = fontNamed(assets, style.font);
  const height = scale * font.height;
  const mix = raster.levelAt ? blendGreys : blend;
  for (const [index, glyphs] of linesOf(text, font).entries()) {
    const top = y + index * height;
    const length = scale * advanceOf(glyphs);
    const start = x + Math.trunc((width - length) * ALIGNMENTS.indexOf(align) / 2);
    if (background === undefined) {
      const plot: Raster["plot"] = (x, y, ink) => {
        if (raster.levelAt) raster.plot(x, y, mix(color, raster.levelAt(x, y), ink));
        else if (ink >= HALF_INK) raster.plot(x, y, color);
      };
      plotInk({ ...raster, plot }, font, glyphs, [start, top, scale]);
      continue;
    }
    const inks = new Map<number, number>();
    const plot: Raster["plot"] = (x, y, ink) => inks.set(y * raster.width + x, ink);
    plotInk({ ...raster, plot }, font, glyphs, [start, top, scale]);
    const left = Math.min(x, start);
    const right = Math.max(x + width, start + length);
    plotBox(raster, [left, top, right - left, height], (column, row) => {
      return mix(color, background, inks.get((top + row) * raster.width + left + column) ?? 0);
    });
  }
}

/** The glyph that shows for a character. */
export function glyphOf(character: string, font: PixelFont): Glyph {
  const point = character.codePointAt(0) ?? 0;
  const range = font.ranges.find(({ first, last }) => first <= point && point <= last);
  return font.glyphs[range ? range.code + point - range.first : font.fallback]!;
}

/** Plots the dots of a line that have ink, with their ink from 1 to 15 in place of a colour. */
function plotInk(
  raster: Raster,
  { levels }: PixelFont,
  glyphs: Glyph[],
  [x, y, scale]: [x: number, y: number, scale: number],
): void {
  for (const { advance, left, top, width, height, dots } of glyphs) {
    const [boxX, boxY] = [x + scale * left, y + scale * top];
    plotBox(raster, [boxX, boxY, scale * width, scale * height], (column, row) => {
      const dot = dots[Math.floor(row / scale) * width + Math.floor(column / scale)]!;
      return dot === 0 ? undefined : dot * FULL_INK / (levels - 1);
    });
    x += scale * advance;
  }
}

function blend(color: number, background: number, ink: number): number {
  return CHANNELS.reduce((pixel, [shift, mask]) => {
    const sum = (color >> shift & mask) * ink + (background >> shift & mask) * (FULL_INK - ink);
    return pixel | Math.floor((sum + 7) / FULL_INK) << shift;
  }, 0);
}

/** A level above white is white, and levels mix as the blue of a colour does. */
function blendGreys(color: number, background: number, ink: number): number {
  return blend(Math.min(color, WHITE_LEVEL), Math.min(background, WHITE_LEVEL), ink);
}

/** One of the spec's `fonts`, or with no name its `font`. */
export function fontNamed({ fonts }: Assets, name: string | undefined): PixelFont {
  return fonts.find((font) => font.name === name)!;
}

function linesOf(text: Text, font: PixelFont): Glyph[][] {
  return decodeUtf8(text).replaceAll("\r", "").split("\n")
    .map((line) => [...line].map((character) => glyphOf(character, font)));
}

function advanceOf(glyphs: Glyph[]): number {
  return glyphs.reduce((sum, glyph) => sum + glyph.advance, 0);
}
