import { combine, type Result } from "./diagnostic.ts";
import { loadModule, type Module } from "./load_module.ts";
import type { SpecFiles } from "./spec_files.ts";

/** What `list` tells of a module. */
export interface CatalogItem {
  id: string;
  /** The controller's id. */
  controller: string;
  family: Module["geometry"]["family"];
  /** In cells or pixels, such as 16x2. */
  size: string;
  bus: Module["bus"]["kind"];
  description: string;
}

/** Every module of the catalog, in the order of their ids. */
export function listCatalog(files: SpecFiles): Result<CatalogItem[]> {
  const modules = combine([...files.catalog("module").keys()].map((id) => loadModule(id, files)));
  return modules.ok ? { ...modules, value: modules.value.map(itemOf) } : modules;
}

function itemOf({ id, controller, geometry, bus, description }: Module): CatalogItem {
  const size = geometry.family === "character"
    ? `${geometry.columns}x${geometry.rows}`
    : `${geometry.width}x${geometry.height}`;
  const { family } = geometry;
  return { id, controller: controller.value.id, family, size, bus: bus.kind, description };
}
