import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Pace } from "./bus/pace.ts";
import type { Context } from "./context.ts";
import type { FamilyPlan } from "./plan/plan.ts";
import type { Sequence } from "./plan/sequence.ts";

/** The names by which the compiler finds what a family's driver sends. */
export interface Needs {
  /** Instructions of one unit, with their fields. */
  instructions: Record<string, string[]>;
  sequences: string[];
  operations: string[];
  /** What else the controller's instructions lack, in words. */
  lacks?(controller: Controller): string | undefined;
}

/** All that the compiler decides about one family. */
export interface FamilyCompiler<OfFamily extends FamilyPlan> {
  needs: Needs;
  /** Holds the geometry against the chip's memory. */
  checkGeometry(context: Context): void;
  plan(context: Context, pace: Pace): OfFamily;
  /** The most units of data that follow one instruction. */
  longestRun(plan: OfFamily): number;
  /** The sequences whose sources a driver's header names. */
  citedSequences(plan: OfFamily): Sequence[];
}
