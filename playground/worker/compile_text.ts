import { type Compiled, compileModule } from "../../compiler/compile_module.ts";
import { withHookup } from "../../compiler/notes/with_hookup.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { failure, type Result, resultOf } from "../../dsl/diagnostic.ts";
import { type SpecFiles, withFile } from "../../dsl/spec_files.ts";
import { withCaveats } from "../../verify/coverage/with_caveats.ts";
import { SPEC_PATH } from "../data.ts";

/** A compiled module, and the facts that it is held against. */
export interface OpenSpec extends Compiled {
  facts: Facts;
}

/** Compiles the text of a spec, which can name any of `others`. */
export function compileText(yaml: string, others: SpecFiles): Result<OpenSpec> {
  const files = withFile(others, SPEC_PATH, yaml);
  const compiled = compileModule(SPEC_PATH, files);
  if (!compiled.ok) return compiled;
  const facts = loadFacts(compiled.value.module, files);
  if (!facts.ok) return failure([...compiled.warnings, ...facts.diagnostics]);
  const warnings = [...compiled.warnings, ...facts.warnings];
  const { module } = compiled.value;
  const plan = withHookup(compiled.value.plan, module, facts.value);
  return resultOf(
    { module, plan: withCaveats(plan, module, facts.value), facts: facts.value },
    warnings,
  );
}
