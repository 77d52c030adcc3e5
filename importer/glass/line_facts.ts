import type { Controller } from "../../dsl/controller/controller_schema.ts";

const DOWN = { axis: 1, last: "last_row", start: "row_offset" } as const;
const ACROSS = { axis: 0, last: "last_common", start: "column_offset" } as const;

/** The axis of a chip's common lines, and the facts that their number and the start line follow. */
export function lineFactsOf(controller: Controller): typeof DOWN | typeof ACROSS {
  const isAcross = controller.family === "monochrome" && controller.memory.commons === "columns";
  return isAcross ? ACROSS : DOWN;
}
