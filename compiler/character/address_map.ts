import type { CharacterGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import { layoutOf } from "../memory/text_layout.ts";
import type { CharacterPlan } from "../plan/character.ts";

type AddressMap = Pick<
  CharacterPlan,
  | "rowAddresses"
  | "rowCells"
  | "foldRow"
  | "split"
  | "secondChipRow"
  | "counterJumps"
  | "shiftPeriod"
>;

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
  const isFolded = chipRows > starts.length;
  return {
    rowCells: context.module.features.wrap || split || isFolded ? columns : length,
    foldRow: isFolded ? starts.length : undefined,
    rowAddresses: rowStarts.map(instruction),
    split: split ? { column: half, jump: starts[1]! - starts[0]! - half } : undefined,
    secondChipRow: chipRows < rows ? chipRows : undefined,
    counterJumps,
    shiftPeriod: length,
  };
}
