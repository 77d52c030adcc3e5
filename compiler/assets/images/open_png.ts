/**
 * Reads PNG files. `fast-png`, which writes ours, inflates with no bound and misreads interlaced
 * files of under 8 bits.
 */
import type * as Fflate from "fflate";
import type { AssetFile } from "../../../dsl/load_assets.ts";
import { AssetError, decoderOf, tagAt, viewOf } from "../asset_file.ts";
import { checkSize, type ImageFile, type Picture } from "./picture.ts";
import { type PngFormat, pngPixels, storedLength } from "./png_pixels.ts";

/** By colour type: the samples of a pixel, and the bits that a sample may have. */
const COLOR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
const INDEXED = 3;
const USED_CHUNKS = ["IHDR", "PLTE", "tRNS", "eXIf", "IDAT"];
/** Deflate shrinks data by at most this factor. */
const BEST_RATIO = 1032;
/** So much is inflated at a time, which bounds what a file can make beyond its size. */
const STEP = 16 * 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value >>> 1 ^ (value & 1 ? 0xEDB88320 : 0);
  return value;
});

/** Reads the header of a PNG file. Of an animation, it gives the still image. */
export function openPng(file: AssetFile): ImageFile {
  const { chunks, data } = chunksOf(file.bytes);
  const format = formatOf(chunks);
  const { width, height } = format;
  const length = storedLength(format);
  if (length > data.length * BEST_RATIO) throw new AssetError("is cut short");
  const decode = (): Picture => pngPixels(format, inflate(file, data, length));
  return { width, height, exif: chunks.get("eXIf"), decode };
}

function chunksOf(bytes: Uint8Array): { chunks: Map<string, Uint8Array>; data: Uint8Array } {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array>();
  const data = new Uint8Array(bytes.length);
  let filled = 0;
  for (let at = 8;;) {
    const end = at + 12 > bytes.length ? Infinity : at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) throw new AssetError("is cut short");
    const [type, body] = [tagAt(bytes, at + 4, 4), bytes.subarray(at + 8, end)];
    if (type === "IEND") return { chunks, data: data.subarray(0, filled) };
    if (USED_CHUNKS.includes(type)) {
      if (crcOf(bytes.subarray(at + 4, end)) !== view.getInt32(end)) {
        throw new AssetError(`is damaged: its ${type} chunk fails its checksum`);
      }
      chunks.set(type, body);
    } else if (!/^[a-z][A-Za-z]{3}$/.test(type)) {
      // A capital first letter marks a chunk that a reader must understand.
      throw new AssetError("is damaged: it has a chunk that is not of PNG");
    }
    if (type === "IDAT") {
      data.set(body, filled);
      filled += body.length;
    }
    at = end + 4;
  }
}

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xFF]! ^ crc >>> 8;
  return ~crc;
}

function formatOf(chunks: Map<string, Uint8Array>): PngFormat {
  const header = chunks.get("IHDR");
  const [depth = 0, colorType = 0, compression, filter, interlace = 0] = header?.subarray(8) ?? [];
  const { channels = 0, depths = [] } = COLOR_TYPES[colorType] ?? {};
  if (header?.length !== 13 || !depths.includes(depth) || compression || filter || interlace > 1) {
    throw new AssetError("is damaged: its header is not valid");
  }
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  checkSize(width, height);
  const palette = colorType === INDEXED ? chunks.get("PLTE") ?? new Uint8Array(0) : undefined;
  const transparency = chunks.get("tRNS");
  return { width, height, depth, channels, isInterlaced: interlace === 1, palette, transparency };
}

function inflate(file: AssetFile, data: Uint8Array, length: number): Uint8Array {
  const { Unzlib } = decoderOf<typeof Fflate>(file, "fflate");
  const stored = new Uint8Array(length);
  let filled = 0;
  const stream = new Unzlib((part) => {
    stored.set(part.subarray(0, length - filled), filled);
    filled = Math.min(length, filled + part.length);
  });
  try {
    for (let at = 0; at < data.length && filled < length; at += STEP) {
      stream.push(data.subarray(at, at + STEP), at + STEP >= data.length);
    }
  } catch {
    throw new AssetError("is damaged: its pixels do not unpack");
  }
  if (filled < length) throw new AssetError("is cut short");
  return stored;
}
