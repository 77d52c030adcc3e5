/** What a table says about its glass. */
import { followerValue } from "../compiler/steps/binding.ts";
import { findField } from "../compiler/steps/find_field.ts";
import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Property } from "../dsl/controller/field_schema.ts";
import { type Diagnostic, diagnostic } from "../dsl/diagnostic.ts";
import type { Location } from "../dsl/location.ts";
import type { PixelGeometry } from "../dsl/module/geometry.ts";
import type { BareGlass } from "./context.ts";
import type { Decoded } from "./decode_entries.ts";

const AXES = [
  { axis: "columns", size: "width", offset: "column_offset" },
  { axis: "rows", size: "height", offset: "row_offset" },
] as const;

/** The keys of `geometry` that the user and the table give, without those at their defaults. */
export function readMounting(
  controller: Controller,
  decoded: Decoded[],
  { size, offset }: BareGlass,
): Record<string, string> {
  const holds = (fact: Property, stated: string | boolean = true): boolean =>
    lastSays(controller, decoded, fact, stated);
  let [mirrorX, mirrorY] = [holds("mirror_x"), holds("mirror_y")];
  // Swapped axes are a quarter turn one way or the other: take the one that needs fewer mirrors.
  if (holds("swap_axes") && mirrorY && !mirrorX) mirrorY = false;
  else if (holds("swap_axes")) mirrorX = !mirrorX;
  const [left, top] = offset ?? AXES.map(({ axis }, index) => {
    const window = holds("swap_axes") ? undefined : lastWindow(controller, decoded, axis);
    return window && window.end - window.start + 1 === size[index] ? window.start : 0;
  });
  const keys = {
    width: size[0],
    height: size[1],
    column_offset: left,
    row_offset: top,
    mirror_x: mirrorX,
    mirror_y: mirrorY,
    inverted: holds("inverted"),
    color_order: holds("color_order", "bgr") && "bgr",
  };
  const stated = Object.entries(keys).filter(([_, value]) => value);
  return Object.fromEntries(stated.map(([key, value]) => [key, String(value)]));
}

/** Tells of a window that is not the glass. In a turned picture, only its size is compared. */
export function checkWindows(
  controller: Controller,
  decoded: Decoded[],
  geometry: PixelGeometry,
): Diagnostic[] {
  const isSwapped = lastSays(controller, decoded, "swap_axes", true);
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

/** Whether the table's last word on a fact is `stated`. */
function lastSays(
  controller: Controller,
  decoded: Decoded[],
  fact: Property,
  stated: string | boolean,
): boolean {
  const found = findField(controller, (field) => field.follows === fact);
  if (found === undefined) return false;
  const { name, fieldName, field } = found;
  const last = decoded.findLast((entry) => entry.name === name && entry.values.has(fieldName));
  return last !== undefined && last.values.get(fieldName) === followerValue(field, stated);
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
  return { start, end, location: last.location };
}
