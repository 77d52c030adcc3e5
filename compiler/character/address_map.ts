import type { CharacterGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import type { CharacterPlan } from "../plan/family.ts";

/** The text memory for one number of lines. */
interface Layout {
  starts: number[];
  length: number;
  runs_on: boolean;
}

type AddressMap = Pick<
  CharacterPlan,
  "rowAddresses" | "split" | "secondChipRow" | "counterJumps" | "shiftPeriod"
>;

/**
 * The layout that drives the glass, if the controller has one. Glass with more rows than the
 * controller has lines folds each line, so that row 2 goes on where row 0 ends.
 */
export function layoutOf({ module, controller }: Context): Layout | undefined {
  if (module.geometry.family !== "character" || controller.family !== "character") return undefined;
  const { split } = module.geometry;
  const rows = split ? 2 : module.geometry.rows / module.chips;
  const columns = split ? module.geometry.columns / 2 : module.geometry.columns;
  const layout = controller.layouts
    .filter(({ starts }) => starts.length <= rows)
    .toSorted((first, second) => first.starts.length - second.starts.length)
    .at(-1);
  if (layout === undefined) return undefined;
  const folds = Math.ceil(rows / layout.starts.length);
  const canSplit = !split || layout.starts.length === 2;
  return canSplit && folds <= 2 && folds * columns <= layout.length ? layout : undefined;
}

/** Where each cell lies. `instruction` gives the whole instruction that sets an address. */
export function addressMap(
  context: Context,
  { columns, rows, split }: CharacterGeometry,
  instruction: (address: number) => number,
): AddressMap {
  const { starts, length, runs_on: runsOn } = layoutOf(context)!;
  const chipRows = rows / context.module.chips;
  const rowStarts = Array.from({ length: rows }, (_, index) => {
    const row = index % chipRows;
    return starts[row % starts.length]! + Math.floor(row / starts.length) * columns;
  });
  const counterJumps = starts.slice(1)
    .map((next, line) => ({ from: starts[line]! + length, to: next }))
    .filter(({ from }) => runsOn && !split && rowStarts.includes(from - columns))
    .map(({ from, to }) => ({ from: instruction(from), to: instruction(to) }));
  const half = columns / 2;
  return {
    rowAddresses: rowStarts.map(instruction),
    split: split ? { column: half, jump: starts[1]! - starts[0]! - half } : undefined,
    secondChipRow: chipRows < rows ? chipRows : undefined,
    counterJumps,
    shiftPeriod: length,
  };
}
