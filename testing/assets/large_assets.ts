/** A spec with fonts and images of every kind, some too large to keep in a board's heap. */
import { dejaVu } from "./font_files.ts";
import { pngOf } from "./image_files.ts";

/** What the spec names. */
export const LARGE_FILES: Record<string, Uint8Array> = {
  "italic.ttf": dejaVu("DejaVuSerif-BoldItalic"),
  "photo.png": pngOf(128, 200, (x, y) => [2 * x, y, x * y & 0xFF]),
  "cutout.png": pngOf(21, 19, (x, y) => [12 * x, 13 * y, 255, (x + 2 * y) % 7 < 4 ? 255 : 0]),
};

/** A catalog module with the font `big`, and the images `photo`, `cutout` and `bell`. */
export function withLargeAssets(id: string, antialias = false): string {
  return `extends: ${id}
fonts:
  big: { file: ./italic.ttf, size: 30 px, add: [А-я], antialias: ${antialias} }
images:
  photo: { file: ./photo.png }
  cutout: { file: ./cutout.png }
  bell: { file: ./cutout.png, mask: true }`;
}
