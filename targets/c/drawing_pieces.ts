/** The fixed C code that draws: what all pixel families share, and each one's way to paint. */
import type { FamilyPlan, PixelPlan } from "../../compiler/plan/plan.ts";
import bitOf from "./runtime/buffered/bit_of.c" with { type: "text" };
import drawImages from "./runtime/buffered/draw_images.c" with { type: "text" };
import imageType from "./runtime/buffered/image_type.c" with { type: "text" };
import labelLine from "./runtime/buffered/label_line.c" with { type: "text" };
import paintBitmap from "./runtime/buffered/paint_bitmap.c" with { type: "text" };
import strokes from "./runtime/buffered/strokes.c" with { type: "text" };
import turnBox from "./runtime/buffered/turn_box.c" with { type: "text" };
import turnPoint from "./runtime/buffered/turn_point.c" with { type: "text" };
import colorGlyphs from "./runtime/color/glyphs.c" with { type: "text" };
import colorImages from "./runtime/color/images.c" with { type: "text" };
import colorPaint from "./runtime/color/paint.c" with { type: "text" };
import throughPort from "./runtime/color/through_port.c" with { type: "text" };
import turnedPixels from "./runtime/color/turned_pixels.c" with { type: "text" };
import window from "./runtime/color/window.c" with { type: "text" };
import bitmaps from "./runtime/drawing/bitmaps.c" with { type: "text" };
import drawing from "./runtime/drawing/drawing.c" with { type: "text" };
import fonts from "./runtime/drawing/fonts.c" with { type: "text" };
import geometry from "./runtime/drawing/geometry.c" with { type: "text" };
import labels from "./runtime/drawing/labels.c" with { type: "text" };
import opaqueLines from "./runtime/drawing/opaque_lines.c" with { type: "text" };
import roundShapes from "./runtime/drawing/round_shapes.c" with { type: "text" };
import shapes from "./runtime/drawing/shapes.c" with { type: "text" };
import stretch from "./runtime/drawing/stretch.c" with { type: "text" };
import text from "./runtime/drawing/text.c" with { type: "text" };
import triangles from "./runtime/drawing/triangles.c" with { type: "text" };
import greyGlyphs from "./runtime/grey/glyphs.c" with { type: "text" };
import greyImages from "./runtime/grey/images.c" with { type: "text" };
import greyPaint from "./runtime/grey/paint.c" with { type: "text" };
import greyRows from "./runtime/grey/rows.c" with { type: "text" };
import changes from "./runtime/monochrome/changes.c" with { type: "text" };
import monochromeGlyphs from "./runtime/monochrome/glyphs.c" with { type: "text" };
import monochromeImages from "./runtime/monochrome/images.c" with { type: "text" };
import monochromePaint from "./runtime/monochrome/paint.c" with { type: "text" };
import wordRows from "./runtime/monochrome/word_rows.c" with { type: "text" };
import unbufferedGlyphs from "./runtime/unbuffered/glyphs.c" with { type: "text" };
import unbufferedImages from "./runtime/unbuffered/images.c" with { type: "text" };
import unbufferedPaint from "./runtime/unbuffered/paint.c" with { type: "text" };
import stream from "./runtime/unbuffered/stream.c" with { type: "text" };
import epaperPaint from "./runtime/epaper/paint.c" with { type: "text" };
import paintPage from "./runtime/monochrome/paint_page.c" with { type: "text" };

const SHARED = {
  bitmaps,
  drawing,
  fonts,
  geometry,
  labels,
  opaque_lines: opaqueLines,
  round_shapes: roundShapes,
  shapes,
  stretch,
  text,
  triangles,
};

/** What the families with a frame buffer share. */
const BUFFERED = {
  bit_of: bitOf,
  draw_images: drawImages,
  image_type: imageType,
  label_line: labelLine,
  paint_bitmap: paintBitmap,
  strokes,
  turn_box: turnBox,
  turn_point: turnPoint,
};

const FAMILIES: Record<PixelPlan["kind"], Record<string, string>> = {
  color: {
    paint: colorPaint,
    glyphs: colorGlyphs,
    images: colorImages,
    through_port: throughPort,
    turned_pixels: turnedPixels,
    window,
  },
  epaper: {
    ...BUFFERED,
    paint: epaperPaint,
    paint_page: paintPage,
    glyphs: monochromeGlyphs,
    images: monochromeImages,
  },
  grey: {
    ...BUFFERED,
    paint: greyPaint,
    glyphs: greyGlyphs,
    images: greyImages,
    row_sending: greyRows,
  },
  monochrome: {
    ...BUFFERED,
    paint: monochromePaint,
    paint_page: paintPage,
    glyphs: monochromeGlyphs,
    images: monochromeImages,
    page_sending: changes,
  },
};

/** These take the place of the monochrome pieces where there is no frame buffer. */
const UNBUFFERED = {
  paint: unbufferedPaint,
  glyphs: unbufferedGlyphs,
  images: unbufferedImages,
  page_sending: stream,
};

/** What a family's source may insert. */
export function drawingPieces(family: FamilyPlan): Record<string, string> {
  if (family.kind === "character") return {};
  const isUnbuffered = family.kind === "monochrome" && family.unbuffered;
  const inWords = family.kind === "monochrome" && family.wordRows && { page_sending: wordRows };
  return { ...SHARED, ...FAMILIES[family.kind], ...isUnbuffered && UNBUFFERED, ...inWords };
}
