import type { Assets, Glyph, PixelFont, PixelImage } from "../plan/assets.ts";
import type { CodeRange } from "../plan/features.ts";
import type { Metrics, PackedAssets, PackedFont, PackedImage } from "../plan/packed.ts";

const MAX_SCALE = 64;
/** What a glyph's entry in a table of metrics costs. */
const METRICS_BYTES = 5;

/** A rectangle of dots. */
interface Dots {
  width: number;
  height: number;
  at: (x: number, y: number) => number;
}

/** How a family lays out dots. */
export interface Packing {
  glyph: (dots: Dots, depth: number) => number[];
  colors: (dots: Dots) => number[];
  drawn: (dots: Dots) => number[];
}

/** For colour glass, where text goes out column by column. */
export const IN_STRIPS: Packing = {
  glyph: ({ width, height, at }, depth) =>
    strips({ width: height, height: width, at: (x, y) => at(y, x) }, depth),
  colors: ({ width, height, at }) =>
    times(width * height, (index) => at(index % width, Math.floor(index / width))),
  drawn: (dots) => strips(dots, 1),
};

/** For grey glass, whose frame buffer has two pixels in a byte. */
export const IN_NIBBLES: Packing = { ...IN_STRIPS, colors: (dots) => strips(dots, 4) };

/** For monochrome glass. */
export const IN_PAGES: Packing = { glyph: pages, colors: pages, drawn: pages };

/** Fonts and images as a driver holds them. */
export function packAssets({ fonts, images }: Assets, packing: Packing): PackedAssets {
  const [own, ...named] = fonts;
  return {
    fonts: [packFont(own, packing), ...named.map((font) => packFont(font, packing))],
    images: images.map((image) => packImage(image, packing)),
    maxScale: MAX_SCALE,
  };
}

function packFont(font: PixelFont, packing: Packing): PackedFont {
  const { name, credit, height, ascent, ranges, fallback } = font;
  const inked = font.glyphs.filter((glyph) => glyph.width > 0);
  const [top, bottom] = extent(inked.map((glyph) => [glyph.top, glyph.top + glyph.height]));
  const rows = bottom - top;
  const depth = font.levels === 2 ? 1 : 4;
  const stride = Math.ceil(rows * depth / 8);
  const shared = sharedMetrics(font.glyphs, stride);
  let end = 0;
  const glyphs = font.glyphs.map((glyph) => {
    const { advance, left, width } = shared ?? glyph;
    const at = (x: number, y: number): number => dotOf(glyph, left + x, top + y);
    const bytes = packing.glyph({ width, height: rows, at }, depth);
    end += bytes.length;
    return { label: glyph.label, advance, left, width, offset: end - bytes.length, bytes };
  });
  const overhang = inked.reduce(
    (most, { left, width, advance }) => Math.max(most, -left, left + width - advance),
    0,
  );
  const layout = { top, rows, depth, stride, overhang, shared } as const;
  return {
    name,
    credit,
    height,
    ascent,
    ...layout,
    glyphs,
    ranges,
    ascii: asciiRun(ranges),
    fallback,
  };
}

function asciiRun(ranges: CodeRange[]): PackedFont["ascii"] {
  const run = ranges.find(({ first, code }) => code === 0 && first >= 0x20 && first < 0x7F);
  if (!run) return { first: 0, count: 0 };
  return { first: run.first, count: Math.min(run.last, 0x7E) - run.first + 1 };
}

/** One box for every glyph, where they have one advance and that takes no more room. */
function sharedMetrics(glyphs: Glyph[], stride: number): Metrics | undefined {
  const { advance } = glyphs[0]!;
  if (glyphs.some((glyph) => glyph.advance !== advance)) return undefined;
  const inked = glyphs.filter((glyph) => glyph.width > 0);
  const [left, right] = extent(inked.map((glyph) => [glyph.left, glyph.left + glyph.width]));
  const width = right - left;
  const apart = glyphs.reduce((sum, glyph) => sum + glyph.width * stride + METRICS_BYTES, 0);
  return width <= 0xFF && glyphs.length * width * stride <= apart
    ? { advance, left, width }
    : undefined;
}

/** From the lowest start to the highest end. It is never empty, so that no table is. */
function extent(spans: [start: number, end: number][]): [start: number, end: number] {
  return spans.reduce(
    ([start, end], [from, to]) => [Math.min(start, from), Math.max(end, to)],
    spans[0] ?? [0, 1],
  );
}

/** The dot at (x, y) from the pen and the top of the line. */
function dotOf({ left, top, width, height, dots }: Glyph, x: number, y: number): number {
  const isInside = x >= left && x < left + width && y >= top && y < top + height;
  return isInside ? dots[(y - top) * width + x - left]! : 0;
}

function packImage(image: PixelImage, packing: Packing): PackedImage {
  const { name, width, height, colors, drawn } = image;
  const dotsOf = (values: ArrayLike<number>): Dots => {
    return { width, height, at: (x, y) => values[y * width + x]! };
  };
  return {
    name,
    width,
    height,
    colors: colors &&
      packing.colors(dotsOf(colors.map((color, at) => drawn?.[at] === 0 ? 0 : color))),
    drawn: drawn && packing.drawn(dotsOf(drawn)),
  };
}

function strips({ width, height, at }: Dots, depth: number): number[] {
  const stride = Math.ceil(width * depth / 8);
  const bytes = times(stride * height, () => 0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      bytes[y * stride + (x * depth >> 3)]! |= at(x, y) << 8 - depth - x * depth % 8;
    }
  }
  return bytes;
}

function pages({ width, height, at }: Dots): number[] {
  const bytes = times(Math.ceil(height / 8) * width, () => 0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) bytes[(y >> 3) * width + x]! |= at(x, y) << y % 8;
  }
  return bytes;
}

function times(length: number, value: (index: number) => number): number[] {
  return Array.from({ length }, (_, index) => value(index));
}
