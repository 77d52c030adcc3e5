import type { Controller } from "../controller/controller_schema.ts";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import { FAMILIES } from "../families.ts";
import type { Locator } from "../load_spec.ts";
import type { ModuleSpec } from "./module_schema.ts";

const CELL_SIZE = ["columns", "rows"];
const PIXEL_SIZE = ["width", "height"];

/** Holds a module's keys against the family of its controller. */
export function checkFamily(
  spec: Partial<ModuleSpec>,
  { name, family }: Controller,
  at: Locator,
): Diagnostic[] {
  const isCharacter = family === "character";
  const [size, otherSize] = isCharacter ? [CELL_SIZE, PIXEL_SIZE] : [PIXEL_SIZE, CELL_SIZE];
  const misplaced = (path: string[], instead?: string): Diagnostic => {
    const parameters = { key: path.at(-1)!, controller: name, family, instead };
    return diagnostic("wrong-family", at.locateKey(path), parameters);
  };

  const written = Object.keys(spec.geometry ?? {});
  const diagnostics = written
    .filter((key) => !FAMILIES[family].geometry.includes(key))
    .map((key) => misplaced(["geometry", key], size[otherSize.indexOf(key)]));
  for (const [axis, key] of size.entries()) {
    if (!spec.geometry || written.includes(key) || written.includes(otherSize[axis]!)) continue;
    const parameters = { key, parent: "`geometry`" };
    diagnostics.push(diagnostic("missing-key", at.locate(["geometry"]), parameters));
  }

  if (isCharacter && spec.font) diagnostics.push(misplaced(["font"], "rom"));
  if (!isCharacter && spec.rom) diagnostics.push(misplaced(["rom"], "font"));
  if (!isCharacter && Object.keys(spec.glyphs ?? {}).length > 0) {
    diagnostics.push(misplaced(["glyphs"], "font"));
  }
  return diagnostics;
}
