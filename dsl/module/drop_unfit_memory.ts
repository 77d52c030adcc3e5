import type { SpecTree } from "../read_spec.ts";
import { parseInteger } from "../values/parse_integer.ts";
import { descend, locate, plainValue } from "../yaml/source_tree.ts";

const SIDES = [["width", "column_offset"], ["height", "row_offset"]] as const;

/**
 * Takes an inherited `memory` out of a module's tree if a later file puts the glass beyond it. Such
 * a board has its chip strapped for the whole memory.
 */
export function dropUnfitMemory({ tree, chain }: SpecTree): void {
  const geometry = descend(tree, ["geometry"]).node;
  if (geometry.kind !== "map" || !geometry.entries.has("memory")) return;
  const depthOf = (key: string): number => chain.indexOf(locate(geometry, [key]).file);
  const numberAt = (...path: string[]): number => {
    const { found, node } = descend(geometry, path);
    return found && parseInteger(String(plainValue(node))) || 0;
  };
  const isUnfit = SIDES.some((keys) =>
    numberAt(keys[0]) + numberAt(keys[1]) > numberAt("memory", keys[0]) &&
    keys.some((key) => geometry.entries.has(key) && depthOf(key) < depthOf("memory"))
  );
  if (isUnfit) geometry.entries.delete("memory");
}
