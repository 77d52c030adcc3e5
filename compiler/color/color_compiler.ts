import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { FamilyCompiler } from "../family_compiler.ts";
import { checkPixels } from "../pixel/check_pixels.ts";
import type { ColorPlan } from "../plan/color.ts";
import type { Sequence } from "../plan/sequence.ts";
import { findField } from "../steps/find_field.ts";
import { orientationOf } from "./orientation.ts";
import { planColor } from "./plan_color.ts";

/** RGB565 pixels, written through a window. */
export const colorCompiler: FamilyCompiler<ColorPlan> = {
  needs: {
    instructions: { write_memory: [] },
    sequences: ["display_on", "display_off"],
    operations: ["columns", "rows"],
    lacks: lacksRotation,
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

function lacksRotation(controller: Controller): string | undefined {
  const instruction = findField(controller, (field) => field.follows === "swap_axes")?.instruction;
  const followed = Object.values(instruction?.fields ?? {}).map((field) => field.follows);
  const mirrors = followed.includes("mirror_x") && followed.includes("mirror_y");
  if (instruction?.parameters === 1 && mirrors) return undefined;
  return "an instruction whose one parameter follows `mirror_x`, `mirror_y` and `swap_axes`";
}
