/** The languages that lcdgen writes. */
import type { Plan } from "../compiler/plan/plan.ts";

/** Every target, in the order of reports. */
export const TARGETS = ["typescript", "c", "micropython"] as const;

/** A language that drivers are written in. */
export type Target = typeof TARGETS[number];

/** One output file. The path is relative to the target's folder, with forward slashes. */
export interface GeneratedFile {
  path: string;
  content: string | Uint8Array;
  /** An example program, which the user may change and then keeps. */
  editable?: true;
}

/** Loads what spells a plan as the files of one folder. Nothing is loaded until it is asked for. */
export type Emitter = () => Promise<(plan: Plan) => GeneratedFile[]>;
