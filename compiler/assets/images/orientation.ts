/** Cameras store pixels as the sensor lay, and say in Exif data which way is up. */
import { tagAt, viewOf } from "../asset_file.ts";
import type { Picture } from "./picture.ts";

const ORIENTATION_TAG = 0x0112;

/** What sets stored pixels upright. The stored columns and rows are mirrored first. */
export interface Orientation {
  mirrorsX: boolean;
  mirrorsY: boolean;
  swaps: boolean;
}

/** The orientation in Exif data. Data that lacks it, or is damaged, leaves the pixels as they are. */
export function orientationOf(exif: Uint8Array | undefined): Orientation {
  const value = exif ? tagValue(exif) : 1;
  return {
    mirrorsX: [2, 3, 7, 8].includes(value),
    mirrorsY: [3, 4, 6, 7].includes(value),
    swaps: [5, 6, 7, 8].includes(value),
  };
}

function tagValue(exif: Uint8Array): number {
  if (exif.length < 8) return 1;
  const [view, isLittle] = [viewOf(exif), tagAt(exif, 0, 2) === "II"];
  const start = view.getUint32(4, isLittle) + 2;
  const count = start > exif.length ? 0 : view.getUint16(start - 2, isLittle);
  for (let at = start; at + 12 <= Math.min(start + 12 * count, exif.length); at += 12) {
    if (view.getUint16(at, isLittle) === ORIENTATION_TAG) return view.getUint16(at + 8, isLittle);
  }
  return 1;
}

/** A copy of a picture, the right way up. */
export function upright(picture: Picture, { mirrorsX, mirrorsY, swaps }: Orientation): Picture {
  const [width, height] = swaps ? [picture.height, picture.width] : [picture.width, picture.height];
  const data = new Uint8Array(width * height * 4);
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [index % picture.width, Math.floor(index / picture.width)];
    const [u, v] = [mirrorsX ? picture.width - 1 - x : x, mirrorsY ? picture.height - 1 - y : y];
    const to = 4 * (swaps ? u * width + v : v * width + u);
    for (let part = 0; part < 4; part++) data[to + part] = picture.data[4 * index + part]!;
  }
  return { width, height, data };
}
