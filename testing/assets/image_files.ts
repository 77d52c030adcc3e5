/** Image files for tests, written from the formats' definitions. */
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

/** How a PNG file stores its pixels. By default, in 8 bits with as many samples as they have. */
export interface PngOptions {
  colorType?: number;
  depth?: number;
  isInterlaced?: boolean;
  /** Further chunks by type, which go before the pixels. */
  chunks?: Record<string, number[]>;
}

/** The pass of Adam7 that has each pixel of a square of 8 by 8. */
const ADAM7 = "16462646 77777777 56565656 77777777 36463646 77777777 56565656 77777777".split(" ");

const short = (value: number): number[] => [value >> 8 & 0xFF, value & 0xFF];
const long = (value: number): number[] => [...short(value >>> 16), ...short(value)];
const ascii = (text: string): number[] => [...Buffer.from(text)];

/** A PNG file whose pixels have the samples that `samplesAt` gives. It uses every filter. */
export function pngOf(
  width: number,
  height: number,
  samplesAt: (x: number, y: number) => number[],
  options: PngOptions = {},
): Uint8Array {
  const channels = samplesAt(0, 0).length;
  const { colorType = [0, 4, 2, 6][channels - 1], depth = 8, isInterlaced } = options;
  const stored: number[] = [];
  for (const pass of isInterlaced ? "1234567" : "1") {
    let above: number[] = [];
    for (let y = 0; y < height; y++) {
      const columns = Array.from({ length: width }, (_, x) => x)
        .filter((x) => !isInterlaced || ADAM7[y % 8]![x % 8] === pass);
      if (columns.length === 0) continue;
      const row = columns.flatMap((x) => samplesAt(x, y))
        .map((sample) => sample.toString(2).padStart(depth, "0")).join("")
        .match(/.{1,8}/g)!.map((bits) => parseInt(bits.padEnd(8, "0"), 2));
      stored.push(...filtered(y % 5, row, above, Math.ceil(channels * depth / 8)));
      above = row;
    }
  }
  return pngAround(width, height, Uint8Array.from(stored), { ...options, colorType });
}

/** A PNG file with this header and these filtered rows, whether or not they agree. */
export function pngAround(
  width: number,
  height: number,
  stored: Uint8Array,
  { colorType = 0, depth = 8, isInterlaced, chunks = {} }: PngOptions = {},
): Uint8Array {
  const data = deflateSync(stored);
  const header = [...long(width), ...long(height), depth, colorType, 0, 0, isInterlaced ? 1 : 0];
  const all: [string, Iterable<number>][] = [
    ["IHDR", header],
    ...Object.entries(chunks),
    ["IDAT", data.subarray(0, 5)],
    ["IDAT", data.subarray(5)],
    ["IEND", []],
  ];
  const bytes = all.flatMap(([type, body]) => {
    const typed = Uint8Array.from([...ascii(type), ...body]);
    return [...long(typed.length - 4), ...typed, ...long(crc32(typed))];
  });
  return Uint8Array.from([0x89, ...ascii("PNG\r\n\x1A\n"), ...bytes]);
}

function filtered(filter: number, row: number[], above: number[], step: number): number[] {
  const bytes = row.map((byte, at) => {
    const [left = 0, up = 0, corner = 0] = [row[at - step], above[at], above[at - step]];
    const distance = (value: number): number => Math.abs(left + up - corner - value);
    const [nearest] = [left, up, corner].sort((first, second) =>
      distance(first) - distance(second)
    );
    return byte - [0, left, up, (left + up) >> 1, nearest][filter]! & 0xFF;
  });
  return [filter, ...bytes];
}

/** Exif data that holds an orientation, from 1 to 8. */
export function exifOf(orientation: number, isLittleEndian = false): number[] {
  const fields = [
    short(42),
    long(8),
    short(1),
    short(0x112),
    short(3),
    long(1),
    short(orientation),
  ];
  const ordered = fields.flatMap((field) => isLittleEndian ? field.reverse() : field);
  return [...ascii(isLittleEndian ? "II" : "MM"), ...ordered, 0, 0, ...long(0)];
}

/** What a JPEG file says of itself, whether or not its pixels agree. */
export interface JpegOptions {
  /** 0xC0 is baseline, and 0xC2 progressive. */
  frame?: number;
  bits?: number;
  size?: [number, number];
  exif?: number[];
}

/** A JPEG file of flat blocks of 8 by 8 pixels. Each is a grey, or its Y, Cb and Cr. */
export function jpegOf(blocks: number[][][], options: JpegOptions = {}): Uint8Array {
  const { frame = 0xC0, bits = 8, size = [8 * blocks[0]!.length, 8 * blocks.length] } = options;
  const flat = blocks.flat();
  const ids = flat[0]!.map((_, index) => index + 1);
  const segment = (marker: number, body: number[]): number[] => {
    return [0xFF, marker, ...short(body.length + 2), ...body];
  };
  const scan = (of: number[], first: number, last: number, code: string): number[] => [
    ...segment(0xDA, [of.length, ...of.flatMap((id) => [id, 0]), first, last, 0]),
    ...code.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, "1"), 2))
      .flatMap((byte) => byte === 0xFF ? [byte, 0] : [byte]),
  ];
  // Each size of a difference has a code of 4 bits, and the end of a block is `0`.
  const levels = flat.flatMap((samples, at) =>
    samples.map((sample, part) => {
      const difference = sample - (flat[at - 1]?.[part] ?? 128);
      const length = 32 - Math.clz32(Math.abs(difference));
      const digits = difference < 0 ? difference + 2 ** length - 1 : difference;
      return (length << length | digits).toString(2).padStart(4 + length, "0");
    })
  );
  const zeros = (count: number): number[] => new Array<number>(count).fill(0);
  const scans = frame === 0xC2
    ? [
      scan(ids, 0, 0, levels.join("")),
      ...ids.map((id) => scan([id], 1, 63, "0".repeat(flat.length))),
    ]
    : [scan(ids, 0, 63, `${levels.join("0")}0`)];
  return Uint8Array.from([
    [0xFF, 0xD8],
    options.exif ? segment(0xE1, [...ascii("Exif\0\0"), ...options.exif]) : [],
    segment(0xDB, [0, ...zeros(64).fill(8)]),
    segment(frame, [
      bits,
      ...short(size[1]),
      ...short(size[0]),
      ids.length,
      ...ids.flatMap((id) => [id, 0x11, 0]),
    ]),
    segment(0xC4, [0x00, 0, 0, 0, 9, ...zeros(12), ...zeros(9).keys()]),
    segment(0xC4, [0x10, 1, ...zeros(15), 0]),
    ...scans,
    [0xFF, 0xD9],
  ].flat());
}
