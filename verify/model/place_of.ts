import type { CharacterPanel } from "./panel.ts";

/** A position on character glass. Its column may lie beyond the glass. */
export interface Cell {
  column: number;
  row: number;
}

/**
 * A number for the place whose text a cell shows after a shift to the right. Text moves round
 * rings: one for each row, or each half of a split row, or a row and the one that continues it.
 */
export function placeOf(panel: CharacterPanel, { column, row }: Cell, shift = 0): number {
  const { columns, rows, split, hasTwoChips, rings, shiftPeriod } = panel;
  const chipRow = row % (hasTwoChips ? rows / 2 : rows);
  const isRightHalf = split && column >= columns / 2;
  const ring = isRightHalf ? 1 : row - chipRow + chipRow % rings;
  const start = isRightHalf ? -columns / 2 : Math.floor(chipRow / rings) * columns;
  return ring * shiftPeriod + ((start + column - shift) % shiftPeriod + shiftPeriod) % shiftPeriod;
}

/** The cursor's column once autoscroll has taken it round its ring. */
export function ringColumn(panel: CharacterPanel, { column, row }: Cell): number {
  const { columns, split, rings, shiftPeriod } = panel;
  const start = split ? -shiftPeriod : -Math.floor(row / rings) * columns;
  const end = shiftPeriod + (split ? columns / 2 : start);
  return column + (column < start ? shiftPeriod : column >= end ? -shiftPeriod : 0);
}

/** The cells of the first `columns` columns, by row. */
export function cellsOf({ rows }: CharacterPanel, columns: number): Cell[][] {
  return Array.from({ length: rows }, (_, row) => {
    return Array.from({ length: columns }, (_, column) => ({ column, row }));
  });
}
