/** What the eye sees. A glass is a copy: later traffic does not change it. */
import type { PixelFamily } from "../dsl/families.ts";

interface AnyGlass {
  /** In cells or pixels. */
  width: number;
  height: number;
  /** The picture shows. When false, the cells or pixels are those that would. */
  on: boolean;
  /** Why the glass is dark or badly driven, such as "D is 0, not 1". */
  problems: string[];
  /** True where the host has no switch for it. */
  backlight: boolean;
  /** Of an RGB backlight that has been set: red, green and blue, each to 255. */
  backlightColor?: number[];
  contrast?: number;
}

/** A cell that the cursor marks. */
export interface Cursor {
  column: number;
  row: number;
  underline: boolean;
  blink: boolean;
}

/** A character display. */
export interface CharacterGlass extends AnyGlass {
  kind: "character";
  /** Character codes by row and column, after any shift. */
  cells: number[][];
  /**
   * For each controller, 8 glyphs of 8 rows, or 4 of 11 in the 5x10 font. The second controller
   * drives the lower half.
   */
  glyphs: number[][][];
  /** Empty when no cursor shows. Two controllers may show one each. */
  cursors: Cursor[];
}

/** A pixel display. */
export interface PixelGlass extends AnyGlass {
  kind: PixelFamily;
  /** Row by row from the top left: RGB565, greys from 0 to 15, or 0 and 1. */
  pixels: Uint16Array;
}

/** Any display. */
export type Glass = CharacterGlass | PixelGlass;
