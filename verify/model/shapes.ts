/** Which points each drawing call covers, worked out in the plainest way. */
import type { Font } from "../../compiler/plan/features.ts";
import type { Call } from "../calls/script.ts";
import { decodeUtf8 } from "./decode_utf8.ts";

/** Sets one point, which may lie outside the glass. */
export type Plot = (x: number, y: number, color: number) => void;

/** The size of the picture in the current rotation. */
export interface Size {
  width: number;
  height: number;
}

/** Plots every point of a drawing call. */
export function draw(call: Call, size: Size, font: Font, plot: Plot): void {
  // Points far outside are skipped only to save time: `plot` does the clipping.
  const box = (x: number, y: number, width: number, height: number, shade: Shade): void => {
    for (let row = Math.max(0, -y); row < Math.min(height, size.height - y); row++) {
      for (let column = Math.max(0, -x); column < Math.min(width, size.width - x); column++) {
        const color = shade(column, row);
        if (color !== undefined) plot(x + column, y + row, color);
      }
    }
  };
  switch (call[0]) {
    case "fill":
      box(0, 0, size.width, size.height, () => call[1]);
      break;
    case "draw_pixel":
      plot(call[1], call[2], call[3]);
      break;
    case "draw_line":
      line(call[1], call[2], call[3], call[4], (x, y) => plot(x, y, call[5]));
      break;
    case "fill_rect":
      box(call[1], call[2], call[3], call[4], () => call[5]);
      break;
    case "draw_rect":
      box(call[1], call[2], call[3], call[4], outline(call[3], call[4], call[5]));
      break;
    case "blit":
      box(call[1], call[2], call[3], call[4], (column, row) => call[5][row * call[3] + column]);
      break;
    case "draw_bitmap":
      box(call[1], call[2], call[3], call[4], bits(call[5], Math.ceil(call[3] / 8), call[6]));
      break;
    case "draw_text":
      for (const [index, text] of decodeUtf8(call[3]).replaceAll("\r", "").split("\n").entries()) {
        let x = call[1];
        for (const { width, bitmap } of [...text].flatMap((each) => glyphOf(each, font) ?? [])) {
          const y = call[2] + index * font.height;
          box(x, y, width, font.height, bits(bitmap, font.stride, call[4]));
          x += width;
        }
      }
  }
}

/** The colour of a point of a box, or nothing where the box is transparent. */
type Shade = (column: number, row: number) => number | undefined;

function outline(width: number, height: number, color: number): Shade {
  return (column, row) => {
    const isEdge = column === 0 || row === 0 || column === width - 1 || row === height - 1;
    return isEdge ? color : undefined;
  };
}

function bits(bitmap: number[], stride: number, color: number): Shade {
  return (column, row) => {
    const byte = bitmap[row * stride + (column >> 3)] ?? 0;
    return byte & (0x80 >> column % 8) ? color : undefined;
  };
}

function glyphOf(character: string, font: Font): Font["glyphs"][number] | undefined {
  const point = character.codePointAt(0) ?? 0;
  const range = font.ranges.find(({ first, last }) => first <= point && point <= last);
  return font.glyphs[range ? range.code + point - range.first : font.fallback];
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
