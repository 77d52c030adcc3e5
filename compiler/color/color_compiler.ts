import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { FamilyCompiler } from "../family_compiler.ts";
import { checkPixels } from "../pixel/check_pixels.ts";
import type { ColorPlan } from "../plan/color.ts";
import type { Sequence } from "../plan/sequence.ts";
import { findField } from "../steps/find_field.ts";
import { mirrorsScan, orientationOf } from "./orientation.ts";
import { planColor } from "./plan_color.ts";

/** RGB565 pixels, written through a window. */
export const colorCompiler: FamilyCompiler<ColorPlan> = {
  needs: {
    instructions: {},
    sequences: ["display_on", "display_off"],
    operations: ["columns", "rows"],
    lacks: (controller) =>
      lacksWriting(controller) ?? lacksRotation(controller) ?? lacksPlainPixels(controller),
  },
  runtime: {
    addressing: ["columns", "rows", "origin"],
    others: ["scroll"],
    instructions: (context) => ["write_memory", orientationOf(context).name],
  },
  checkGeometry: checkPixels,
  plan: planColor,
  longestRun: () => Infinity,
  citedSequences(
    { init, light, displayOn, displayOff, sleep, standby, powerOff = [] },
  ): Sequence[] {
    const modes = [sleep, standby].flatMap((mode) => mode ? [mode.enter, mode.leave] : []);
    return [init, light, displayOn, displayOff, ...modes, powerOff];
  },
};

function lacksWriting(controller: Controller): string | undefined {
  const instruction = controller.instructions.write_memory;
  if (instruction ? instruction.parameters === 0 : mirrorsScan(controller)) return undefined;
  return "an instruction `write_memory` without parameters";
}

/** Drivers turn pixels themselves only as pairs of bytes, in a window that sets the counter. */
function lacksPlainPixels(controller: Controller): string | undefined {
  if (!mirrorsScan(controller)) return undefined;
  const isWide = Object.values(controller.buses).some((bus) => {
    return bus && "pixel_bits" in bus && bus.pixel_bits === 18;
  });
  const isFast = findField(controller, (_, name) => name === "fast_write") !== undefined;
  if (controller.unit === 8 && !isWide && !isFast && !controller.operations.origin) {
    return undefined;
  }
  return "two bytes a pixel, no `origin` and no `fast_write`, as it has `mirrors: scan`";
}

function lacksRotation(controller: Controller): string | undefined {
  const instruction = findField(controller, (field) => field.follows === "swap_axes")?.instruction;
  const followed = Object.values(instruction?.fields ?? {}).map((field) => field.follows);
  const mirrors = followed.includes("mirror_x") && followed.includes("mirror_y");
  if (instruction?.parameters === 1 && mirrors) return undefined;
  return "an instruction whose one parameter follows `mirror_x`, `mirror_y` and `swap_axes`";
}
