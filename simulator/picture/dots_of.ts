import type { CharacterGlass, Glass, PixelGlass } from "../glass.ts";
import type { RomFont } from "./rom_font.ts";

/** A glass dot by dot. Colours are 0xRRGGBB. */
export interface Dots {
  width: number;
  height: number;
  /** Row by row from the top left. */
  colors: number[];
  /** Which dots stand out from the background, for a picture without colour. */
  marked: boolean[];
  /** The colour between and around the dots. */
  background: number;
}

const CELL = { width: 5, height: 8 };
const FULL_ROW = 0x1F;
const FIRST_ROM_CODE = 16;
const GLYPH_SLOTS = 8;
/** A spec does not give the colours of its glass, so these stand for all modules of a family. */
const PALETTES = {
  character: { background: 0x9CC43C, blank: 0x8FB735, marked: 0x16240C },
  monochrome: { background: 0x05070A, blank: 0x0D1117, marked: 0xDFF3FF },
};
/** How much of the brightness is left without the backlight. Colour glass reflects next to none. */
const UNLIT = { character: 0.45, monochrome: 0.45, color: 0.08 };
const MARKED_BRIGHTNESS = 96;

/** What the eye sees. Cells are one dot apart, and a blinking cursor is drawn in its dark phase. */
export function dotsOf(glass: Glass, font: RomFont): Dots {
  const dots = glass.kind === "character" ? characterDots(glass, font) : pixelDots(glass);
  if (glass.backlight) return dots;
  const dim = (color: number): number =>
    rgbOf(channelsOf(color).map((level) => level * UNLIT[glass.kind]));
  const marked = glass.kind === "color" ? dots.marked.fill(false) : dots.marked;
  return { ...dots, marked, colors: dots.colors.map(dim), background: dim(dots.background) };
}

/** The red, green and blue of a colour. */
export function channelsOf(color: number): number[] {
  return [color >> 16, color >> 8 & 0xFF, color & 0xFF];
}

function rgbOf(channels: number[]): number {
  return channels.reduce((color, level) => color << 8 | Math.round(level), 0);
}

function characterDots(glass: CharacterGlass, font: RomFont): Dots {
  const palette = PALETTES.character;
  const width = glass.width * (CELL.width + 1) - 1;
  const height = glass.height * (CELL.height + 1) - 1;
  const colors = new Array<number>(width * height).fill(palette.background);
  for (let row = 0; row < glass.height; row++) {
    for (let column = 0; column < glass.width; column++) {
      cellRows(glass, font, column, row).forEach((dots, y) => {
        const left = (row * (CELL.height + 1) + y) * width + column * (CELL.width + 1);
        for (let x = 0; x < CELL.width; x++) {
          const isMarked = glass.on && (dots >> CELL.width - 1 - x & 1) === 1;
          colors[left + x] = isMarked ? palette.marked : palette.blank;
        }
      });
    }
  }
  const marked = colors.map((color) => color === palette.marked);
  return { width, height, colors, marked, background: palette.background };
}

function cellRows(glass: CharacterGlass, font: RomFont, column: number, row: number): number[] {
  const code = glass.cells[row]![column]!;
  const chip = Math.floor(row * glass.glyphs.length / glass.height);
  const rows = code < FIRST_ROM_CODE
    ? glass.glyphs[chip]![code % GLYPH_SLOTS]!
    : font.shapes[code]!;
  const cursor = glass.cursors.find((at) => at.column === column && at.row === row);
  return rows.map((dots, y) => {
    return cursor?.blink || (cursor?.underline && y === CELL.height - 1) ? FULL_ROW : dots;
  });
}

function pixelDots({ kind, width, height, on, pixels }: PixelGlass): Dots {
  const shown = Array.from(pixels, (pixel) => on ? pixel : 0);
  if (kind === "monochrome") {
    const { background, blank, marked } = PALETTES.monochrome;
    const colors = shown.map((pixel) => pixel ? marked : blank);
    return { width, height, colors, marked: shown.map(Boolean), background };
  }
  const colors = shown.map((pixel) => {
    return rgbOf([(pixel >> 11) / 31, (pixel >> 5 & 63) / 63, (pixel & 31) / 31].map(toByte));
  });
  const marked = colors.map((color) => Math.max(...channelsOf(color)) >= MARKED_BRIGHTNESS);
  return { width, height, colors, marked, background: 0 };
}

function toByte(fraction: number): number {
  return fraction * 0xFF;
}
