import { encode } from "fast-png";
import type { Picture } from "./picture_of.ts";

/** A picture as the bytes of a PNG file. */
export function pngOf(picture: Picture): Uint8Array {
  return encode(picture, { zlib: { level: 9 } });
}
