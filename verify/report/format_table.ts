/** Lines up the cells of each column, with two spaces between columns. */
export function formatTable(rows: string[][], indent: string = ""): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => widths[column] = Math.max(widths[column] ?? 0, cell.length));
  }
  return rows.map((row) => {
    return indent + row.map((cell, column) => cell.padEnd(widths[column]!)).join("  ").trimEnd();
  }).join("\n");
}
