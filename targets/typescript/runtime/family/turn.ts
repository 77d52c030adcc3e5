import type { Box } from "./canvas.ts";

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
