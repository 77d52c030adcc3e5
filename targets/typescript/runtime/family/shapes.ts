import { lookUp } from "../common/look_up.ts";

declare const FONT: [width: number, bitmap: number[]][];
declare const FONT_HEIGHT: number, FONT_STRIDE: number;

/** A rectangle. Every shape is painted as a series of them. */
export type Rect = [x: number, y: number, width: number, height: number];

/** Bresenham's line, a straight stretch at a time. */
export function* lineRects(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): Iterable<Rect> {
  const dx = Math.abs(x1 - x0);
  const dy = Math.abs(y1 - y0);
  let error = dx - dy;
  let [x, y, fromX, fromY] = [x0, y0, x0, y0];
  while (x !== x1 || y !== y1) {
    const movesX = 2 * error >= -dy;
    const movesY = 2 * error <= dx;
    const nextX = movesX ? x + Math.sign(x1 - x0) : x;
    const nextY = movesY ? y + Math.sign(y1 - y0) : y;
    error += (movesY ? dx : 0) - (movesX ? dy : 0);
    if (movesX && movesY) {
      yield between(fromX, fromY, x, y);
      [fromX, fromY] = [nextX, nextY];
    }
    [x, y] = [nextX, nextY];
  }
  yield between(fromX, fromY, x, y);
}

function between(x0: number, y0: number, x1: number, y1: number): Rect {
  const width = Math.abs(x1 - x0) + 1;
  const height = Math.abs(y1 - y0) + 1;
  return [Math.min(x0, x1), Math.min(y0, y1), width, height];
}

export function outlineRects([x, y, width, height]: Rect): Rect[] {
  if (width <= 2 || height <= 2) return [[x, y, width, height]];
  return [
    [x, y, width, 1],
    [x, y + height - 1, width, 1],
    [x, y + 1, 1, height - 2],
    [x + width - 1, y + 1, 1, height - 2],
  ];
}

/** Each stretch of 1 bits in the rows of a bitmap. */
export function* bitmapRects(
  [x, y, width, height]: Rect,
  bitmap: ArrayLike<number>,
  stride: number,
): Iterable<Rect> {
  for (let row = 0; row < height && width > 0; row++) {
    let length = 0;
    for (let at = 0; at <= width; at++) {
      const byte = at < width ? bitmap[row * stride + (at >> 3)]! : 0;
      if (byte & (0x80 >> (at & 7))) {
        length++;
      } else if (length > 0) {
        yield [x + at - length, y + row, length, 1];
        length = 0;
      }
    }
  }
}

export function* textRects(
  x: number,
  y: number,
  lines: string[],
): Iterable<Rect> {
  for (const [index, line] of lines.entries()) {
    const top = y + index * FONT_HEIGHT;
    let left = x;
    for (const character of line) {
      const [width, bitmap] = FONT[lookUp(character)]!;
      yield* bitmapRects([left, top, width, FONT_HEIGHT], bitmap, FONT_STRIDE);
      left += width;
    }
  }
}
