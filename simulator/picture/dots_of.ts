import type { CharacterGlass, Glass, PixelGlass } from "../glass.ts";
import { channelsOf, LEAST_VISIBLE, LOOKS, rgbOf } from "./looks.ts";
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

/** What the eye sees. Cells are one dot apart, and a blinking cursor is drawn in its dark phase. */
export function dotsOf(glass: Glass, font: RomFont): Dots {
  const dots = glass.kind === "character" ? characterDots(glass, font) : pixelDots(glass);
  if (glass.backlight) return dots;
  const { unlit } = LOOKS[glass.kind];
  const dim = (color: number): number => rgbOf(channelsOf(color).map((level) => level * unlit));
  const marked = unlit < LEAST_VISIBLE ? dots.marked.fill(false) : dots.marked;
  return { ...dots, marked, colors: dots.colors.map(dim), background: dim(dots.background) };
}

function characterDots(glass: CharacterGlass, font: RomFont): Dots {
  const look = LOOKS.character;
  const width = glass.width * (CELL.width + 1) - 1;
  const height = glass.height * (CELL.height + 1) - 1;
  const colors = new Array<number>(width * height).fill(look.background);
  for (let row = 0; row < glass.height; row++) {
    for (let column = 0; column < glass.width; column++) {
      cellRows(glass, font, column, row).forEach((dots, y) => {
        const left = (row * (CELL.height + 1) + y) * width + column * (CELL.width + 1);
        for (let x = 0; x < CELL.width; x++) {
          const isMarked = glass.on && (dots >> CELL.width - 1 - x & 1) === 1;
          colors[left + x] = look.colorOf(Number(isMarked));
        }
      });
    }
  }
  const marked = colors.map(look.isMarked);
  return { width, height, colors, marked, background: look.background };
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
  const { background, colorOf, isMarked } = LOOKS[kind];
  const colors = Array.from(pixels, (pixel) => colorOf(on ? pixel : 0));
  return { width, height, colors, marked: colors.map(isMarked), background };
}
