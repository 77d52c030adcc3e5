/** Monochrome chips whose memory is rows of 16-bit words, such as the ST7920. */
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import { wordRowsOf } from "../memory/frame_memory.ts";
import type { MonochromePlan } from "../plan/monochrome.ts";
import { refuse } from "../refuse.ts";
import type { Assembler } from "../steps/assembler.ts";
import { planOperation } from "../steps/plan_operation.ts";

const WORD_PIXELS = 16;
/** A driver counts columns in a byte. */
const WIDEST = 240;

/** Holds the glass against the rows that the chip shows. */
export function checkWordRows(context: Context): void {
  const { controller, module } = context;
  if (controller.family !== "monochrome") return;
  const geometry = module.geometry as PixelGeometry;
  const { width, height } = geometry;
  const rows = wordRowsOf(context)!;
  const isFolded = height > rows;
  const widest = Math.min(WIDEST, controller.memory.width / (isFolded ? 2 : 1));
  if (width % WORD_PIXELS !== 0 || width > widest) {
    const remedy = `use a multiple of ${WORD_PIXELS}, up to ${widest}`;
    refuse(context, ["geometry", "width"], `drive ${width} columns on ${height} rows`, remedy);
  }
  if (isFolded && (height !== 2 * rows || rows % 8 !== 0)) {
    refuse(
      context,
      ["geometry", "height"],
      `drive ${height} rows`,
      `use up to ${rows}, or ${2 * rows}`,
    );
  }
  for (const key of ["column_offset", "row_offset"] as const) {
    if (geometry[key] !== 0) {
      refuse(context, ["geometry", key], "take an offset", `remove \`${key}\``);
    }
  }
  if (!module.features.frame_buffer) {
    const remedy = "remove `frame_buffer: false`; its memory is rows of words, and not pages";
    refuse(context, ["features", "frame_buffer"], "draw without a frame buffer", remedy);
  }
}

/** How the frame's pages reach the rows. */
export function planWordRows(
  lit: Assembler,
  pace: Pace,
  pageRows: number,
): MonochromePlan["wordRows"] {
  const { width, height } = lit.context.module.geometry as PixelGeometry;
  const rows = wordRowsOf(lit.context)!;
  const words = width / WORD_PIXELS;
  const isFolded = height > rows;
  const largest = { row: Math.min(height, rows) - 1, word: (isFolded ? 2 : 1) * words - 1 };
  const address = planOperation(lit, pace, "address", largest)!;
  return { address, words, foldPage: isFolded ? rows / pageRows : undefined };
}
