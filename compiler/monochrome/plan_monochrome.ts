import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { planAssets } from "../assets/plan_assets.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import { wordRowsOf } from "../memory/frame_memory.ts";
import { IN_PAGES, packAssets } from "../pixel/pack_assets.ts";
import { costOf, planControl } from "../pixel/plan_buffered.ts";
import type { Assets } from "../plan/assets.ts";
import type { MonochromePlan } from "../plan/monochrome.ts";
import type { Assembler } from "../steps/assembler.ts";
import { planOperation } from "../steps/plan_operation.ts";
import { planWordRows } from "./word_rows.ts";

/** The rows that one byte of a monochrome controller holds. */
export const PAGE_ROWS = 8;

/** A run lies on the stack, and on I2C a copy of it does too. */
const UNBUFFERED_RUN = 16;

/** The driver of a paged monochrome display. */
export function planMonochrome(
  context: Context,
  pace: Pace,
): { family: MonochromePlan; lit: Assembler } {
  const { controller } = context;
  const geometry = context.module.geometry as PixelGeometry;
  const { width, height, column_offset: columnOffset } = geometry;
  const { control, assembler } = planControl(context, pace);
  const pages = height / PAGE_ROWS;
  const isBuffered = context.module.features.frame_buffer;
  const assets = isBuffered ? planAssets(context) : withLinesOfPages(planAssets(context));
  const family: MonochromePlan = {
    kind: "monochrome",
    width,
    height,
    pages,
    assets,
    packed: packAssets(assets, IN_PAGES),
    columnOffset,
    unbuffered: isBuffered ? undefined : { runBytes: UNBUFFERED_RUN },
    ...wordRowsOf(context) === undefined
      ? planPages(assembler, pace)
      : { wordRows: planWordRows(assembler, pace, PAGE_ROWS), maxGap: 0, pageAddresses: [] },
    columnWraps: controller.family === "monochrome" && controller.memory.column_wraps &&
      width === controller.memory.width,
    ...control,
  };
  return { family, lit: assembler };
}

function planPages(
  lit: Assembler,
  pace: Pace,
): Pick<MonochromePlan, "column" | "maxGap" | "pageAddresses"> {
  const { width, height, column_offset, row_offset } = lit.context.module.geometry as PixelGeometry;
  const column = planOperation(lit, pace, "column", { column: column_offset + width - 1 })!;
  return {
    column,
    maxGap: costOf(column, lit.context, pace),
    pageAddresses: Array.from(
      { length: height / PAGE_ROWS },
      (_, page) => lit.unitOf("page", [["page", row_offset / PAGE_ROWS + page]]),
    ),
  };
}

/** Without a frame buffer, a line would wipe the one above it in any page that they shared. */
function withLinesOfPages(assets: Assets): Assets {
  const fonts = assets.fonts.map((font) => {
    return { ...font, height: Math.min(Math.ceil(font.height / PAGE_ROWS) * PAGE_ROWS, 0xFF) };
  });
  return { ...assets, fonts: fonts as Assets["fonts"] };
}
