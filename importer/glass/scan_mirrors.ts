/** Colour chips that mirror their scan, as the SSD1351 does. Sources turn and shift it too. */
import { mirrorsScan, rotationValues } from "../../compiler/color/orientation.ts";
import type { Context } from "../../compiler/context.ts";
import type { FieldValues } from "../../compiler/steps/registers.ts";
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { Decoded } from "../decode_entries.ts";

/** The instructions that move the rows of the memory along the scan. */
const SHIFTS = ["start_line", "offset"];

/** The values with which a source selects a rotation. On these chips the driver sends none. */
export function sourceRotation(context: Context, turns: number): FieldValues {
  const { controller } = context;
  if (controller.family !== "color" || !mirrorsScan(controller)) {
    return rotationValues(context, turns);
  }
  const memory = { ...controller.memory, mirrors: "addresses" } as const;
  return rotationValues({ ...context, controller: { ...controller, memory } }, turns);
}

/** By how many rows a source shifts the picture. The driver moves its addresses in place of that. */
export function rowShiftOf(controller: Controller, source: Decoded[]): number {
  const shifts = (mirrorsScan(controller) ? SHIFTS : []).flatMap((shift) => {
    return [...source.findLast(({ name }) => name === shift)?.values.values() ?? []];
  });
  return shifts.reduce((sum, rows) => sum + rows, 0);
}
