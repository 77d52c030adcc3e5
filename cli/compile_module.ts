import { compile } from "../compiler/compile.ts";
import { furtherMistakes } from "../compiler/further_mistakes.ts";
import type { Plan } from "../compiler/plan.ts";
import {
  type Diagnostic,
  diagnosticsOf,
  failure,
  type Result,
  resultOf,
} from "../dsl/diagnostic.ts";
import { loadModule, type Module } from "../dsl/load_module.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";

/** A module, and the plan of its driver. */
export interface Compiled {
  module: Module;
  plan: Plan;
}

/** Loads and compiles the module that a catalog id or a path names. */
export function compileModule(
  reference: string,
  files: SpecFiles,
  name?: string,
): Result<Compiled> {
  const module = loadModule(reference, files);
  if (!module.ok) return failure([...module.diagnostics, ...furtherMistakes(reference, files)]);
  const plan = compile(module.value, { name });
  const diagnostics = [...module.warnings, ...diagnosticsOf(plan)];
  if (!plan.ok) return failure(diagnostics);
  return resultOf({ module: module.value, plan: plan.value }, diagnostics);
}

/** All the values, or the diagnostics of all the results. */
export function combine<T>(results: Result<T>[], more: Diagnostic[] = []): Result<T[]> {
  const diagnostics = [...results.flatMap(diagnosticsOf), ...more];
  if (results.some((result) => !result.ok)) return failure(diagnostics);
  return resultOf(results.flatMap((result) => result.ok ? [result.value] : []), diagnostics);
}
