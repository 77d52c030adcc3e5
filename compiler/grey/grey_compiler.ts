import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import type { FamilyCompiler } from "../family_compiler.ts";
import { checkPixels } from "../pixel/check_pixels.ts";
import type { GreyPlan } from "../plan/grey.ts";
import { refuse } from "../refuse.ts";
import { columnPixelsOf, planGrey } from "./plan_grey.ts";

/** Four bits a pixel, written through a window. */
export const greyCompiler: FamilyCompiler<GreyPlan> = {
  needs: {
    instructions: {},
    sequences: ["display_on", "display_off"],
    operations: ["columns", "rows"],
    lacks: ({ instructions }) =>
      instructions.write_memory?.parameters ? "a `write_memory` without parameters" : undefined,
  },
  runtime: {
    addressing: ["columns", "rows"],
    others: ["contrast"],
    instructions: () => ["write_memory"],
  },
  checkGeometry(context): void {
    checkPixels(context);
    checkWholeColumns(context);
  },
  plan: planGrey,
  longestRun: ({ width }) => width / 2,
  citedSequences: ({ init, light, displayOn, displayOff }) => [init, light, displayOn, displayOff],
};

function checkWholeColumns(context: Context): void {
  const geometry = context.module.geometry as PixelGeometry;
  const pixels = columnPixelsOf(context);
  for (const key of ["width", "column_offset"] as const) {
    if (geometry[key] % pixels === 0) continue;
    const cannot = `use part of a column address, which holds ${pixels} pixels`;
    refuse(context, ["geometry", key], cannot, `use a multiple of ${pixels}`);
  }
}
