/** From a picture at its final size to what a driver draws. */
import type { Image } from "../../../dsl/load_assets.ts";
import type { PixelImage } from "../../plan/assets.ts";
import { brightnessAt, type Picture } from "./picture.ts";
import { dithered, type Plane, thresholded, truncated } from "./quantise.ts";

type Dots = Pick<PixelImage, "colors" | "drawn">;

const RGB565_BITS = [5, 6, 5];
const GREY_BITS = 4;
const ALPHA = 3;

/** A mask of what is opaque if `byAlpha`, or else of what is bright. */
export function maskOf(picture: Picture, image: Image, byAlpha: boolean): Dots {
  const plane = planeOf(picture, (index) => {
    const value = byAlpha ? picture.data[4 * index + ALPHA]! : brightnessAt(picture, index);
    return image.invert ? 255 - value : value;
  });
  return { drawn: bitsOf(plane, picture.width, image) };
}

/** An image in which 1 is bright. */
export function monochromeOf(picture: Picture, image: Image): Dots {
  const { shown, drawn } = flatten(picture, image);
  const plane = planeOf(shown, (index) => drawn?.[index] === 0 ? NaN : brightnessAt(shown, index));
  return { colors: new Uint16Array(bitsOf(plane, picture.width, image)), drawn };
}

/** An image in 16 greys. A pixel that is not drawn is 0. */
export function greyOf(picture: Picture, image: Image): Dots {
  const { shown, drawn } = flatten(picture, image);
  const plane = planeOf(shown, (index) => drawn?.[index] === 0 ? NaN : brightnessAt(shown, index));
  return { colors: new Uint16Array(levelsOf(plane, GREY_BITS, picture, image)), drawn };
}

/** An image in RGB565. */
export function colorOf(picture: Picture, image: Image): Dots {
  const { shown, drawn } = flatten(picture, image);
  const colors = new Uint16Array(picture.width * picture.height);
  for (const [part, bits] of RGB565_BITS.entries()) {
    const plane = planeOf(shown, (at) => drawn?.[at] === 0 ? NaN : shown.data[4 * at + part]!);
    const levels = levelsOf(plane, bits, picture, image);
    for (let at = 0; at < colors.length; at++) colors[at] = colors[at]! << bits | levels[at]!;
  }
  return { colors, drawn };
}

function levelsOf(plane: Plane, bits: number, picture: Picture, { dither }: Image): Uint8Array {
  const plain = truncated(plane, bits);
  if (!dither) return plain;
  // The bare background must match the same colour around the image.
  return dithered(plane, picture.width, bits)
    .map((level, at) => picture.data[4 * at + ALPHA] === 0 ? plain[at]! : level);
}

function planeOf({ width, height }: Picture, valueAt: (index: number) => number): Plane {
  return new Float32Array(width * height).map((_, index) => valueAt(index));
}

function bitsOf(plane: Plane, width: number, { dither, threshold = 0.5 }: Image): Uint8Array {
  return dither ? dithered(plane, width, 1, threshold) : thresholded(plane, threshold);
}

/** Inverts a picture if asked. It then goes on its background, or loses what is half transparent. */
function flatten(
  picture: Picture,
  { invert, background }: Image,
): { shown: Picture; drawn?: Uint8Array } {
  const data = new Uint8ClampedArray(picture.data);
  const drawn = new Uint8Array(data.length / 4);
  for (let index = 0; index < drawn.length; index++) {
    const alpha = data[4 * index + ALPHA]! / 255;
    drawn[index] = background || alpha >= 0.5 ? 1 : 0;
    for (let part = 0; part < ALPHA; part++) {
      const own = invert ? 255 - data[4 * index + part]! : data[4 * index + part]!;
      data[4 * index + part] = background ? own * alpha + background[part]! * (1 - alpha) : own;
    }
  }
  return { shown: { ...picture, data }, drawn: drawn.includes(0) ? drawn : undefined };
}
