/** The languages that lcdgen writes. */
import type { Plan } from "../compiler/plan/plan.ts";

/** Every target, in the order of reports. */
export const TARGETS = ["typescript", "c", "micropython"] as const;

/** A language that drivers are written in. */
export type Target = typeof TARGETS[number];

/** What can be written: each target, and on request the TypeScript driver as plain JavaScript. */
export const OUTPUTS = [...TARGETS, "javascript"] as const;

/** One of them, and the name of its folder. */
export type Output = typeof OUTPUTS[number];

/** The target whose driver an output holds. */
export function targetOf(output: Output): Target {
  return output === "javascript" ? "typescript" : output;
}

/** One output file. The path is relative to the target's folder, with forward slashes. */
export interface GeneratedFile {
  path: string;
  content: string | Uint8Array;
  /** An example program, which the user may change and then keeps. */
  editable?: true;
}

/** Loads what spells a plan as the files of one folder. Nothing is loaded until it is asked for. */
export type Emitter = () => Promise<(plan: Plan) => GeneratedFile[]>;
