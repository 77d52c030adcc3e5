import type { Constant } from "../shared/constant.ts";
import { alignColumns } from "../shared/layout.ts";

/** Groups of `#define` lines. */
export function definitions(groups: Constant[][], prefix = ""): string {
  return groups.map((group) => {
    const rows = group.map(({ name, value, literal, comment }) => [
      `#define ${prefix}${name}`,
      // An int may have 16 bits.
      value > 0x7fff ? literal + (value > 0xffff ? "UL" : "u") : literal,
      ...comment ? [`/* ${comment} */`] : [],
    ]);
    return alignColumns(rows).join("\n");
  }).join("\n\n");
}
