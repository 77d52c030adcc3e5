import { kindOf } from "../../dsl/buses/bus_schema.ts";
import { type Field, type Property, readFieldValue } from "../../dsl/controller/field_schema.ts";
import type { Context } from "../context.ts";
import { commonLinesOf, lineOffsetOf } from "../memory/common_lines.ts";
import { memoryOf } from "../memory/frame_memory.ts";
import { pixelBitsOf } from "../memory/pixel_bits.ts";
import { layoutOf } from "../memory/text_layout.ts";

/** A value that a field must have, since the driver or the module depends on it. */
export interface Binding {
  value: number;
  /** The module's key that decides it, if one does. */
  path?: string[];
}

/** The value of a fact about the module, and the key that states it. */
type Fact = [value: string | number | boolean, ...path: string[]];

/** What a field must hold in this module, if anything. */
export function bindingOf(context: Context, field: Field): Binding | undefined {
  if (field.fixed !== undefined) return { value: field.fixed };
  const fact = field.follows && factsOf(context)[field.follows];
  if (fact === undefined) return undefined;
  const [stated, ...path] = fact;
  const value = followerValue(field, stated);
  return value === undefined ? undefined : { value, path: path.length > 0 ? path : undefined };
}

/** The value that a field takes when the fact that it follows is `stated`. */
export function followerValue(field: Field, stated: Fact[0]): number | undefined {
  const text = typeof stated === "boolean" ? (stated ? "on" : "off") : String(stated);
  return field.map ? field.map[text] : readFieldValue(field, text);
}

function factsOf(context: Context): Partial<Record<Property, Fact>> {
  const { bus, geometry } = context.module;
  const busWidth: Fact = [kindOf(bus).width(bus), "bus"];
  const common = {
    bus_width: busWidth,
    panel_supply: [context.module.panel_supply, "panel_supply"] as Fact,
  };
  if (geometry.family === "character") {
    return {
      ...common,
      lines: [layoutOf(context)!.starts.length, "geometry", "rows"],
      size: [`${geometry.columns}x${geometry.rows}`, "geometry"],
    };
  }
  const { width, height, row_offset: rowOffset, first_common: first } = geometry;
  const lines = memoryOf(context).height;
  return {
    ...common,
    line_offset: [lineOffsetOf(context, first), "geometry", "first_common"],
    last_common: [commonLinesOf(context).used - 1, "geometry"],
    column_offset: [geometry.column_offset, "geometry", "column_offset"],
    size: [`${width}x${height}`, "geometry"],
    height: [height, "geometry", "height"],
    row_bytes: [Math.ceil(width / 8), "geometry", "width"],
    last_row_byte: [Math.ceil(width / 8) - 1, "geometry", "width"],
    last_row: [height - 1, "geometry", "height"],
    row_offset: [rowOffset, "geometry", "row_offset"],
    rows_below: [lines - rowOffset - height, "geometry"],
    pixel_bits: [pixelBitsOf(context), "bus"],
    color_order: [geometry.color_order, "geometry", "color_order"],
    inverted: [geometry.inverted, "geometry", "inverted"],
    mirror_x: [geometry.mirror_x, "geometry", "mirror_x"],
    mirror_y: [geometry.mirror_y, "geometry", "mirror_y"],
    swap_axes: [false],
  };
}
