import type { Picture } from "./picture.ts";

/** The pixels from `first` on that make one new pixel, with weights that sum to 1. */
interface Taps {
  first: number;
  weights: number[];
}

/**
 * A picture at another size, through a bicubic filter that is as wide as the pixels it joins.
 * A whole multiple repeats each pixel, so that pixel art stays sharp.
 */
export function resize(picture: Picture, width: number, height: number): Picture {
  if (width === picture.width && height === picture.height) return picture;
  const repeats = width % picture.width === 0 && height % picture.height === 0;
  const narrowed = narrow(picture, tapsOf(picture.width, width, repeats));
  const data = new Uint8ClampedArray(width * height * 4);
  const sums = new Float64Array(width * 4);
  for (const [y, { first, weights }] of tapsOf(picture.height, height, repeats).entries()) {
    sums.fill(0);
    for (const [tap, weight] of weights.entries()) {
      const start = (first + tap) * sums.length;
      for (let at = 0; at < sums.length; at++) sums[at]! += weight * narrowed[start + at]!;
    }
    for (let at = 0; at < sums.length; at++) {
      const alpha = sums[at | 3]!;
      data[y * sums.length + at] = at % 4 === 3 ? alpha : sums[at]! / alpha;
    }
  }
  return { width, height, data };
}

/** Each row at its new width. Colours are times alpha, so that hidden ones do not tint an edge. */
function narrow({ width, height, data }: Picture, columns: Taps[]): Float32Array {
  const result = new Float32Array(columns.length * height * 4);
  let to = 0;
  for (let y = 0; y < height; y++) {
    for (const { first, weights } of columns) {
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let tap = 0, at = (y * width + first) * 4; tap < weights.length; tap++, at += 4) {
        const weight = weights[tap]! * data[at + 3]!;
        red += weight * data[at]!;
        green += weight * data[at + 1]!;
        blue += weight * data[at + 2]!;
        alpha += weight;
      }
      result[to++] = red;
      result[to++] = green;
      result[to++] = blue;
      result[to++] = alpha;
    }
  }
  return result;
}

function tapsOf(from: number, to: number, repeats: boolean): Taps[] {
  const spread = Math.max(1, from / to);
  return Array.from({ length: to }, (_, index) => {
    const centre = (index + 0.5) * from / to;
    if (repeats) return { first: Math.floor(centre), weights: [1] };
    const first = Math.max(0, Math.round(centre - 2 * spread));
    const length = Math.min(from, Math.round(centre + 2 * spread)) - first;
    const raw = Array.from(
      { length },
      (_, tap) => catmullRom((first + tap + 0.5 - centre) / spread),
    );
    const sum = raw.reduce((total, weight) => total + weight);
    return { first, weights: raw.map((weight) => weight / sum) };
  });
}

function catmullRom(distance: number): number {
  const x = Math.abs(distance);
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}
