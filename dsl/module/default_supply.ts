/** What a module gets whose spec states no supply. */
import type { Controller } from "../controller/controller_schema.ts";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import { isRatedFor } from "../values/supply_schema.ts";
import { locate, type MapNode } from "../yaml/source_tree.ts";

/** Text modules are built for 5 V. Pixel modules are not, even where an old variant of the chip is. */
export function defaultSupply({ family, supply }: Controller): number {
  if (supply.default !== undefined) return supply.default;
  const usual = family === "character" ? [5, 3.3] : [3.3, 5];
  return usual.find((volts) => isRatedFor(supply, volts)) ?? supply.max;
}

/** Warns of a missing supply where modules with this chip differ in theirs. */
export function checkSupplyStated(tree: MapNode, { name, supply }: Controller): Diagnostic[] {
  if (supply.default === undefined || tree.entries.has("supply")) return [];
  const parameters = { controller: name, volts: supply.default };
  return [diagnostic("assumed-supply", locate(tree, ["controller"]), parameters)];
}
