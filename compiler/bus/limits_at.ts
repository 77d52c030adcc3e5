/** The row of a bus's limits that holds at a supply; below them all, that of the lowest supply. */
export function limitsAt<Row extends { from: number }>(rows: Row[], supply: number): Row {
  const rising = rows.toSorted((first, second) => first.from - second.from);
  return rising.findLast((row) => row.from <= supply) ?? rising[0]!;
}
