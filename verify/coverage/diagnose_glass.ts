import type { Facts } from "../../dsl/datasheet/facts.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Module } from "../../dsl/load_module.ts";
import { hasSize } from "../../simulator/state/mounting.ts";

/** Warns of pixel glass whose size is not that of the datasheet file which the spec names. */
export function diagnoseGlass(module: Module, { glass }: Facts): Diagnostic[] {
  const { geometry, datasheet } = module;
  // On e-paper this breaks `glass-mounting`.
  if (geometry.family === "character" || geometry.family === "epaper") return [];
  if (!datasheet || !glass || hasSize(glass, geometry)) return [];
  const { width = geometry.width, height = geometry.height } = glass;
  const parameters = {
    size: `${geometry.width}x${geometry.height}`,
    datasheet,
    stated: `${width}x${height}`,
  };
  return [diagnostic("unknown-glass", module.locate(["geometry"]), parameters)];
}
