import type { CharacterGeometry, PixelGeometry } from "../../dsl/module/geometry.ts";
import { layoutOf } from "../character/address_map.ts";
import type { Context } from "../context.ts";
import { memoryOf, PAGE_ROWS } from "../memory/frame_memory.ts";
import { refuse } from "../refuse.ts";
import { findField } from "../steps/find_field.ts";

/** Holds the geometry against the chip's memory. False if the glass does not fit. */
export function checkGlass(context: Context): boolean {
  const { geometry, features } = context.module;
  const before = context.diagnostics.length;
  if (geometry.family === "character") checkCells(context, geometry);
  else checkPixels(context, geometry);
  const fits = context.diagnostics.length === before;

  const hasFastWrite = findField(context.controller, (_, name) => name === "fast_write");
  if (features.fast_write && !(hasFastWrite && context.module.bus.kind === "i8080")) {
    refuse(context, ["features", "fast_write"], "write fast on this bus", "remove `fast_write`");
  } else if (features.fast_write && geometry.family !== "character" && geometry.mirror_x) {
    // No source says how the groups of a fast write are filled from right to left.
    const cannot = "write fast to glass with `mirror_x`";
    refuse(context, ["features", "fast_write"], cannot, "remove `fast_write`");
  }
  return fits;
}

function checkCells(context: Context, { columns, rows, split }: CharacterGeometry): void {
  const { chips, bus } = context.module;
  if (split && (rows > 1 || columns % 2 !== 0)) {
    const remedy = "`split` is for one row of an even number of cells; write `split: false`";
    refuse(context, ["geometry", "split"], `split ${columns}x${rows} cells in halves`, remedy);
  } else if (rows % chips !== 0) {
    const remedy = "with E2 wired, each of two controllers takes half of the rows";
    refuse(context, ["geometry", "rows"], `share ${rows} rows with a second one`, remedy);
  } else if (layoutOf(context) === undefined) {
    const canAddChip = chips === 1 && (bus.kind === "parallel" || bus.kind === "pcf8574");
    const remedy = "check `columns` and `rows`" +
      (canAddChip ? "; glass with two controllers, such as 40x4, has E2 in its pinout" : "");
    refuse(context, ["geometry"], `address ${columns}x${rows} cells`, remedy);
  }
}

function checkPixels(context: Context, geometry: PixelGeometry): void {
  const { module, controller } = context;
  if (controller.family === "character") return;
  const memory = memoryOf(context);
  for (const [size, offset] of [["width", "column_offset"], ["height", "row_offset"]] as const) {
    if (memory[size] > controller.memory[size]) {
      const remedy = `its memory has a ${size} of ${controller.memory[size]} at most`;
      refuse(context, ["geometry", "memory", size], "have this much memory", remedy);
    } else if (geometry[offset] + geometry[size] > memory[size]) {
      const cannot = `hold a ${size} of ${geometry[size]} at an offset of ${geometry[offset]}`;
      const remedy = `\`${size}\` and \`${offset}\` may add up to ${memory[size]}`;
      const isInherited = module.locate(["geometry", offset]).file !==
        module.locate(["geometry"]).file;
      const blamed = geometry[size] > memory[size] || isInherited ? size : offset;
      refuse(context, ["geometry", blamed], cannot, remedy);
    }
  }
  for (const key of ["height", "row_offset"] as const) {
    if (geometry.family !== "monochrome" || geometry[key] % PAGE_ROWS === 0) continue;
    refuse(context, ["geometry", key], "use part of a page", `use a multiple of ${PAGE_ROWS}`);
  }
  for (const key of ["inverted", "mirror_x", "mirror_y", "color_order"] as const) {
    const isAsked = geometry[key] === true || geometry[key] === "bgr";
    if (!isAsked || findField(controller, (field) => field.follows === key)) continue;
    const remedy = `remove \`${key}\`, or let a field of the controller spec follow it`;
    refuse(context, ["geometry", key], `follow \`${key}\``, remedy);
  }
}
