import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { CharacterGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import { layoutOf } from "../memory/text_layout.ts";
import { refuse } from "../refuse.ts";

/** Holds the cells of the glass against the lines of the controller. */
export function checkCells(context: Context): void {
  const { columns, rows, split } = context.module.geometry as CharacterGeometry;
  const { chips, bus } = context.module;
  if (split && (rows > 1 || columns % 2 !== 0)) {
    const remedy = "`split` is for one row of an even number of cells; write `split: false`";
    refuse(context, ["geometry", "split"], `split ${columns}x${rows} cells in halves`, remedy);
  } else if (rows % chips !== 0) {
    const remedy = "with E2 wired, each of two controllers takes half of the rows";
    refuse(context, ["geometry", "rows"], `share ${rows} rows with a second one`, remedy);
  } else if (layoutOf(context) === undefined) {
    const canAddChip = chips === 1 && kindOf(bus).chipInterface === "parallel";
    const remedy = "check `columns` and `rows`" +
      (canAddChip ? "; glass with two controllers, such as 40x4, has E2 in its pinout" : "");
    refuse(context, ["geometry"], `address ${columns}x${rows} cells`, remedy);
  }
}
