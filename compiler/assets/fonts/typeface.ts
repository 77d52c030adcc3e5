/** One character's dots. `left` and `top` are from the pen, which rests on the baseline. */
export interface Shape {
  advance: number;
  left: number;
  /** The rows of the box that are above the baseline. */
  top: number;
  width: number;
  height: number;
  /** Row by row from the top left, each 0 for no ink. */
  dots: Uint8Array;
}

/** A whole font, before it is cut down. */
export interface Typeface {
  credit: string;
  /** The text that its licence wants kept with every copy, if lcdgen has it. */
  notice?: string;
  /** The rows of a line of text above the baseline, and below it. */
  ascent: number;
  descent: number;
  /** What a user who misses a character should know. */
  hint?: string;
  has(point: number): boolean;
  /** Draws a character that the font has. It may throw an `AssetError`. */
  draw(point: number): Shape;
}

/** The same dots in the smallest box that holds their ink. */
export function cropped(shape: Shape): Shape {
  let [first, last, top, bottom] = [Infinity, -1, Infinity, -1];
  for (let at = 0; at < shape.dots.length; at++) {
    if (shape.dots[at] === 0) continue;
    const x = at % shape.width;
    bottom = (at - x) / shape.width;
    [first, last, top] = [Math.min(first, x), Math.max(last, x), Math.min(top, bottom)];
  }
  if (last < 0) return blank(shape.advance);
  const [width, height] = [last - first + 1, bottom - top + 1];
  const dots = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = (top + y) * shape.width + first;
    dots.set(shape.dots.subarray(start, start + width), y * width);
  }
  return { ...shape, left: shape.left + first, top: shape.top - top, width, height, dots };
}

/** A character without ink. */
export function blank(advance: number): Shape {
  return { advance, left: 0, top: 0, width: 0, height: 0, dots: new Uint8Array(0) };
}
