/** The windows that a table sets. */
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { type Decoded, lastValue } from "../decode_entries.ts";

/** Two numbers: across, and down. */
export type Pair = [number, number];

const AXES = [
  { axis: "columns", size: "width", offset: "column_offset" },
  { axis: "rows", size: "height", offset: "row_offset" },
] as const;

/** Where the table's last window starts, on each axis on which it has this size. */
export function windowStart(
  controller: Controller,
  decoded: Decoded[],
  size: Pair,
): (number | undefined)[] {
  return AXES.map(({ axis }, index) => {
    const window = lastWindow(controller, decoded, axis);
    return window && window.end - window.start + 1 === size[index] ? window.start : undefined;
  });
}

/** Tells of a window that is not the glass. In a turned picture, only its size is compared. */
export function checkWindows(
  controller: Controller,
  decoded: Decoded[],
  geometry: PixelGeometry,
): Diagnostic[] {
  const isSwapped = lastValue(controller, decoded, "swap_axes") === 1;
  return AXES.flatMap(({ axis, offset }, index) => {
    const window = lastWindow(controller, decoded, axis);
    if (window === undefined) return [];
    const size = geometry[AXES[isSwapped ? 1 - index : index]!.size];
    const start = isSwapped ? window.start : geometry[offset];
    const given = `${window.start} to ${window.end}`;
    const glass = isSwapped ? `${size} of them` : `${start} to ${start + size - 1}`;
    const isGlass = window.start === start && window.end === start + size - 1;
    return isGlass ? [] : diagnostic("other-window", window.location, { axis, given, glass });
  });
}

/** The last use of the instruction with which the driver sets this side of its windows. */
function lastWindow(
  controller: Controller,
  decoded: Decoded[],
  axis: "columns" | "rows",
): { start: number; end: number; location: Location } | undefined {
  const step = controller.operations[axis]?.[0];
  if (step?.kind !== "instruction") return undefined;
  const last = decoded.findLast(({ name }) => name === step.name);
  const [start, end] = ["$start", "$end"].map((argument) => {
    const field = Object.entries(step.operands ?? {}).find(([_, text]) => text === argument);
    return field && last?.values.get(field[0]);
  });
  if (last === undefined || start === undefined || end === undefined) return undefined;
  // A grey chip has several pixels at one column address.
  const pixels = axis === "columns" && controller.family === "grey"
    ? controller.memory.column_pixels
    : 1;
  return { start: start * pixels, end: (end + 1) * pixels - 1, location: last.location };
}
