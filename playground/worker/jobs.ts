/** What the page asks of its workers, and what they answer. All of it is plain data. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { ImportOptions } from "../../importer/context.ts";
import type { Imported } from "../../importer/import_driver.ts";
import type { Picture } from "../../simulator/picture/picture_of.ts";
import type { CaptureOptions } from "../../verify/capture/check_capture.ts";
import type { CaptureVerdict } from "../../verify/capture/verdict.ts";
import type { Verdict } from "../../verify/verdict/verdict.ts";
import type { Kit } from "../sandbox/messages.ts";
import type { Sight } from "./show_on_glass.ts";
import type { TimelineRow } from "./timeline_of.ts";
import type { Variant } from "./variants_of.ts";

/** The text of a spec, and the visitor's files that it names. */
export interface Spec {
  yaml: string;
  files: File[];
}

/** What to put on the glass: a text, perhaps in one of the spec's fonts, or a glyph or an image. */
export interface View {
  text: string;
  font?: string;
  glyph?: string;
  image?: string;
}

/** What each job works on. */
export interface Inputs {
  compile: Spec;
  /** `revision` changes whenever the spec or one of its files does. */
  simulate: { spec: Spec; revision: number; view: View };
  verify: Spec;
  import: {
    source: File;
    headers: File[];
    /** Of a capture's channels, each as `NAME=SIGNAL`. */
    mappings: string[];
    options: Pick<ImportOptions, "display" | "tables" | "defines" | "dataAsCommands">;
  };
  capture: { spec: Spec; file: File; options: CaptureOptions };
}

/** What is quick to know of a spec. */
export interface Compilation {
  diagnostics: Diagnostic[];
  /** Absent if the spec has errors. */
  driver?: {
    plan: Plan;
    /** What the spec extends. */
    base?: string;
    glyphs: Module["glyphs"];
    /** All but TypeScript's, which needs ts-morph. */
    variants: Variant[];
  };
}

/** The TypeScript driver, and what it did to a simulated module. */
export interface Simulation extends Sight {
  variants: Variant[];
  timeline: TimelineRow[];
  kit: Kit;
}

/** What is wrong, where, and the remedy. */
export type Problem = Omit<Diagnostic, "code">;

/** What a capture shows. */
export interface CaptureFindings {
  verdict: Pick<CaptureVerdict, "ok" | "shows" | "text" | "cause" | "unreadable">;
  picture?: Picture;
  /** As `verify --capture --verbose` prints it. */
  report: string;
}

/** The result of each job. */
export interface Outputs {
  compile: Compilation;
  simulate: Simulation;
  verify: Verdict;
  import: { imported?: Imported; problems: Problem[] };
  capture: CaptureFindings | { problems: Problem[] };
}

/** The name of a job. */
export type Job = keyof Outputs;

/** A message from a worker. */
export type Reply<Output> = { output: Output } | { error: string };
