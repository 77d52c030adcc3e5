import { diagnosticsOf, failure, type Result, resultOf } from "../dsl/diagnostic.ts";
import { loadModule, type Module } from "../dsl/load_module.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import { compile } from "./compile.ts";
import { furtherMistakes } from "./further_mistakes.ts";
import type { Plan } from "./plan/plan.ts";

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
