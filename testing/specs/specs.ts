/** Modules and plans for tests. A `spec` is a catalog id, or YAML text with or without a header. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import type { Result } from "../../dsl/diagnostic.ts";
import { loadModule, type Module } from "../../dsl/load_module.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { catalogFiles } from "./catalog.ts";

const SPEC_PATH = "test.yaml";

/** The value of a result. Its diagnostics fail the test. */
export function valueOf<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  const lines = result.diagnostics.map(({ location, code, message }) => {
    return `${location?.file}:${location?.line}: ${code}: ${message}`;
  });
  assert.fail(lines.join("\n"));
}

/** The reference and the files from which `spec` loads. It may refer to the `others`. */
export function sourceOf(
  spec: string,
  others: Record<string, string | Uint8Array> = {},
): { reference: string; files: SpecFiles } {
  if (!spec.includes(":")) return { reference: spec, files: catalogFiles() };
  const format = /^format:/m.test(spec) ? "" : "format: 1\n";
  const id = /^id:/m.test(spec) ? "" : "id: test\n";
  return {
    reference: SPEC_PATH,
    files: catalogFiles({ ...others, [SPEC_PATH]: format + id + spec }),
  };
}

/** The loaded module of a spec that must be good. */
export function moduleOf(spec: string, others?: Record<string, string | Uint8Array>): Module {
  const { reference, files } = sourceOf(spec, others);
  return valueOf(loadModule(reference, files));
}

/** The facts that such a module is judged by. */
export function factsOf(module: Module): Facts {
  return valueOf(loadFacts(module, catalogFiles()));
}

/** The plan of a spec that must be good. */
export function planOf(
  spec: string,
  name?: string,
  others?: Record<string, string | Uint8Array>,
): Plan {
  return valueOf(compile(moduleOf(spec, others), { name }));
}
