/** Small pieces of Python syntax. */
import { fillLines } from "../shared/layout.ts";

/** The longest line of generated code, but for tables. */
export const LINE_WIDTH = 100;

/** Indents lines by one level. */
export function indented(lines: string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

/** Text as comment lines that fit at `depth`. */
export function comment(text: string, depth = 0): string[] {
  return fillLines(text.split(" "), LINE_WIDTH - 4 * depth - 2).map((line) => `# ${line}`);
}

/** `head(items)tail` on one line if that fits at `depth`, or else with one item to a line. */
export function bracketed(head: string, items: string[], tail = "", depth = 0): string[] {
  const line = `${head}(${items.join(", ")})${tail}`;
  if (line.length + 4 * depth <= LINE_WIDTH) return [line];
  return [`${head}(`, ...indented(items.map((item) => `${item},`)), `)${tail}`];
}

/** Bytes as a literal. */
export function bytesLiteral(bytes: number[]): string {
  return `b"${bytes.map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")}"`;
}

/** A private constant whose value stands in brackets, laid out in the given rows. */
export function table(name: string, rows: string[]): string {
  const head = `_${name.toUpperCase()} = (`;
  if (rows.length === 0) return `${head})`;
  return [head, ...indented(rows), ")  # fmt: skip"].join("\n");
}

/** As `table`, with a name that takes no memory. It must stand above all code that uses it. */
export function constantTable(name: string, rows: string[]): string {
  if (rows.length === 0) return table(name, rows);
  return [`_${name.toUpperCase()} = const((`, ...indented(rows), "))  # fmt: skip"].join("\n");
}
