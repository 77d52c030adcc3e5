import type * as JpegJs from "jpeg-js";
import type { AssetFile } from "../../../dsl/load_assets.ts";
import { AssetError, decoderOf, tagAt, viewOf } from "../asset_file.ts";
import { checkSize, type ImageFile, type Picture } from "./picture.ts";

/** The markers of a frame. Those after the progressive one are lossless or arithmetic. */
const FRAMES = [0xC0, 0xC1, 0xC2, 0xC3, 0xC5, 0xC6, 0xC7, 0xC9, 0xCA, 0xCB, 0xCD, 0xCE, 0xCF];
const [PROGRESSIVE_FRAME, END, SCAN, RESTARTS, EXIF, ADOBE] = [0xC2, 0xD9, 0xDA, 0xDD, 0xE1, 0xEE];
/** Each scan is a pass over all pixels. Encoders write about ten. */
const MOST_SCANS = 64;
const MOST_SEGMENTS = 10_000;
const SAVE_AGAIN = "save it as an ordinary RGB JPEG, or as a PNG";

/** A marker with what follows it. A scan's coded pixels are `coded` bytes after its `body`. */
interface Segment {
  marker: number;
  body: Uint8Array;
  coded: number;
}

/** Reads the header of a JPEG file. */
export function openJpeg(file: AssetFile): ImageFile {
  const segments = segmentsOf(file.bytes);
  const frames = segments.filter(({ marker }) => FRAMES.includes(marker));
  const scans = segments.filter(({ marker }) => marker === SCAN);
  const { marker, body } = frames[0] ?? { marker: 0, body: new Uint8Array(0) };
  if (frames.length !== 1 || body.length < 9 || scans.length === 0 || scans.length > MOST_SCANS) {
    throw new AssetError("is damaged");
  }
  const [height, width] = [viewOf(body).getUint16(1), viewOf(body).getUint16(3)];
  const [bits, components] = [body[0], body[5]];
  if (components === 4) throw new AssetError("is a CMYK JPEG", SAVE_AGAIN);
  if (marker > PROGRESSIVE_FRAME) {
    throw new AssetError("is a lossless or arithmetic JPEG", SAVE_AGAIN);
  }
  if (bits !== 8) throw new AssetError(`is a JPEG of ${bits} bits`, SAVE_AGAIN);
  if (components !== 1 && components !== 3) throw new AssetError("is damaged");
  checkSize(width, height);
  // Each block of 8 by 8 pixels takes at least a bit.
  const codedBits = 8 * scans.reduce((sum, { coded }) => sum + coded, 0);
  if (codedBits < width * height / 64) throw new AssetError("is cut short");

  const bodyOf = (wanted: number, tag: string): Uint8Array | undefined =>
    segments.find(({ marker, body }) => marker === wanted && tagAt(body, 0, tag.length) === tag)
      ?.body;
  const isRgb = bodyOf(ADOBE, "Adobe")?.[11] === 0 ||
    String.fromCharCode(body[6]!, body[9] ?? 0, body[12] ?? 0) === "RGB";
  const exif = bodyOf(EXIF, "Exif\0")?.subarray(6);
  // jpeg-js reads past the end of a progressive scan whose last interval is short.
  const failure = marker === PROGRESSIVE_FRAME && bodyOf(RESTARTS, "")
    ? new AssetError("is damaged, or has restart markers that lcdgen cannot follow", SAVE_AGAIN)
    : new AssetError("is damaged");
  return { width, height, exif, decode: () => decode(file, width * height, isRgb, failure) };
}

function segmentsOf(bytes: Uint8Array): Segment[] {
  const segments: Segment[] = [];
  for (let at = nextMarker(bytes, 2); bytes[at + 1] !== END;) {
    const end = at + 4 > bytes.length ? Infinity : at + 2 + viewOf(bytes).getUint16(at + 2);
    const next = nextMarker(bytes, end);
    segments.push({ marker: bytes[at + 1]!, body: bytes.subarray(at + 4, end), coded: next - end });
    if (segments.length > MOST_SEGMENTS) throw new AssetError("is damaged");
    at = next;
  }
  return segments;
}

/** Passes over coded pixels, where 0xFF comes before 0, before more padding or before a restart. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let at = from; at + 1 < bytes.length; at++) {
    if (bytes[at] !== 0xFF) continue;
    const code = bytes[at + 1]!;
    if (code !== 0 && code !== 0xFF && (code & 0xF8) !== 0xD0) return at;
  }
  throw new AssetError("is cut short");
}

function decode(file: AssetFile, pixels: number, isRgb: boolean, failure: AssetError): Picture {
  const jpeg = decoderOf<typeof JpegJs>(file, "jpeg-js");
  try {
    const { width, height, data } = jpeg.decode(file.bytes, {
      useTArray: true,
      colorTransform: !isRgb,
      // It takes up to 22 bytes for a pixel, so a file cannot ask for more than its header says.
      maxMemoryUsageInMB: 8 + 24 * pixels / 2 ** 20,
    });
    return { width, height, data };
  } catch {
    throw failure;
  }
}
