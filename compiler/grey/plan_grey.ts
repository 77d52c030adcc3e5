import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { planAssets } from "../assets/plan_assets.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import { IN_NIBBLES, packAssets } from "../pixel/pack_assets.ts";
import { costOf, planControl } from "../pixel/plan_buffered.ts";
import type { GreyPlan } from "../plan/grey.ts";
import type { Assembler } from "../steps/assembler.ts";
import { planOperation } from "../steps/plan_operation.ts";

/** The pixels at one column address of a grey controller. */
export function columnPixelsOf({ controller }: Context): number {
  return (controller as Extract<Controller, { family: "grey" }>).memory.column_pixels;
}

/** The driver of a display in 16 greys. */
export function planGrey(context: Context, pace: Pace): { family: GreyPlan; lit: Assembler } {
  const { width, height, column_offset, row_offset } = context.module.geometry as PixelGeometry;
  const pixels = columnPixelsOf(context);
  const { control, assembler } = planControl(context, pace);
  const upTo = (last: number): Record<string, number> => ({ start: last, end: last });
  const lastColumn = (column_offset + width) / pixels - 1;
  const columns = planOperation(assembler, pace, "columns", upTo(lastColumn))!;
  const rows = planOperation(assembler, pace, "rows", upTo(row_offset + height - 1))!;
  const hasWrite = "write_memory" in context.controller.instructions;
  const assets = planAssets(context);
  const family: GreyPlan = {
    kind: "grey",
    width,
    height,
    assets,
    packed: packAssets(assets, IN_NIBBLES),
    columnBytes: pixels / 2,
    firstColumn: column_offset / pixels,
    firstRow: row_offset,
    columns,
    rows,
    writeMemory: hasWrite ? assembler.unitOf("write_memory") : undefined,
    maxGap: costOf(columns, context, pace) + costOf(rows, context, pace) + Number(hasWrite),
    ...control,
  };
  return { family, lit: assembler };
}
