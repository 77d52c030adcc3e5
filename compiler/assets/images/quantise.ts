/** From 256 levels to those of the glass. */
import { brightnessAt, type Picture } from "./picture.ts";

/** Levels this near to black or white count as those. */
const MARGIN = 24;
/** The share of a picture in shades from which it is a photograph. */
const SHADED_SHARE = 0.05;

/** One value a pixel, from 0 to 255. A pixel that is not drawn has NaN. */
export type Plane = Float32Array;

/** The top `bits` of each value, as the drivers' own colours are made. */
export function truncated(plane: Plane, bits: number): Uint8Array {
  return new Uint8Array(plane.map((value) => value >> (8 - bits)));
}

/** 1 for each value from a `share` of white on. Black is never on, and white always is. */
export function thresholded(plane: Plane, share: number): Uint8Array {
  return new Uint8Array(plane.map((value) => value > 0 && value >= share * 255 ? 1 : 0));
}

/**
 * Each value in `bits`, with its error passed on as Floyd and Steinberg do, to and fro. A `share`
 * other than a half bends the shades, so that this share of white becomes the middle.
 */
export function dithered(plane: Plane, width: number, bits: number, share = 0.5): Uint8Array {
  const most = 2 ** bits - 1;
  const levels = new Uint8Array(plane.length);
  let [errors, below] = [new Float64Array(width + 2), new Float64Array(width + 2)];
  for (let start = 0, step = 1; start < plane.length; start += width, step = -step) {
    for (let x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const value = plane[start + x]! / 255;
      // Black and white stay clean, and a pixel that is not drawn takes no error.
      if (!(value > 0 && value < 1)) {
        levels[start + x] = value * most;
        continue;
      }
      const bent = value < share ? value / share / 2 : 1 - (1 - value) / (1 - share) / 2;
      const wanted = bent * most + errors[x + 1]!;
      const level = Math.max(0, Math.min(most, Math.round(wanted)));
      const part = (wanted - level) / 16;
      levels[start + x] = level;
      errors[x + 1 + step]! += 7 * part;
      below[x + 1 - step]! += 3 * part;
      below[x + 1]! += 5 * part;
      below[x + 1 + step]! += part;
    }
    [errors, below] = [below, errors.fill(0)];
  }
  return levels;
}

/** Whether a picture has areas of shade. Line art has greys only along its edges. */
export function isShaded(picture: Picture): boolean {
  const { width, height, data } = picture;
  const isShade = (index: number): boolean =>
    data[4 * index + 3]! >= 128 && Math.abs(brightnessAt(picture, index) - 127.5) < 127.5 - MARGIN;
  let [visible, shaded] = [0, 0];
  for (let index = 0; index < width * height; index++) {
    if (data[4 * index + 3]! >= 128) visible++;
    if (!isShade(index)) continue;
    const right = (index + 1) % width === 0 ? 0 : 1;
    const down = index + width < width * height ? width : 0;
    if (isShade(index + right) && isShade(index + down) && isShade(index + right + down)) shaded++;
  }
  return shaded > visible * SHADED_SHARE;
}
