/** Drawing with no frame buffer, where a call can only replace whole bytes of 8 rows. */
import type { Assets } from "../../compiler/plan/assets.ts";
import type { Call } from "../calls/script.ts";
import { decodeUtf8 } from "./decode_utf8.ts";
import { fontNamed } from "./labels.ts";
import type { Raster } from "./raster.ts";
import { draw, imageNamed } from "./shapes.ts";

const PAGE_ROWS = 8;

/** Plots a drawing call. Each part of it first clears the bytes that it touches. */
export function drawWholePages(call: Call, raster: Raster, assets: Assets): void {
  const clear: Raster["plot"] = (x, y) => {
    for (let row = 0; row < PAGE_ROWS; row++) raster.plot(x, y - y % PAGE_ROWS + row, 0);
  };
  for (const part of partsOf(call, assets)) {
    draw(coverOf(part, assets), { ...raster, plot: clear }, assets);
    draw(part, raster, assets);
  }
}

/** Text is opaque, and goes a line at a time. */
function partsOf(call: Call, assets: Assets): Call[] {
  if (call[0] !== "draw_text" && call[0] !== "draw_label") return [call];
  const [, x, y, text] = call;
  const style = call[0] === "draw_text" ? { color: call[4] } : call[4];
  const opaque = { ...style, background: style.background ?? 0 };
  const height = (style.scale ?? 1) * fontNamed(assets, style.font).height;
  return decodeUtf8(text).split("\n").map((line, index) => {
    return ["draw_label", x, y + index * height, line, opaque];
  });
}

/** A call that plots all that a part touches. */
function coverOf(part: Call, assets: Assets): Call {
  if (part[0] !== "draw_image" && part[0] !== "draw_mask") return part;
  const { width, height } = imageNamed(assets, part[3]);
  return ["fill_rect", part[1], part[2], width, height, 0];
}
