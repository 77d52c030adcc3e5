/** Which points each drawing call covers, worked out in the plainest way. */
import type { Assets, PixelImage } from "../../compiler/plan/assets.ts";
import type { Box, Call, Corners } from "../calls/script.ts";
import { plotLabel } from "./labels.ts";
import { plotBox, type Raster, type Shade } from "./raster.ts";

/** A panel takes this as its brightest colour. */
const WHITE = 0xFFFF;

/** Plots every point of a drawing call. */
export function draw(call: Call, raster: Raster, assets: Assets): void {
  switch (call[0]) {
    case "fill":
      return plotBox(raster, [0, 0, raster.width, raster.height], () => call[1]);
    case "draw_pixel":
      return raster.plot(call[1], call[2], call[3]);
    case "draw_line":
      return line(call[1], call[2], call[3], call[4], (x, y) => raster.plot(x, y, call[5]));
    case "fill_rect":
    case "draw_rect":
      return plotRounded(raster, boxOf(call), 0, call[5], call[0] === "fill_rect");
    case "fill_round_rect":
    case "draw_round_rect": {
      const fitting = Math.floor((Math.min(call[3], call[4]) - 1) / 2);
      const radius = Math.max(0, Math.min(call[5], fitting));
      return plotRounded(raster, boxOf(call), radius, call[6], call[0] === "fill_round_rect");
    }
    case "fill_circle":
    case "draw_circle": {
      const [name, x, y, radius, color] = call;
      const box: Box = [x - radius, y - radius, 2 * radius + 1, 2 * radius + 1];
      return plotRounded(raster, box, radius, color, name === "fill_circle");
    }
    case "draw_triangle":
      return edges(call.slice(1, 7) as Corners, (x, y) => raster.plot(x, y, call[7]));
    case "fill_triangle":
      return fillTriangle(raster, call.slice(1, 7) as Corners, call[7]);
    case "blit":
      return plotBox(raster, boxOf(call), (column, row) => call[5][row * call[3] + column]);
    case "draw_bitmap":
      return plotBox(raster, boxOf(call), bits(call[5], Math.ceil(call[3] / 8), call[6]));
    case "draw_text":
      return plotLabel(raster, assets, [call[1], call[2], call[3], { color: call[4] }]);
    case "draw_label":
      return plotLabel(raster, assets, [call[1], call[2], call[3], call[4]]);
    case "draw_image":
    case "draw_mask": {
      const { width, height, colors, drawn } = imageNamed(assets, call[3]);
      return plotBox(raster, [call[1], call[2], width, height], (column, row) => {
        const at = row * width + column;
        return drawn?.[at] === 0 ? undefined : call[4] ?? colors?.[at] ?? WHITE;
      });
    }
  }
}

/** The image with that key under `images`. */
export function imageNamed({ images }: Assets, name: string): PixelImage {
  return images.find((image) => image.name === name)!;
}

function boxOf([, x, y, width, height]: [string, ...Box, ...unknown[]]): Box {
  return [x, y, width, height];
}

/** A box whose corners are quarters of a disc. Its outline is what has a neighbour outside it. */
function plotRounded(
  raster: Raster,
  box: Box,
  radius: number,
  color: number,
  isFilled: boolean,
): void {
  const [, , width, height] = box;
  const beyond = (at: number, size: number): number =>
    Math.max(0, radius - at, at - (size - 1 - radius));
  const holds = (column: number, row: number): boolean => {
    const [x, y] = [beyond(column, width), beyond(row, height)];
    return x + y === 0 || x * x + y * y - Math.max(x, y) < radius * radius;
  };
  plotBox(raster, box, (x, y) => {
    if (!holds(x, y)) return undefined;
    if (isFilled) return color;
    const isInner = holds(x - 1, y) && holds(x + 1, y) && holds(x, y - 1) && holds(x, y + 1);
    return isInner ? undefined : color;
  });
}

function fillTriangle(raster: Raster, corners: Corners, color: number): void {
  const rows = new Map<number, [left: number, right: number]>();
  edges(corners, (x, y) => {
    const [left, right] = rows.get(y) ?? [x, x];
    rows.set(y, [Math.min(left, x), Math.max(right, x)]);
  });
  for (const [y, [left, right]] of rows) {
    plotBox(raster, [left, y, right - left + 1, 1], () => color);
  }
}

function edges([x0, y0, x1, y1, x2, y2]: Corners, visit: (x: number, y: number) => void): void {
  line(x0, y0, x1, y1, visit);
  line(x1, y1, x2, y2, visit);
  line(x2, y2, x0, y0, visit);
}

function bits(bitmap: number[], stride: number, color: number): Shade {
  return (column, row) => {
    const byte = bitmap[row * stride + (column >> 3)] ?? 0;
    return byte & (0x80 >> column % 8) ? color : undefined;
  };
}

function line(
  x: number,
  y: number,
  endX: number,
  endY: number,
  visit: (x: number, y: number) => void,
): void {
  const [spanX, spanY] = [Math.abs(endX - x), Math.abs(endY - y)];
  const [stepX, stepY] = [Math.sign(endX - x), Math.sign(endY - y)];
  let error = spanX - spanY;
  visit(x, y);
  while (x !== endX || y !== endY) {
    const doubled = 2 * error;
    if (doubled >= -spanY) {
      error -= spanY;
      x += stepX;
    }
    if (doubled <= spanX) {
      error += spanX;
      y += stepY;
    }
    visit(x, y);
  }
}
