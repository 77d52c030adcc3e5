/** Verification jobs for tests. A `spec` is as in specs.ts. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import { compileMpy } from "../../targets/micropython/compile_mpy.ts";
import { type GeneratedFile, type Target, TARGETS } from "../../targets/target.ts";
import type { Job } from "../../verify/verify_module.ts";
import { sourceOf, valueOf } from "../specs/specs.ts";
import { contentOf } from "./generated_files.ts";

/** The job for a spec that must compile. Its driver is named `lcd`. */
export async function jobOf(
  spec: string,
  targets: readonly Target[] = TARGETS,
  others: Record<string, string | Uint8Array> = {},
): Promise<Job> {
  const { reference, files } = sourceOf(spec, others);
  const module = valueOf(loadModule(reference, files));
  const plan = valueOf(compile(module, { name: "lcd" }));
  const job: Job = { module, facts: valueOf(loadFacts(module, files)), plan, files: {} };
  for (const target of targets) job.files[target] = await generateFiles(plan, target, {});
  return job;
}

/** The job with the first match of `from` replaced in the generated file at `path`. */
export function tampered(job: Job, path: string, from: string | RegExp, to: string): Job {
  const files = structuredClone(job.files);
  const file = Object.values(files).flat().find((each) => each.path === path);
  assert.ok(typeof file?.content === "string", `${path} was not generated`);
  const content = file.content.replace(from, to);
  assert.notEqual(content, file.content, `${path} does not hold ${from}`);
  file.content = content;
  files.micropython &&= recompiled(files.micropython);
  return { ...job, files };
}

/** A MicroPython folder in which lcd.mpy follows a changed lcd.py, if that still compiles. */
export function recompiled(files: GeneratedFile[]): GeneratedFile[] {
  return files.map((file) => {
    if (file.path !== "lcd.mpy") return file;
    try {
      return { ...file, content: compileMpy("lcd.py", contentOf(files, "lcd.py")) };
    } catch {
      // The runner loads the source first, and reports what is wrong with it.
      return file;
    }
  });
}
