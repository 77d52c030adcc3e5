import type { BusPlan } from "../../compiler/plan/bus.ts";
import type { Sequence } from "../../compiler/plan/sequence.ts";
import type { Call, CallName } from "./script.ts";

/** The functions of one family's drivers. */
export interface FamilyCalls<OfFamily> {
  /** Those that a plan has, beside the ones of every driver. */
  names(family: OfFamily, bus: BusPlan): CallName[];
  /** The fixed steps that a call may send. They serve reports, and decide nothing. */
  steps(family: OfFamily, call: Call): Sequence;
}

/** The names whose value is truthy. */
export function where(offered: Partial<Record<CallName, unknown>>): CallName[] {
  return (Object.keys(offered) as CallName[]).filter((name) => offered[name]);
}
