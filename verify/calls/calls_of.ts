import type { FamilyPlan, Plan } from "../../compiler/plan/plan.ts";
import type { Sequence } from "../../compiler/plan/sequence.ts";
import type { Family } from "../../dsl/families.ts";
import { flagsOf } from "../../targets/shared/flags.ts";
import { characterCalls } from "./character_calls.ts";
import { type FamilyCalls, where } from "./family_calls.ts";
import { ownFunctions, stepsOfFunction } from "./function_calls.ts";
import { colorCalls, epaperCalls, monochromeCalls } from "./pixel_calls.ts";
import type { Call, CallName } from "./script.ts";

const CALLS: Record<Family, FamilyCalls<FamilyPlan>> = {
  character: characterCalls,
  color: colorCalls,
  epaper: epaperCalls,
  grey: monochromeCalls,
  monochrome: monochromeCalls,
};

/** The functions that every target must offer for a plan. */
export function callNames(plan: Plan): CallName[] {
  const { bus, family, hasBacklight, reset } = plan;
  const common = where({
    init: true,
    set_display: family.kind !== "epaper",
    set_backlight: hasBacklight,
    set_backlight_color: flagsOf(plan).BACKLIGHT_COLOR,
    resume: true,
    pulse_reset: reset,
    call: ownFunctions(plan).length,
  });
  return [...common, ...CALLS[family.kind].names(family, bus)];
}

/** The fixed steps of a plan that a call may send. */
export function sequenceOf(plan: Plan, call: Call): Sequence {
  if (call[0] === "call") return stepsOfFunction(plan, call[1], call[2]);
  return CALLS[plan.family.kind].steps(plan.family, call);
}
