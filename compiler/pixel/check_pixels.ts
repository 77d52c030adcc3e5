import { FAMILIES } from "../../dsl/families.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import { commonLinesOf } from "../memory/common_lines.ts";
import { memoryOf } from "../memory/frame_memory.ts";
import { refuse } from "../refuse.ts";
import { findField } from "../steps/find_field.ts";

/** Listings name many panels on their side, such as 250x122 for glass of 122x250. */
function sizeRemedy(context: Context, size: "width" | "height", offset: string): string {
  const { width, height } = context.module.geometry as PixelGeometry;
  const memory = memoryOf(context);
  const limit = FAMILIES[context.controller.family].geometry.includes(offset)
    ? `\`${size}\` and \`${offset}\` may add up to ${memory[size]}`
    : `\`${size}\` may be ${memory[size]} at most`;
  const fitsTurned = height <= memory.width && width <= memory.height;
  return fitsTurned && (width > memory.width || height > memory.height)
    ? `${limit}. If the panel is ${height}x${width} on its side, exchange \`width\` and ` +
      "`height`, and call `set_rotation`"
    : limit;
}

/** Holds pixel glass and its mounting against the controller's memory and fields. */
export function checkPixels(context: Context): void {
  const { module, controller } = context;
  if (controller.family === "character") return;
  const geometry = module.geometry as PixelGeometry;
  const memory = memoryOf(context);
  for (const [size, offset] of [["width", "column_offset"], ["height", "row_offset"]] as const) {
    if (memory[size] > controller.memory[size]) {
      const remedy = `its memory has a ${size} of ${controller.memory[size]} at most`;
      refuse(context, ["geometry", "memory", size], "have this much memory", remedy);
    } else if (geometry[offset] + geometry[size] > memory[size]) {
      const cannot = `hold a ${size} of ${geometry[size]} at an offset of ${geometry[offset]}`;
      const remedy = sizeRemedy(context, size, offset);
      const isInherited = module.locate(["geometry", offset]).file !==
        module.locate(["geometry"]).file;
      const blamed = geometry[size] > memory[size] || isInherited ? size : offset;
      refuse(context, ["geometry", blamed], cannot, remedy);
    }
  }
  const commons = commonLinesOf(context).all;
  if (geometry.first_common >= commons) {
    const remedy = `use 0 to ${commons - 1}`;
    refuse(context, ["geometry", "first_common"], "drive this common line", remedy);
  } else if (
    geometry.first_common > 0 && !findField(controller, (field) => field.follows === "line_offset")
  ) {
    const remedy =
      "remove `first_common`; on this chip `row_offset` says which lines the glass is on";
    refuse(context, ["geometry", "first_common"], "move the picture along its lines", remedy);
  }
  for (const key of ["inverted", "mirror_x", "mirror_y", "color_order"] as const) {
    const isAsked = geometry[key] === true || geometry[key] === "bgr";
    if (!isAsked || findField(controller, (field) => field.follows === key)) continue;
    const remedy =
      `remove \`${key}\`. If the chip has such a setting, give its field \`follows: ${key}\` in the controller spec`;
    refuse(context, ["geometry", key], `apply \`${key}\``, remedy);
  }
}
