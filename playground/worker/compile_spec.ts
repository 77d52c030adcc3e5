import type { Compilation } from "./jobs.ts";
import { openSpec } from "./open_spec.ts";
import { variantsOf } from "./variants_of.ts";

/** The diagnostics of a spec and, if none is an error, its plan and its C and Python files. */
export async function compileSpec(yaml: string): Promise<Compilation> {
  const spec = openSpec(yaml);
  if (!spec.ok) return { diagnostics: spec.diagnostics };
  const { module, plan } = spec.value;
  const variants = await Promise.all([variantsOf(plan, "c"), variantsOf(plan, "micropython")]);
  const driver = { plan, base: module.extends, variants: variants.flat() };
  return { diagnostics: spec.warnings, driver };
}
