/** Each folder of `testdata/diagnostics/` holds a faulty spec, and exactly what its author reads. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../compiler/compile.ts";
import { furtherMistakes } from "../compiler/further_mistakes.ts";
import { loadFacts } from "../dsl/datasheet/load_facts.ts";
import { type Diagnostic, diagnosticsOf } from "../dsl/diagnostic.ts";
import { catalogue } from "../dsl/diagnostics/catalogue.ts";
import { verifyDiagnostics } from "../dsl/diagnostics/verify.ts";
import { LIMITS } from "../dsl/limits.ts";
import { loadModule } from "../dsl/load_module.ts";
import { renderDiagnostics } from "../dsl/render_diagnostic.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import type { ImportOptions } from "../importer/context.ts";
import { importDriver } from "../importer/import_driver.ts";
import { importSpec } from "../importer/import_spec.ts";
import { generateFiles } from "../targets/generate_files.ts";
import { assertGolden } from "../testing/host/golden.ts";
import { ROOT } from "../testing/host/root.ts";
import { catalogFiles } from "../testing/specs/catalog.ts";
import { verifyModule } from "./verify_module.ts";

const FOLDER = join(ROOT, "testdata/diagnostics");
const CASES = readdirSync(FOLDER).sort();

interface Options {
  /** The value of `--name`, which a case gives in `name.txt`. */
  name: string | undefined;
  verify: boolean;
}

/** Inputs that are too bulky to keep as files. */
const GENERATED: Record<string, Record<string, string>> = {
  "file-too-large": { "large.yaml": "#".repeat(LIMITS.specBytes + 1) },
  "extends-too-deep": Object.fromEntries(
    Array.from({ length: LIMITS.extendsDepth + 1 }, (_, level) => [
      `${level}.yaml`,
      `format: 1\nid: level\nextends: ${level + 1}.yaml\n`,
    ]),
  ),
};

/** Goes through the stages in the order of `gen`, up to the first that fails. */
async function diagnose(files: SpecFiles, options: Options): Promise<Diagnostic[]> {
  const module = loadModule("spec.yaml", files);
  if (!module.ok) return [...module.diagnostics, ...furtherMistakes("spec.yaml", files)];
  const plan = compile(module.value, { name: options.name });
  if (!plan.ok) return [module, plan].flatMap(diagnosticsOf);
  const facts = loadFacts(module.value, files);
  const diagnostics = [module, plan, facts].flatMap(diagnosticsOf);
  if (!facts.ok || !options.verify) return diagnostics;
  const typescript = await generateFiles(plan.value, "typescript", {});
  const job = { module: module.value, facts: facts.value, plan: plan.value, files: { typescript } };
  return [...diagnostics, ...(await verifyModule(job)).diagnostics];
}

/** Only the cases in the form `auto` go on to try their driver. */
async function diagnoseImport(options: ImportOptions, files: SpecFiles): Promise<Diagnostic[]> {
  if (options.dialect !== "auto") return diagnosticsOf(importSpec(options, files));
  const imported = await importDriver(options, files);
  return [...diagnosticsOf(imported), ...imported.ok ? imported.value.errors : []];
}

for (const folder of CASES) {
  Deno.test(`diagnostic ${folder}`, async () => {
    const inputs = Object.fromEntries(
      readdirSync(join(FOLDER, folder)).map((file) => {
        return [file, readFileSync(join(FOLDER, folder, file))];
      }),
    );
    const files = catalogFiles({ ...inputs, ...GENERATED[folder] });
    const code = folder.split(".")[0]!;
    const name = inputs["name.txt"]?.toString().trim();
    // A case of `import` has its options in place of a spec.
    const imports = inputs["import.json"]?.toString();
    const diagnostics = imports === undefined
      ? await diagnose(files, { name, verify: code in verifyDiagnostics })
      : await diagnoseImport({ path: "spec.yaml", id: "spec", ...JSON.parse(imports) }, files);
    const shown = renderDiagnostics(diagnostics, files, { color: false });
    assertGolden(`diagnostics/${folder}/expected.txt`, shown);
    // A case that is named for a code shows that code alone, which proves that no noise follows it.
    if (code === "several") return;
    assert.deepEqual([...new Set(diagnostics.map((item) => item.code))], [code], shown);
  });
}

Deno.test("every code has a case and an entry in the docs", () => {
  // No spec causes a broken environment, so the command line's page and tests have that one.
  const codes = Object.keys(catalogue).filter((code) => code !== "broken-environment").sort();
  assert.deepEqual(codes.filter((code) => !CASES.includes(code)), []);
  const page = readFileSync(join(ROOT, "docs/diagnostics.md"), "utf8");
  const entries = [...page.matchAll(/^\| `([a-z-]+)` +\|.*\|.*\|$/gm)];
  assert.deepEqual(entries.map((entry) => entry[1]).sort(), codes);
});
