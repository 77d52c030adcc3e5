/** From the inflated data of a PNG file to its pixels. */
import { AssetError, viewOf } from "../asset_file.ts";
import type { Picture } from "./picture.ts";

/** What a PNG file's chunks say of its pixels. */
export interface PngFormat {
  width: number;
  height: number;
  /** The bits of a sample, and the samples of a pixel. */
  depth: number;
  channels: number;
  isInterlaced: boolean;
  /** The PLTE chunk of an indexed file, and the tRNS chunk. */
  palette?: Uint8Array;
  transparency?: Uint8Array;
}

/** Some of the pixels, stored as an image of their own. */
interface Pass {
  left: number;
  top: number;
  across: number;
  down: number;
  columns: number;
  rows: number;
  rowBytes: number;
}

/** The passes of Adam7: the first column and row of each, and its steps across and down. */
const ADAM7 = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"];

function passesOf({ width, height, depth, channels, isInterlaced }: PngFormat): Pass[] {
  return (isInterlaced ? ADAM7 : ["0011"]).map((digits) => {
    const [left = 0, top = 0, across = 1, down = 1] = [...digits].map(Number);
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    const rowBytes = Math.ceil(columns * channels * depth / 8);
    return { left, top, across, down, columns, rows, rowBytes };
  }).filter(({ columns, rows }) => columns > 0 && rows > 0);
}

/** How many bytes a file's data inflates to. Each row starts with the number of its filter. */
export function storedLength(format: PngFormat): number {
  return passesOf(format).reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
}

/** The pixels in a file's inflated data, which this overwrites. */
export function pngPixels(format: PngFormat, stored: Uint8Array): Picture {
  const { width, height, depth, channels } = format;
  const data = new Uint8Array(width * height * 4);
  const copyPixel = copierOf(format, data);
  let at = 0;
  for (const { left, top, across, down, columns, rows, rowBytes } of passesOf(format)) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = 0; y < rows; y++, at += rowBytes + 1) {
      const row = stored.subarray(at + 1, at + 1 + rowBytes);
      unfilter(stored[at]!, row, above, Math.ceil(channels * depth / 8));
      const first = (top + y * down) * width + left;
      for (let x = 0; x < columns; x++) copyPixel(row, x * channels, (first + x * across) * 4);
      above = row;
    }
  }
  return { width, height, data };
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw new AssetError("is damaged: a row has an unknown filter");
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : row[at - step]!;
    const up = above[at]!;
    if (filter === 1) row[at]! += left;
    else if (filter === 2) row[at]! += up;
    else if (filter === 3) row[at]! += (left + up) >> 1;
    else row[at]! += paeth(left, up, at < step ? 0 : above[at - step]!);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

/** Copies the pixel whose first sample is `from` in a row, to the byte `to` of the picture. */
type Copier = (row: Uint8Array, from: number, to: number) => void;

function copierOf({ depth, channels, palette, transparency }: PngFormat, data: Uint8Array): Copier {
  const most = 2 ** depth - 1;
  function sample(row: Uint8Array, index: number): number {
    if (depth === 16) return row[2 * index]! << 8 | row[2 * index + 1]!;
    return row[index * depth >> 3]! >> (8 - depth - (index * depth & 7)) & most;
  }
  if (palette) {
    return (row, from, to) => {
      const index = sample(row, from);
      if (3 * index + 3 > palette.length) {
        throw new AssetError("is damaged: a pixel is not in its palette");
      }
      for (let part = 0; part < 3; part++) data[to + part] = palette[3 * index + part]!;
      data[to + 3] = transparency?.[index] ?? 255;
    };
  }
  const hasAlpha = channels % 2 === 0;
  const stride = channels < 3 ? 0 : 1;
  // Without alpha, one colour may stand for transparent.
  const key = !hasAlpha && transparency?.length === 2 * channels ? viewOf(transparency) : undefined;
  return (row, from, to) => {
    let isKey = key !== undefined;
    for (let part = 0; part < 3; part++) {
      const value = sample(row, from + part * stride);
      data[to + part] = value * 255 / most + 0.5;
      isKey &&= value === (key!.getUint16(2 * part * stride) & most);
    }
    if (hasAlpha) data[to + 3] = sample(row, from + channels - 1) * 255 / most + 0.5;
    else data[to + 3] = isKey ? 0 : 255;
  };
}
