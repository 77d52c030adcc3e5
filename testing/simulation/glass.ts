/** Reads what a simulated display shows. Unless a function says otherwise, it must be lit. */
import assert from "node:assert/strict";
import type { Glass } from "../../simulator/glass.ts";

/** Each row's codes, as a string. */
export function textOf(glass: Glass): string[] {
  assert.ok(glass.kind === "character" && glass.on, glass.problems.join("; "));
  return glass.cells.map((codes) => String.fromCharCode(...codes));
}

/** The same, without the spaces at the ends of the rows. */
export function rowsOf(glass: Glass | undefined): string[] {
  assert.ok(glass);
  return textOf(glass).map((row) => row.replace(/ +$/, ""));
}

/** The top line of dots in a row of custom glyphs, as ones and zeros. */
export function barOf(glass: Glass, row: number): string {
  assert.ok(glass.kind === "character");
  const dots = glass.cells[row]?.map((code) => glass.glyphs[0]?.[code]?.[0] ?? 0) ?? [];
  return dots.map((line) => line.toString(2).padStart(5, "0")).join("");
}

/** A pixel's colour: RGB565, or 0 and 1. */
export function pixelAt(glass: Glass, x: number, y: number): number | undefined {
  assert.ok(glass.kind !== "character" && glass.on, glass.problems.join("; "));
  return glass.pixels[y * glass.width + x];
}

/** The place and colour of every pixel that is not 0, row by row, whether or not it shows. */
export function markedPixels(glass: Glass): [x: number, y: number, color: number][] {
  assert.ok(glass.kind !== "character");
  const { width, pixels } = glass;
  return [...pixels.keys()].filter((at) => pixels[at] !== 0)
    .map((at) => [at % width, Math.floor(at / width), pixels[at]!]);
}
