/**
 * Where a driver keeps its fonts and images. An import copies a module's bytes to the heap, so
 * only the small ones stay in the module. The rest go in a file beside it, which is read in pieces.
 */
import type { PackedFont, PackedImage } from "../../compiler/plan/packed.ts";
import type { PixelPlan } from "../../compiler/plan/plan.ts";

/** The most bytes that stay in the module. */
const MODULE_BYTES = 3072;
/** Added to an offset in the file, this makes its address. */
export const IN_FILE = 0x1000;
/** The file starts with a checksum of the rest, which ties it to its driver. */
export const MARK_BYTES = 4;

/** Bytes that are stored together, in labelled rows. */
export interface Block {
  rows: [label: string, bytes: number[]][];
  size: number;
  address: number;
}

/** A font's search table, its metrics if its glyphs share none, and its dots. */
export interface StoredFont {
  font: PackedFont;
  ranges: Block;
  glyphs?: Block;
  dots: Block;
}

/** An image's two planes. */
export interface StoredImage {
  image: PackedImage;
  colors?: Block;
  drawn?: Block;
}

/** A driver's fonts and images, with their addresses. */
export interface AssetStore {
  fonts: StoredFont[];
  images: StoredImage[];
  inModule: Block[];
  /** Absent if all fits in the module. */
  file?: Uint8Array;
}

const stores = new WeakMap<PixelPlan, AssetStore>();

/** Lays out a family's fonts and images. */
export function assetStore(family: PixelPlan): AssetStore {
  if (!stores.has(family)) stores.set(family, layOut(family));
  return stores.get(family)!;
}

function layOut({ kind, packed }: PixelPlan): AssetStore {
  const fonts = packed.fonts.map(storedFont);
  const images = packed.images.map((image) => storedImage(image, kind));
  const [own, ...others] = [
    ...fonts.map(({ ranges, glyphs, dots }) => [ranges, glyphs, dots]),
    ...images.map(({ colors, drawn }) => [colors, drawn]),
  ].map((blocks) => blocks.filter((block) => block !== undefined));
  const [inModule, inFile]: [Block[], Block[]] = [[], []];
  let [moduleSize, fileSize] = [0, MARK_BYTES];
  for (const block of [...own!, ...others.flat().sort((a, b) => a.size - b.size)]) {
    const fits = moduleSize + block.size <= MODULE_BYTES;
    block.address = fits ? moduleSize : IN_FILE + fileSize;
    (fits ? inModule : inFile).push(block);
    if (fits) moduleSize += block.size;
    else fileSize += block.size;
  }
  return {
    fonts,
    images,
    inModule,
    file: inFile.length > 0 ? fileOf(inFile, fileSize) : undefined,
  };
}

function fileOf(blocks: Block[], size: number): Uint8Array {
  const file = new Uint8Array(size);
  let at = MARK_BYTES;
  for (const [, bytes] of blocks.flatMap(({ rows }) => rows)) {
    file.set(bytes, at);
    at += bytes.length;
  }
  // FNV-1a.
  const hash = file.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811C9DC5);
  file.set(bigEndian(hash, MARK_BYTES));
  return file;
}

function storedFont(font: PackedFont): StoredFont {
  const title = font.name === undefined ? "" : `${font.name}: `;
  const ranges = font.ranges.flatMap(({ first, last, code }) => [
    ...bigEndian(first, 3),
    ...bigEndian(last - first + 1, 2),
    ...bigEndian(code, 2),
  ]);
  const glyphs = font.glyphs.flatMap(({ advance, left, width, offset }) => {
    return [advance, left + 128, width, ...bigEndian(offset, 4)];
  });
  return {
    font,
    ranges: block([[`${title}ranges`, ranges]]),
    glyphs: font.shared ? undefined : block([[`${title}metrics`, glyphs]]),
    dots: block(font.glyphs.map(({ label, bytes }) => [title + label, bytes])),
  };
}

function storedImage(image: PackedImage, kind: PixelPlan["kind"]): StoredImage {
  const { name, colors, drawn } = image;
  // A monochrome image is drawn by setting its 1 bits, so none may lie where it is transparent.
  const pixels = kind === "color"
    ? colors?.flatMap((color) => [color >> 8, color & 0xFF])
    : kind === "grey"
    ? colors
    : colors?.map((byte, at) => byte & (drawn?.[at] ?? 0xFF));
  return {
    image,
    colors: pixels && block([[`${name}: pixels`, pixels]]),
    drawn: drawn && block([[`${name}: mask`, drawn]]),
  };
}

function block(rows: Block["rows"]): Block {
  return { rows, size: rows.reduce((sum, [, bytes]) => sum + bytes.length, 0), address: 0 };
}

function bigEndian(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, at) => value >>> 8 * (size - 1 - at) & 0xFF);
}
