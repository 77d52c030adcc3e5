import type { Controller } from "../controller/controller_schema.ts";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import { FAMILIES } from "../families.ts";
import type { Locator } from "../load_spec.ts";
import type { ModuleSpec } from "./module_schema.ts";

const CELL_SIZE = ["columns", "rows"];
const PIXEL_SIZE = ["width", "height"];
const PIXEL_FONT_KEYS = ["file", "characters", "size", "antialias", "hinting", "trim"] as const;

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

  for (const key of isCharacter ? PIXEL_FONT_KEYS : []) {
    if (spec.font?.[key] !== undefined) diagnostics.push(misplaced(["font", key], "add"));
  }
  for (const [key, instead] of [["fonts", "font.add"], ["images", "glyphs"]] as const) {
    if (isCharacter && Object.keys(spec[key] ?? {}).length > 0) {
      diagnostics.push(misplaced([key], instead));
    }
  }
  if (family === "monochrome" || family === "epaper") {
    const named = Object.entries(spec.fonts ?? {}).filter(([, font]) => font.antialias);
    const paths = [
      ...spec.font?.antialias ? [["font"]] : [],
      ...named.map(([key]) => ["fonts", key]),
    ];
    diagnostics.push(...paths.map((path) => misplaced([...path, "antialias"])));
  }
  for (const [key, { threshold, mask }] of Object.entries(spec.images ?? {})) {
    if ((family !== "color" && family !== "grey") || mask || threshold === undefined) continue;
    diagnostics.push(diagnostic("invalid-value", at.locateKey(["images", key, "threshold"]), {
      cause: `\`threshold\` has no effect on an image in ${family === "grey" ? "greys" : "colour"}`,
      remedy: "remove it, or write `mask: true` for one bit a pixel",
    }));
  }
  if (isCharacter && spec.font?.add !== undefined && spec.features?.unicode === false) {
    diagnostics.push(diagnostic("invalid-value", at.locate(["font", "add"]), {
      cause: "`font.add` has no effect, as `features.unicode` is off and `print` sends bytes",
      remedy: "remove `unicode: false`, or `font.add`",
    }));
  }
  if (isCharacter && spec.features?.lvgl) {
    diagnostics.push(diagnostic("invalid-value", at.locate(["features", "lvgl"]), {
      cause: `LVGL draws pixels, and the ${name} shows only characters`,
      remedy: "remove `lvgl`",
    }));
  }
  if (spec.features?.frame_buffer === false && family !== "monochrome") {
    diagnostics.push(misplaced(["features", "frame_buffer"]));
  } else if (spec.features?.frame_buffer === false && spec.features.lvgl) {
    diagnostics.push(diagnostic("invalid-value", at.locate(["features", "lvgl"]), {
      cause: "LVGL draws single pixels, which needs the driver's frame buffer",
      remedy: "remove `frame_buffer: false`, or `lvgl`",
    }));
  }
  if (family === "epaper" && spec.features?.lvgl) {
    diagnostics.push(misplaced(["features", "lvgl"]));
  }
  if (family !== "epaper" && spec.features?.band_rows !== undefined) {
    diagnostics.push(misplaced(["features", "band_rows"]));
  }
  if (!isCharacter && spec.rom) diagnostics.push(misplaced(["rom"], "font"));
  if (!isCharacter && Object.keys(spec.glyphs ?? {}).length > 0) {
    diagnostics.push(misplaced(["glyphs"], "font"));
  }
  return diagnostics;
}
