import type { CharacterPanel } from "./panel.ts";

/** A place on character glass. */
export interface Cell {
  column: number;
  row: number;
}

/**
 * Where a shift to the right takes a cell, unless that is off the glass. Text moves round rings:
 * one for each row, or for each half of a split row, or for a row and the one that continues it.
 */
export function shiftedCell(panel: CharacterPanel, cell: Cell, cells: number): Cell | undefined {
  const { columns, rows, split, hasTwoChips, rings, shiftPeriod } = panel;
  const length = split ? columns / 2 : columns;
  const chipRows = hasTwoChips ? rows / 2 : rows;
  const chipRow = cell.row % chipRows;
  const offset = cell.column % length;
  const fold = Math.floor(chipRow / rings);
  const place = (fold * length + offset + cells % shiftPeriod + shiftPeriod) % shiftPeriod;
  const rowsDown = (Math.floor(place / length) - fold) * rings;
  if (chipRow + rowsDown >= chipRows) return undefined;
  return { column: cell.column - offset + place % length, row: cell.row + rowsDown };
}
