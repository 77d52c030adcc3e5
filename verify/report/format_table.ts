import { alignColumns } from "../../targets/shared/layout.ts";

/** Lines up the cells of each column, with two spaces between columns. */
export function formatTable(rows: string[][], indent: string = ""): string {
  return alignColumns(rows, "  ").map((line) => indent + line).join("\n");
}
