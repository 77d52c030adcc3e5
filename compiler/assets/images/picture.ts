import { LIMITS } from "../../../dsl/limits.ts";
import { AssetError } from "../asset_file.ts";

/** Pixels row by row from the top left, each as red, green, blue and alpha from 0 to 255. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** An image file whose header is read, so that it can be refused before it takes memory. */
export interface ImageFile {
  /** As its pixels are stored. */
  width: number;
  height: number;
  /** The Exif data that says which way is up. */
  exif?: Uint8Array;
  /** It may throw an `AssetError`. */
  decode(): Picture;
}

/** Refuses the size in a header if it is empty, or too large to decode. */
export function checkSize(width: number, height: number): void {
  if (width === 0 || height === 0) throw new AssetError("has no pixels");
  if (width * height <= LIMITS.sourcePixels && Math.max(width, height) <= LIMITS.sourceSide) return;
  throw new AssetError(
    `has ${width}x${height} pixels, and the limits are ${LIMITS.sourcePixels} in all and ` +
      `${LIMITS.sourceSide} a side`,
    "scale it down in an image editor first",
  );
}

/** Whether any pixel lets the background through. */
export function hasTransparency({ data }: Picture): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return true;
  return false;
}

/** How bright the pixel of an index looks, from 0 to 255, by the weights of ITU-R BT.601. */
export function brightnessAt({ data }: Picture, index: number): number {
  return (299 * data[4 * index]! + 587 * data[4 * index + 1]! + 114 * data[4 * index + 2]!) / 1000;
}
