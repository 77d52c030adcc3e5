import type { Image } from "./assets.ts";
import { bitAt, pixelAt } from "./color_dots.ts";
import { dotRects, painted, type Patch, type Point, type Rect, type Size } from "./shapes.ts";

declare const WHITE: number;

/** An image in one colour, or else in its own. */
export function patchesOf(
  image: Image,
  [x, y]: Point,
  size: Size,
  color?: number,
): Iterable<Patch> {
  const { width, height, pixels, drawn } = image;
  if (!pixels && !drawn) throw new RangeError(`${image} is not an image`);
  const rect: Rect = [x, y, width, height];
  const rects = drawn
    ? dotRects(rect, size, (column, row) => bitAt(drawn, column, row) !== 0)
    : [rect];
  // #if WITH_COLOR
  if (!pixels && color === undefined) {
    throw new RangeError("a mask has no colours: call drawMask");
  }
  // #endif
  // #if WITH_GREY
  if (!pixels) color ??= WHITE;
  // #endif
  if (!pixels || color !== undefined) {
    return painted(drawn ? "stroke" : "area", rects, color ?? 1);
  }
  return painted("area", rects, (left, top) => {
    return pixelAt(pixels, left - x, top - y);
  });
}

/** The same as one patch, in which what is transparent is 0. */
export function wholePatchOf(
  image: Image,
  [x, y]: Point,
  color?: number,
): Iterable<Patch> {
  const { width, height, pixels, drawn } = image;
  if (!pixels && !drawn) throw new RangeError(`${image} is not an image`);
  return painted("area", [[x, y, width, height]], (left, top) => {
    if (drawn && !bitAt(drawn, left - x, top - y)) return 0;
    return color ?? (pixels ? pixelAt(pixels, left - x, top - y) : 1);
  });
}
