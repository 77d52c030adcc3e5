/** The fixed sequences that a pixel driver runs after init. */
import type { Pace } from "../bus/pace.ts";
import type { ColorPlan } from "../plan/color.ts";
import type { Inversion } from "../plan/features.ts";
import type { Sequence } from "../plan/sequence.ts";
import type { Assembler } from "../steps/assembler.ts";
import { followerValue } from "../steps/binding.ts";
import { sequenceSteps } from "../steps/expand_steps.ts";
import { findField } from "../steps/find_field.ts";
import { toSequence } from "../steps/to_sequence.ts";

/** Runs a named sequence on `assembler`, if the module or the controller has it. */
export function planSequence(assembler: Assembler, pace: Pace, name: string): Sequence | undefined {
  const steps = sequenceSteps(assembler.context, name);
  return steps && toSequence(assembler.run(steps).take(), pace);
}

/** Display on and off, and inversion, for a display that `lit` has initialised. */
export function planSwitches(
  lit: Assembler,
  pace: Pace,
  isInverted: boolean,
): Pick<ColorPlan, "displayOn" | "displayOff" | "inversion"> {
  const assembler = lit.fork();
  const displayOff = planSequence(assembler, pace, "display_off")!;
  const displayOn = planSequence(assembler, pace, "display_on")!;
  return { displayOn, displayOff, inversion: planInversion(lit, pace, isInverted) };
}

function planInversion(lit: Assembler, pace: Pace, isInverted: boolean): Inversion | undefined {
  const found = findField(lit.context.controller, (field) => field.follows === "inverted");
  if (found === undefined) return undefined;
  const { name, fieldName, field } = found;
  const set = (inverts: boolean): Sequence => {
    const value = followerValue(field, inverts) ?? 0;
    return toSequence(lit.fork().write(name, [[fieldName, value]]).take(), pace);
  };
  return { on: set(!isInverted), off: set(isInverted) };
}
