/** Round shapes, triangles and labels, in every rotation and cut off at every edge. */
import type { PixelFont } from "../../compiler/plan/assets.ts";
import type { Call, Style } from "../calls/script.ts";
import { glyphOf, labelWidth, SCALE_MAX } from "../model/labels.ts";
import type { PixelPanel } from "../model/panel.ts";
import type { Size } from "../model/raster.ts";
import { pointsOf, spread } from "./every_character.ts";
import { ODD_TEXTS } from "./odd_texts.ts";
import { eachShown, ink, sizeIn } from "./pixel_tours.ts";

/** The most rows of a label that are on the glass, so that a tall font is as quick as any. */
const ROWS = 40;

/** The module's own font is drawn in every rotation, and each other font in one. */
export function drawingTour(panel: PixelPanel): Call[] {
  const [own, ...named] = panel.assets.fonts;
  const turned = [1, 2, 3, 0].flatMap((rotation): Call[] => {
    const size = sizeIn(panel, rotation);
    const fonts = [own, ...named.filter((_, index) => index % 4 === rotation)];
    return [
      ["set_rotation", rotation],
      ...fonts.flatMap((font) => clippedLabels(panel, size, font)),
      ["draw_circle", size.width - 2, 1, 4, ink(panel, 0x0400 * rotation)],
      ["fill_triangle", -2, size.height - 6, 7, size.height - 3, 1, size.height + 1, rotation % 2],
    ];
  });
  return eachShown([...turned, ...shapes(panel), ...styledLabels(panel, own)]);
}

function shapes(panel: PixelPanel): Call[] {
  const { width, height } = panel;
  const [amber, teal] = [ink(panel, 0xfd20), ink(panel, 0x0451)];
  return [
    ["fill_circle", 13, 12, 11, amber],
    ["draw_circle", 13, 12, 8, 0],
    ["fill_circle", 13, 12, 1, 0],
    ["draw_circle", 10, 9, 0, 0],
    ["fill_circle", 13, 12, -1, teal],
    ["fill_circle", -1, -2, 5, teal],
    ["draw_circle", width - 2, height - 3, 6, teal],
    ["fill_round_rect", 27, 2, 21, 14, 5, teal],
    ["draw_round_rect", 29, 4, 16, 10, 99, 0],
    ["draw_round_rect", width - 7, -3, 12, 9, 3, amber],
    ["fill_round_rect", -4, height - 5, 9, 8, 2, amber],
    ["draw_round_rect", 50, 2, 6, 5, 0, amber],
    ["fill_round_rect", 50, 9, 2, 6, 3, amber],
    ["fill_round_rect", 50, 9, 0, 6, 3, 0],
    ["fill_triangle", 30, 19, 47, 23, 35, 31, amber],
    ["draw_triangle", 33, 29, 34, 21, 44, 23, 0],
    ["fill_triangle", 50, 20, 56, 20, 53, 20, teal],
    ["draw_triangle", width - 6, height - 2, width + 3, height - 9, width - 1, height + 4, amber],
  ];
}

/** Opaque and transparent, plain and scaled, whole, at two edges and at each corner. */
function clippedLabels(panel: PixelPanel, { width, height }: Size, font: PixelFont): Call[] {
  const { text, y, clear, opaque } = specimenOf(panel, font);
  const length = labelWidth(panel.assets, text, clear);
  const middle = font.height >> 1;
  return [
    ["label_width", `${text}\n${text}${text}\n`, { font: font.name, scale: 2 }],
    ["draw_label", 3, y, text, opaque],
    ["draw_label", 4, y + 1, text, clear],
    ["draw_label", width - 2, y, text, clear],
    ["draw_label", 4, height - 1 - middle, text, clear],
    ["draw_label", 9 - length, -middle, text, opaque],
    ["draw_label", width - 9, height - 1 - middle, text, { ...opaque, scale: 2 }],
    ["draw_label", width - 11, -3 * middle, text, { ...clear, scale: 3 }],
    ["draw_label", 9 - length, height - 1 - middle, text, clear],
  ];
}

/** Alignments, fields, lines, and what must be refused. */
function styledLabels(panel: PixelPanel, font: PixelFont): Call[] {
  const { width, height } = panel;
  const { text, y, clear, opaque } = specimenOf(panel, font);
  const length = labelWidth(panel.assets, text, clear);
  const last = [...text].at(-1) ?? "";
  const field = { ...opaque, width: length + 5 };
  const doubled: Call = ["draw_label", 2, 2 * y - ROWS / 8, last, { ...opaque, scale: 2 }];
  const above = 5 - SCALE_MAX * font.height;
  return [
    ["draw_label", 1, y, text, field],
    ["draw_label", 1, y, last, { ...field, align: "right" }],
    ["draw_label", 1, y, `${text}\r\n${last}`, { ...field, align: "center" }],
    ["draw_label", 9, y, text, { ...opaque, align: "center", width: 3 }],
    ["draw_label", width, y, text, { ...opaque, align: "right" }],
    ["draw_label", width >> 1, y, `${last}\n${text}`, { ...clear, align: "center" }],
    ["draw_label", 1, y, "", { ...field, color: 0, background: clear.color }],
    ["draw_label", 1, y, "", opaque],
    ["draw_label", 1, y, ODD_TEXTS[2]!, opaque],
    // On monochrome glass, the second of these leaves nothing to show.
    doubled,
    doubled,
    ["draw_label", width - 7, above, last, { ...opaque, scale: SCALE_MAX }],
    ["draw_label", 0, height, text, opaque],
    ["draw_label", 0, 0, text, { ...opaque, scale: SCALE_MAX + 1 }],
    ["draw_label", 0, 0, text, { ...opaque, align: "justify" }],
    ["draw_label", 0, 0, text, { ...opaque, width: -1 }],
  ];
}

/** A few characters that have ink, a place for them, and two styles. */
function specimenOf(
  panel: PixelPanel,
  font: PixelFont,
): { text: string; y: number; clear: Style; opaque: Style } {
  const inked = spread(pointsOf(font), 64).map((point) => String.fromCodePoint(point))
    .filter((each) => each > " " && each.isWellFormed() && glyphOf(each, font).width > 0);
  const clear = { font: font.name, color: ink(panel, 0xffe5) };
  return {
    text: spread(inked, 3).join(""),
    y: Math.min(3, ROWS - font.height),
    clear,
    opaque: { ...clear, background: panel.white > 1 ? ink(panel, 0x2118) : 0 },
  };
}
