import type { CharacterGlass, Glass, PixelGlass } from "../glass.ts";
import { glyphAt } from "./glyph_at.ts";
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

const CELL_WIDTH = 5;
const FULL_ROW = 0x1F;
/** The brightness that daylight gives glass, in a colour that its backlight lacks. */
const AMBIENT = 0x40;

/** What the eye sees. Cells are one dot apart, and a blinking cursor is drawn in its dark phase. */
export function dotsOf(glass: Glass, font: RomFont): Dots {
  const dots = glass.kind === "character" ? characterDots(glass, font) : pixelDots(glass);
  if (glass.backlight) return glass.backlightColor ? tinted(dots, glass.backlightColor) : dots;
  const { unlit } = LOOKS[glass.kind];
  const dim = (color: number): number => rgbOf(channelsOf(color).map((level) => level * unlit));
  const marked = unlit < LEAST_VISIBLE ? dots.marked.fill(false) : dots.marked;
  return { ...dots, marked, colors: dots.colors.map(dim), background: dim(dots.background) };
}

/** Grey glass in front of a coloured light. */
function tinted(dots: Dots, light: number[]): Dots {
  const brightest = Math.max(...channelsOf(dots.background));
  const tint = (color: number): number => {
    const clearness = Math.max(...channelsOf(color)) / brightest;
    return rgbOf(light.map((level) => clearness * (AMBIENT + level * (1 - AMBIENT / 0xFF))));
  };
  return { ...dots, colors: dots.colors.map(tint), background: tint(dots.background) };
}

function characterDots(glass: CharacterGlass, font: RomFont): Dots {
  const look = LOOKS.character;
  const cellHeight = cellHeightOf(glass);
  const width = glass.width * (CELL_WIDTH + 1) - 1;
  const height = glass.height * (cellHeight + 1) - 1;
  const colors = new Array<number>(width * height).fill(look.background);
  for (let row = 0; row < glass.height; row++) {
    for (let column = 0; column < glass.width; column++) {
      cellRows(glass, font, column, row).forEach((dots, y) => {
        const left = (row * (cellHeight + 1) + y) * width + column * (CELL_WIDTH + 1);
        for (let x = 0; x < CELL_WIDTH; x++) {
          const isMarked = glass.on && (dots >> CELL_WIDTH - 1 - x & 1) === 1;
          colors[left + x] = look.colorOf(Number(isMarked));
        }
      });
    }
  }
  const marked = colors.map(look.isMarked);
  return { width, height, colors, marked, background: look.background };
}

/** The glass is taken to have all the rows that the selected font drives. */
function cellHeightOf({ glyphs }: CharacterGlass): number {
  return glyphs[0]![0]!.length;
}

function cellRows(glass: CharacterGlass, font: RomFont, column: number, row: number): number[] {
  const rows = glyphAt(glass, column, row)?.rows ?? font.shapes[glass.cells[row]![column]!]!;
  const cursor = glass.cursors.find((at) => at.column === column && at.row === row);
  const cellHeight = cellHeightOf(glass);
  return Array.from({ length: cellHeight }, (_, y) => {
    return cursor?.blink || (cursor?.underline && y === cellHeight - 1) ? FULL_ROW : rows[y] ?? 0;
  });
}

function pixelDots({ kind, width, height, on, pixels }: PixelGlass): Dots {
  const { background, colorOf, isMarked } = LOOKS[kind];
  const colors = Array.from(pixels, (pixel) => colorOf(on ? pixel : 0));
  return { width, height, colors, marked: colors.map(isMarked), background };
}
