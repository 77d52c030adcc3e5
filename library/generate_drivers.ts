import { type Compiled, compileModule } from "../compiler/compile_module.ts";
import { withHookup } from "../compiler/notes/with_hookup.ts";
import type { Facts } from "../dsl/datasheet/facts.ts";
import { loadFacts } from "../dsl/datasheet/load_facts.ts";
import { combine, diagnostic, failure, type Result } from "../dsl/diagnostic.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import { generateFiles } from "../targets/generate_files.ts";
import { nameClash } from "../targets/ports/name_clash.ts";
import type { PortName } from "../targets/ports/ports.ts";
import { type GeneratedFile, type Output, type Target, targetOf } from "../targets/target.ts";
import { withCaveats } from "../verify/coverage/with_caveats.ts";

/** A module with its generated files. */
export interface Driver extends Compiled {
  /** Facts that do not load are for verification to report. */
  facts: Result<Facts>;
  /** What is verified. Of TypeScript and JavaScript, the later one stands for both. */
  files: Partial<Record<Target, GeneratedFile[]>>;
  /** What is written. */
  outputs: Partial<Record<Output, GeneratedFile[]>>;
}

/** What to generate for each module. */
export interface Choices {
  targets: readonly Output[];
  name?: string;
  port?: PortName;
}

/** Generates drivers in memory: for each id or path, or with none for the whole catalog. */
export async function generateDrivers(
  references: string[],
  specs: SpecFiles,
  { targets, name, port }: Choices,
): Promise<Result<Driver[]>> {
  const wanted = references.length > 0 ? new Set(references) : specs.catalog("module").keys();
  const compiled = combine([...wanted].map((reference) => compileModule(reference, specs, name)));
  if (!compiled.ok) return compiled;
  const drivers: Driver[] = [];
  for (const { module, plan: bare } of compiled.value) {
    const cause = nameClash(bare, port);
    if (cause) return failure([diagnostic("bad-name", undefined, { name: bare.name, cause })]);
    const loaded = loadFacts(module, specs);
    const facts = loaded.ok ? loaded.value : undefined;
    const plan = withCaveats(withHookup(bare, module, facts), module, facts);
    const files: Driver["files"] = {};
    const outputs: Driver["outputs"] = {};
    for (const output of targets) {
      files[targetOf(output)] = outputs[output] = await generateFiles(plan, output, { port });
    }
    drivers.push({ module, plan, facts: loaded, files, outputs });
  }
  return { ...compiled, value: drivers };
}
