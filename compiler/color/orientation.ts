import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { Property } from "../../dsl/controller/field_schema.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import type { Context } from "../context.ts";
import { memoryOf } from "../memory/frame_memory.ts";
import type { Rotation } from "../plan/color.ts";
import type { Operation } from "../plan/sequence.ts";
import type { Assembler } from "../steps/assembler.ts";
import { followerValue } from "../steps/binding.ts";
import { sendsParametersAsData } from "../steps/encoding.ts";
import { findField, type FoundField } from "../steps/find_field.ts";
import type { FieldValues } from "../steps/registers.ts";

/** What each quarter turn does: whether it swaps the axes, and which ones of the glass it flips. */
const TURNS = [
  { swap: false, flipX: false, flipY: false },
  { swap: true, flipX: true, flipY: false },
  { swap: false, flipX: true, flipY: true },
  { swap: true, flipX: false, flipY: true },
];

/** The instruction that turns the picture, by its field for swapping the axes. */
export function orientationOf({ controller }: Context): FoundField {
  return findField(controller, (field) => field.follows === "swap_axes")!;
}

/** That instruction's values for a rotation. Fast writes are off, as they suit only some windows. */
export function rotationValues(context: Context, turns: number, transposed = false): FieldValues {
  const geometry = context.module.geometry as PixelGeometry;
  const { swap, flipX, flipY } = TURNS[mirrorsScan(context.controller) ? 0 : turns]!;
  const facts: Partial<Record<Property, boolean>> = {
    swap_axes: swap !== transposed,
    mirror_x: geometry.mirror_x !== flipX,
    mirror_y: geometry.mirror_y !== flipY,
  };
  const values = new Map<string, number>();
  for (const [name, field] of Object.entries(orientationOf(context).instruction.fields)) {
    const fact = field.follows && facts[field.follows];
    if (fact !== undefined) values.set(name, followerValue(field, fact) ?? 0);
    if (name === "fast_write") values.set(name, 0);
  }
  return values;
}

/**
 * The lowest column and row address of the glass in rotation 0. The offsets of mirrored glass count
 * from the far edge of the memory, which a chip that only reverses its counter does not do itself.
 */
export function lowestAddresses(context: Context): { left: number; top: number } {
  const geometry = context.module.geometry as PixelGeometry;
  const { width, height, column_offset: left, row_offset: top } = geometry;
  if (!reversesCounter(context)) return { left, top };
  const memory = memoryOf(context);
  return {
    left: geometry.mirror_x ? memory.width - width - left : left,
    top: geometry.mirror_y ? memory.height - height - top : top,
  };
}

function reversesCounter({ controller }: Context): boolean {
  return controller.family === "color" && controller.memory.mirrors === "counter";
}

/** Whether the mirror fields would flip what is on the glass. They then never change after init. */
export function mirrorsScan(controller: Controller): boolean {
  return controller.family === "color" && controller.memory.mirrors === "scan";
}

/** How a rotation maps the picture to addresses, with the other settings as `after` has them. */
export function planRotation(after: Assembler, turns: number): Rotation {
  const { context } = after;
  const geometry = context.module.geometry as PixelGeometry;
  const { width, height } = geometry;
  const { left, top } = lowestAddresses(context);
  const { swap, flipX, flipY } = TURNS[turns]!;
  const mode = after.unitOf(orientationOf(context).name, rotationValues(context, turns));

  if (reversesCounter(context) || mirrorsScan(context.controller)) {
    const [leftwards, upwards] = reversesCounter(context)
      ? [geometry.mirror_x !== flipX, geometry.mirror_y !== flipY]
      : [flipX, flipY];
    return {
      mode,
      swap,
      columnOrigin: leftwards ? left + width - 1 : left,
      columnStep: leftwards ? -1 : 1,
      rowOrigin: upwards ? top + height - 1 : top,
      rowStep: upwards ? -1 : 1,
    };
  }
  // The chip turns the addresses, which then count from the far edge of its memory.
  const memory = memoryOf(context);
  const across = flipX ? memory.width - width - left : left;
  const down = flipY ? memory.height - height - top : top;
  const [columnOrigin, rowOrigin] = swap ? [down, across] : [across, down];
  return { mode, swap: false, columnOrigin, columnStep: 1, rowOrigin, rowStep: 1 };
}

/** The bits of the mode that swap the axes and mirror neither. */
export function planTranspose(after: Assembler): number {
  const { context } = after;
  const [plain, transposed] = [false, true].map((swaps) =>
    after.unitOf(orientationOf(context).name, rotationValues(context, 0, swaps))
  );
  return plain! ^ transposed!;
}

/** Sends the instruction with `mode` as its parameter. */
export function planOrient(context: Context): Operation {
  const { name, instruction } = orientationOf(context);
  const code = { constant: instruction.code, splices: [] };
  const mode = { constant: 0, splices: [{ argument: "mode", from: 0, to: 0 }] };
  const isData = sendsParametersAsData(context.controller, instruction);
  const common = { waitUs: 0, meaning: name.replaceAll("_", " ") };
  const transfers = isData || context.controller.unit !== 8
    ? [{ isData: false, units: [code], ...common }, {
      isData,
      units: [mode],
      waitUs: 0,
      meaning: "",
    }]
    : [{ isData, units: [code, mode], ...common }];
  return { arguments: ["mode"], transfers };
}
