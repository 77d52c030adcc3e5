import type { Result } from "../../dsl/diagnostic.ts";
import { compileText, type OpenSpec } from "./compile_text.ts";
import { withDecoders } from "./decoders.ts";
import type { Spec } from "./jobs.ts";
import { specFilesOf } from "./spec_files.ts";

/** Compiles a spec, which can name the catalog and the visitor's files. */
export async function openSpec({ yaml, files }: Spec): Promise<Result<OpenSpec>> {
  const others = await specFilesOf(files);
  return await withDecoders((loadPackage) => compileText(yaml, { ...others, loadPackage }));
}

/** Opens a spec that is known to compile. */
export async function reopenSpec(spec: Spec): Promise<OpenSpec> {
  const opened = await openSpec(spec);
  if (!opened.ok) throw new Error("the spec has errors");
  return opened.value;
}
