import type { Glass } from "../glass.ts";
import { dotsOf } from "./dots_of.ts";
import { channelsOf, LOOKS } from "./looks.ts";
import type { RomFont } from "./rom_font.ts";

/** An opaque RGBA image, laid out as a canvas's `ImageData` is. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

const BORDER_DOTS = 3;
const OPAQUE = 0xFF;

/** Draws a glass dot for dot, inside a border. */
export function pictureOf(glass: Glass, font: RomFont): Picture {
  const dots = dotsOf(glass, font);
  const { pitch, gap } = LOOKS[glass.kind].grid;
  const width = (dots.width + 2 * BORDER_DOTS) * pitch - gap;
  const height = (dots.height + 2 * BORDER_DOTS) * pitch - gap;
  const data = new Uint8ClampedArray(width * height * 4);
  const pixels = new Uint32Array(data.buffer).fill(pixelOf(dots.background));
  dots.colors.forEach((color, index) => {
    const left = (index % dots.width + BORDER_DOTS) * pitch;
    const top = (Math.floor(index / dots.width) + BORDER_DOTS) * pitch;
    const pixel = pixelOf(color);
    for (let y = top; y < top + pitch - gap; y++) {
      pixels.fill(pixel, y * width + left, y * width + left + pitch - gap);
    }
  });
  return { width, height, data };
}

/** The four bytes of a colour as one word, in the machine's byte order. */
function pixelOf(color: number): number {
  return new Uint32Array(Uint8Array.of(...channelsOf(color), OPAQUE).buffer)[0]!;
}
