/**
 * Fonts and images in the form that a family's bus wants.
 *
 * On colour and grey glass, dots go in strips with the first in the top bits of a byte, and each
 * strip starts a new byte. The strips of a glyph are its columns, and those of an image are its rows.
 * On monochrome glass, both go in pages: a byte is 8 dots of a column, with bit 0 on top.
 */
import type { CodeRange } from "./features.ts";

/** Where a glyph's columns lie, from the pen. */
export interface Metrics {
  advance: number;
  left: number;
  width: number;
}

/** One glyph. It has `width * stride` bytes, from `offset` on in those of its font. */
export interface PackedGlyph extends Metrics {
  label: string;
  offset: number;
  bytes: number[];
}

/** A font whose glyphs all hold the same rows of the line: those that any of them inks. */
export interface PackedFont {
  /** The module's own font has none. */
  name?: string;
  credit: string;
  height: number;
  ascent: number;
  /** The first row of the line that is stored, and how many are. */
  top: number;
  rows: number;
  /** Bits in a dot. */
  depth: 1 | 4;
  /** Bytes in a column. */
  stride: number;
  /** The most columns by which a glyph's ink leaves its advance, on either side. */
  overhang: number;
  /** Present where all glyphs have the same metrics, so that they need no table. */
  shared?: Metrics;
  glyphs: PackedGlyph[];
  ranges: CodeRange[];
  /** The printable ASCII characters in a row whose glyphs are those from 0 on. They need no search. */
  ascii: { first: number; count: number };
  fallback: number;
}

/** An image. It has colours, or `drawn`, or both. */
export interface PackedImage {
  name: string;
  width: number;
  height: number;
  /** RGB565 pixels row by row, or on other glass the bytes of its strips or pages. Transparent is 0. */
  colors?: number[];
  /** A bit for each pixel that is drawn. */
  drawn?: number[];
}

/** What a driver holds. */
export interface PackedAssets {
  /** The module's own font comes first. */
  fonts: [PackedFont, ...PackedFont[]];
  images: PackedImage[];
  /** The largest scale of a label. With it, any glyph near the glass has 16-bit positions. */
  maxScale: number;
}
