/** An image and a mask of 32x32 pixels: as PNG files for a spec, and as arrays for a sketch. */
import { encode } from "fast-png";

const SIDE = 32;
const POINTS = Array.from({ length: SIDE * SIDE }, (_, at) => [at % SIDE, at >> 5] as const);

/** RGB565. No pixel is black, and none is like its neighbour. */
const COLORS = POINTS.map(([x, y]) => 31 - x << 11 | x + y + 1 << 5 | y);

/** A diamond-shaped band with a bar through it. About half of it is ink, in some 60 stretches. */
const INK = POINTS.map(([x, y]) => {
  const distance = Math.abs(x - 15.5) + Math.abs(y - 15.5);
  return distance <= 19 && (distance > 12 || Math.abs(x - 15.5) < 2);
});

/** How many pixels the mask draws. */
export const MASK_PIXELS = INK.filter(Boolean).length;

/** What a spec adds to have both. */
export const PICTURE_KEYS = `images:
  photo: { file: ./photo.png }
  sign: { file: ./sign.png, mask: true }`;

/** The files that those keys name. */
export function pictureFiles(): Record<string, Uint8Array> {
  const png = (levels: number[]): Uint8Array =>
    encode({ width: SIDE, height: SIDE, channels: 3, data: Uint8Array.from(levels) });
  const level = (value: number, max: number): number => Math.round(255 * (value & max) / max);
  return {
    "photo.png": png(COLORS.flatMap((c) => [level(c >> 11, 31), level(c >> 5, 63), level(c, 31)])),
    "sign.png": png(INK.flatMap((isInk) => Array(3).fill(isInk ? 255 : 0))),
  };
}

/** `photo` and `sign` in C, as `blit_P` and `drawBitmap_P` take them. */
export function pictureArrays(): string {
  const bytes = Array.from(
    { length: INK.length / 8 },
    (_, at) => INK.slice(8 * at, 8 * at + 8).reduce((byte, isInk) => byte << 1 | Number(isInk), 0),
  );
  return `static const uint16_t photo[] PROGMEM = {${COLORS}};
static const uint8_t sign[] PROGMEM = {${bytes}};\n`;
}
