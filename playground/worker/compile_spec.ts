import type { Compilation, Spec } from "./jobs.ts";
import { openSpec } from "./open_spec.ts";
import { variantsOf } from "./variants_of.ts";

/** The diagnostics of a spec and, if none is an error, its plan and its C and Python files. */
export async function compileSpec(input: Spec): Promise<Compilation> {
  const spec = await openSpec(input);
  if (!spec.ok) return { diagnostics: spec.diagnostics };
  const { module, plan } = spec.value;
  const variants = await Promise.all([variantsOf(plan, "c"), variantsOf(plan, "micropython")]);
  const driver = { plan, base: module.extends, glyphs: module.glyphs, variants: variants.flat() };
  return { diagnostics: spec.warnings, driver };
}
