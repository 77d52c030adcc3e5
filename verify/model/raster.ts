/** What the model's shapes, text and images are drawn on. */
import type { Box } from "../calls/script.ts";

/** The size of the picture in the current rotation. */
export interface Size {
  width: number;
  height: number;
}

/** A picture. `plot` sets one point, which may lie outside it. */
export interface Raster extends Size {
  plot(x: number, y: number, color: number): void;
  /** On grey glass: a point's level so far, with which smooth text is blended. */
  levelAt?(x: number, y: number): number;
}

/** The colour of a point of a box, or nothing where the box is transparent. */
export type Shade = (column: number, row: number) => number | undefined;

/** Plots a box. Points outside the picture are skipped only to save time. */
export function plotBox(raster: Raster, [x, y, width, height]: Box, shade: Shade): void {
  for (let row = Math.max(0, -y); row < Math.min(height, raster.height - y); row++) {
    for (let column = Math.max(0, -x); column < Math.min(width, raster.width - x); column++) {
      const color = shade(column, row);
      if (color !== undefined) raster.plot(x + column, y + row, color);
    }
  }
}
