import type { Context } from "../context.ts";
import { ROLES, sequenceSteps } from "./expand_steps.ts";
import { readSteps } from "./read_steps.ts";
import { Registers } from "./registers.ts";

/** Reports unknown names and wrong values in the steps of a module that cannot be planned. */
export function checkSteps(context: Context): void {
  for (const name of ["init", ...ROLES]) {
    const steps = sequenceSteps(context, name) ?? [];
    Array.from(readSteps(context, steps, new Registers(context.controller)));
  }
}
