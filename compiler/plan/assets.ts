/** Fonts and images as dots, before a family packs them for its bus. */
import type { CodeRange } from "./features.ts";

/**
 * One character. Its box is the smallest that holds its ink and has a `left` within a signed byte,
 * and is 0 by 0 if it has none.
 */
export interface Glyph {
  /** For the generated comment, such as "U+0041 A". */
  label: string;
  /** How far the pen moves. */
  advance: number;
  /** From the pen to the box. It is negative where the ink starts left of the pen. */
  left: number;
  /** From the top of the line to the box. The box is always inside the line. */
  top: number;
  width: number;
  height: number;
  /** Row by row from the top left, each from 0 for no ink to `levels - 1` for full ink. */
  dots: Uint8Array;
}

/** A font, cut down to the characters that the spec asks for. */
export interface PixelFont {
  /** Its key under `fonts`. The module's own `font` has none. */
  name?: string;
  /** Name and licence, for the generated comment. */
  credit: string;
  /** The built-in font's licence in full. It never comes from a user's file. */
  notice?: string;
  /** The height of a line, and the rows of it that are above the baseline. */
  height: number;
  ascent: number;
  /** 16 for an anti-aliased font. */
  levels: 2 | 16;
  glyphs: Glyph[];
  /** Code point to index in `glyphs`. */
  ranges: CodeRange[];
  /** The index of the glyph that stands for a character that the font lacks. */
  fallback: number;
}

/** An image at its final size. Both arrays go row by row from the top left. */
export interface PixelImage {
  /** Its key under `images`. */
  name: string;
  width: number;
  height: number;
  /** RGB565 on colour glass, 0 to 15 on grey, and 0 or 1 on monochrome. A mask has none. */
  colors?: Uint16Array;
  /** 1 where a pixel is drawn. An image that is drawn everywhere has none; a mask always has. */
  drawn?: Uint8Array;
}

/** What a pixel driver can draw from flash. */
export interface Assets {
  /** The module's own font comes first. */
  fonts: [PixelFont, ...PixelFont[]];
  images: PixelImage[];
}
