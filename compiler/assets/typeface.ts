/** One character's dots. `left` and `bottom` are from the pen, which rests on the baseline. */
export interface Shape {
  advance: number;
  left: number;
  bottom: number;
  /** From the top, each a string of 0 and 1 of the same length. */
  rows: string[];
}

/** A whole font, before it is cut down. */
export interface Typeface {
  credit: string;
  /** The rows of a line of text above the baseline, and below it. */
  ascent: number;
  descent: number;
  /** By code point. */
  shapes: Map<number, Shape>;
}
