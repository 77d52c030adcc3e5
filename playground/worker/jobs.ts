/** What the page asks of its workers, and what they answer. All of it is plain data. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Picture } from "../../simulator/picture/picture_of.ts";
import type { Verdict } from "../../verify/verdict/verdict.ts";
import type { TimelineRow } from "./timeline_of.ts";
import type { Variant } from "./variants_of.ts";

/** The spec, and the text to show on its glass. */
export interface Input {
  yaml: string;
  text: string;
}

/** What is quick to know of a spec. */
export interface Compilation {
  diagnostics: Diagnostic[];
  /** Absent if the spec has errors. */
  driver?: {
    plan: Plan;
    /** What the spec extends. */
    base?: string;
    /** All but TypeScript's, which needs ts-morph. */
    variants: Variant[];
  };
}

/** The TypeScript driver, and what it did to a simulated module. */
export interface Simulation {
  variants: Variant[];
  timeline: TimelineRow[];
  picture: Picture;
  /** The picture in words. */
  description: string;
  /** What a viewer must know about the picture. */
  remarks: string[];
}

/** The result of each job. */
export interface Outputs {
  compile: Compilation;
  simulate: Simulation;
  verify: Verdict;
}

/** The name of a job. */
export type Job = keyof Outputs;

/** A message from a worker. */
export type Reply<Output> = { output: Output } | { error: string };
