import { type Box, clip } from "./canvas.ts";
import type { Patch } from "./shapes.ts";

declare const WIDTH: number, HEIGHT: number;

/** Where a box of the picture lies on the glass. */
export function turn([left, top, right, bottom]: Box, rotation: number): Box {
  if (rotation & 1) [left, top, right, bottom] = [top, left, bottom, right];
  if (rotation === 1 || rotation === 2) {
    [left, right] = [WIDTH - 1 - right, WIDTH - 1 - left];
  }
  if (rotation >= 2) [top, bottom] = [HEIGHT - 1 - bottom, HEIGHT - 1 - top];
  return [left, top, right, bottom];
}

/** Paints patches into a buffer of one bit a pixel. */
export function paintBits(
  buffer: { fill(box: Box, isSet: boolean): void },
  patches: Iterable<Patch>,
  rotation: number,
): void {
  for (const { rect, ink } of patches) {
    const box = clip(rect, rotation);
    if (!box) continue;
    if (typeof ink === "number") {
      buffer.fill(turn(box, rotation), ink !== 0);
      continue;
    }
    const [left, top, right, bottom] = box;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        buffer.fill(turn([x, y, x, y], rotation), ink(x, y) !== 0);
      }
    }
  }
}
