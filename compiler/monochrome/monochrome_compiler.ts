import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import type { FamilyCompiler } from "../family_compiler.ts";
import { checkPixels } from "../pixel/check_pixels.ts";
import type { MonochromePlan } from "../plan/monochrome.ts";
import { refuse } from "../refuse.ts";
import { PAGE_ROWS, planMonochrome } from "./plan_monochrome.ts";
import { checkWordRows } from "./word_rows.ts";

/** One bit a pixel, in pages of 8 rows. */
export const monochromeCompiler: FamilyCompiler<MonochromePlan> = {
  needs: {
    instructions: { page: ["page"] },
    sequences: ["display_on", "display_off"],
    operations: ["column"],
  },
  runtime: { addressing: ["column"], others: ["contrast"], instructions: () => ["page"] },
  checkGeometry(context): void {
    checkPixels(context);
    checkWholePages(context);
  },
  plan: planMonochrome,
  longestRun: ({ width, unbuffered }) => unbuffered?.runBytes ?? width,
  citedSequences: ({ init, light, displayOn, displayOff }) => [init, light, displayOn, displayOff],
};

/** The same, for a chip whose memory is rows of words. */
export const wordRowsCompiler: FamilyCompiler<MonochromePlan> = {
  ...monochromeCompiler,
  needs: { ...monochromeCompiler.needs, instructions: {}, operations: ["address"] },
  runtime: { ...monochromeCompiler.runtime, addressing: ["address"], instructions: () => [] },
  checkGeometry(context): void {
    monochromeCompiler.checkGeometry(context);
    checkWordRows(context);
  },
};

function checkWholePages(context: Context): void {
  const geometry = context.module.geometry as PixelGeometry;
  for (const key of ["height", "row_offset"] as const) {
    if (geometry[key] % PAGE_ROWS === 0) continue;
    refuse(context, ["geometry", key], "use part of a page", `use a multiple of ${PAGE_ROWS}`);
  }
}
