/** Plain-text layout for generated files. */

/** Pads the cells of each row so that columns line up. */
export function alignColumns(rows: string[][], separator = " "): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    // A row's last cell is never padded, so it does not widen its column.
    row.slice(0, -1).forEach((cell, at) => widths[at] = Math.max(widths[at] ?? 0, cell.length));
  }
  return rows.map((row) =>
    row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(separator).trimEnd()
  );
}

/** Joins words with spaces into lines of at most `width`, or of one word where that is longer. */
export function fillLines(words: string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of words) {
    if (line !== "" && line.length + 1 + word.length > width) {
      lines.push(line);
      line = word;
    } else {
      line = line === "" ? word : `${line} ${word}`;
    }
  }
  return line === "" ? lines : [...lines, line];
}
