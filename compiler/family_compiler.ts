import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Pace } from "./bus/pace.ts";
import type { Context } from "./context.ts";
import type { FamilyPlan } from "./plan/plan.ts";
import type { Sequence } from "./plan/sequence.ts";
import type { Assembler } from "./steps/assembler.ts";

/** The names by which the compiler finds what a family's driver sends. */
export interface Needs {
  /** Instructions of one unit, with their fields. */
  instructions: Record<string, string[]>;
  sequences: string[];
  operations: string[];
  /** What else the controller's instructions lack, in words. */
  lacks?(controller: Controller): string | undefined;
}

/** What a family's fixed code sends at run time. Any other operation becomes a function. */
export interface Runtime {
  /** The built-in operations that set addresses. No function may send their instructions. */
  addressing: string[];
  /** The other built-in operations. */
  others: string[];
  /** Further instructions that no function may send. */
  instructions(context: Context): string[];
}

/** All that the compiler decides about one family. */
export interface FamilyCompiler<OfFamily extends FamilyPlan> {
  needs: Needs;
  runtime: Runtime;
  /** Holds the geometry against the chip's memory. */
  checkGeometry(context: Context): void;
  /** `lit` has sent all of init. */
  plan(context: Context, pace: Pace): { family: OfFamily; lit: Assembler };
  /** The most units of data that follow one instruction. */
  longestRun(plan: OfFamily): number;
  /** The sequences whose sources a driver's header names. */
  citedSequences(plan: OfFamily): Sequence[];
}
