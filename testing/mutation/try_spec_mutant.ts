import { isDeepStrictEqual } from "node:util";
import { compile } from "../../compiler/compile.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import { loadModule } from "../../dsl/load_module.ts";
import type { Path } from "../../dsl/location.ts";
import { memoryFiles, type SpecFiles } from "../../dsl/spec_files.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import { type Job, verifyModule } from "../../verify/verify_module.ts";
import { catalogFiles } from "../specs/catalog.ts";
import { examine, type Examined, failureOf, hardwareOf, newWarningOf } from "./examine.ts";
import type { Fate, SpecMutant, Written } from "./mutant.ts";
import type { Original } from "./original.ts";
import { explainSpecSurvivor } from "./survivors/explain_spec_survivor.ts";

/** What a plan holds for comments and reports only. */
const COMMENTARY = ["meaning", "source", "sources", "origin", "summary", "label", "credit"];
const CATALOG = catalogFiles();
const ROMS = CATALOG.catalog("rom");

/**
 * Compiles a mutated spec and verifies its TypeScript driver. The other targets only spell the same
 * plan. `sound` is the original's verification.
 */
export async function trySpecMutant(
  mutant: SpecMutant,
  { specs }: Original,
  sound: Examined,
): Promise<Fate> {
  const mutated = {
    ...specs,
    [mutant.part]: replaced(specs[mutant.part], mutant.path, mutant.value),
  };
  const module = loadModule("module.json", filesOf(mutated));
  if (!module.ok) return refusal(module.diagnostics);
  const plan = compile(module.value, { name: sound.job.plan.name });
  if (!plan.ok) return refusal(plan.diagnostics);

  const job: Job = { module: module.value, facts: sound.job.facts, plan: plan.value, files: {} };
  const onSpec = await verifyModule(job);
  const early = failureOf(onSpec);
  if (early) return early;
  if (isSameDriver(job, sound.job)) {
    const evidence = "equal plans and boards";
    // The original's run stands for this one, so nothing more is unchecked.
    return newWarningOf({ ...onSpec, unchecked: [] }, sound.verdict) ??
      { kind: "survived", reason: "same-driver", evidence };
  }

  job.files.typescript = await generateFiles(job.plan, "typescript");
  const examined = await examine(job, "typescript");
  return failureOf(examined.verdict) ?? newWarningOf(examined.verdict, sound.verdict) ??
    { kind: "survived", ...await explainSpecSurvivor(examined, sound) };
}

function replaced(node: Written, [key, ...rest]: Path, value: Written): Written {
  if (key === undefined || typeof node === "string") return value;
  if (Array.isArray(node)) return node.with(Number(key), replaced(node[Number(key)]!, rest, value));
  return { ...node, [key]: replaced(node[key]!, rest, value) };
}

/** JSON is YAML, so a mutant is read as any user's spec is. */
function filesOf({ module, controller }: Original["specs"]): SpecFiles {
  const own = memoryFiles({
    "module.json": JSON.stringify({ ...module, controller: "controller.json" }),
    "controller.json": JSON.stringify(controller),
  });
  return { ...own, read: (path) => own.read(path) ?? CATALOG.read(path), catalog: () => ROMS };
}

function refusal(diagnostics: Diagnostic[]): Fate {
  return { kind: "refused", by: diagnostics.find(({ severity }) => severity === "error")!.code };
}

function isSameDriver(a: Job, b: Job): boolean {
  return withoutCommentary(a.plan) === withoutCommentary(b.plan) &&
    isDeepStrictEqual(hardwareOf(a), hardwareOf(b));
}

function withoutCommentary(plan: Plan): string {
  return JSON.stringify(plan, (key, value) => COMMENTARY.includes(key) ? undefined : value);
}
