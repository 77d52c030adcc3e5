import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import { memoryOf } from "./frame_memory.ts";

/** The side of the glass along which the chip scans its common lines. */
export interface CommonLines {
  /** How many the chip has. */
  all: number;
  /** How many the glass is on. */
  used: number;
  isReversed: boolean;
}

/** The display offset that puts the picture on the lines from `first` on. */
export function lineOffsetOf(context: Context, first: number): number {
  const { controller } = context;
  const { all, used, isReversed } = commonLinesOf(context);
  if (!isReversed) return (all - first) % all;
  // A reversed scan counts its offset from the other end.
  const reversesAll = controller.family === "grey" && controller.memory.reversed_commons === "all";
  return reversesAll ? (first + used) % all : first;
}

/** The common lines of a pixel module. They drive its rows, unless the controller says otherwise. */
export function commonLinesOf(context: Context): CommonLines {
  const { controller, module } = context;
  const { width, height, mirror_x, mirror_y } = module.geometry as PixelGeometry;
  const memory = memoryOf(context);
  return controller.family === "monochrome" && controller.memory.commons === "columns"
    ? { all: memory.width, used: width, isReversed: mirror_x }
    : { all: memory.height, used: height, isReversed: mirror_y };
}
