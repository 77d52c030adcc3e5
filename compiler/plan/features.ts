/** What the plans of several families hold. */
import type { Operation, Sequence } from "./sequence.ts";

/** Code points `first` to `last` map to `code` and onwards. Tables are sorted by `first`. */
export interface CodeRange {
  first: number;
  last: number;
  code: number;
}

/** Takes `level`, from 0 to `max`. */
export interface Contrast {
  max: number;
  operation: Operation;
}

/** A bitmap font, cut down to the characters that the spec asks for. */
export interface Font {
  /** Name and licence, for the generated comment. */
  credit: string;
  height: number;
  /** Bytes in a row of every glyph. */
  stride: number;
  /** `width` is also the advance. `bitmap` has `height` rows, leftmost pixel in the top bit. */
  glyphs: { label: string; width: number; bitmap: number[] }[];
  /** Code point to index in `glyphs`. */
  ranges: CodeRange[];
  fallback: number;
}

/** Both sequences are relative to the glass: `off` gives true colours. */
export interface Inversion {
  on: Sequence;
  off: Sequence;
}
