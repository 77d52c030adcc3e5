import type { Diagnostic, Result } from "../dsl/diagnostic.ts";
import { renderDiagnostics } from "../dsl/render_diagnostic.ts";
import { type SpecFiles, withFile } from "../dsl/spec_files.ts";
import { diskFiles } from "./disk_files.ts";

/** A module spec: a catalog id, a path, or YAML text whose paths start at the working folder. */
export type Spec = string | { yaml: string };

/** A spec has mistakes. The message shows each with its source line. */
export class SpecError extends Error {
  override name = "SpecError";
  constructor(message: string, readonly diagnostics: Diagnostic[]) {
    super(message);
  }
}

const TEXT_PATH = "<yaml>.yaml";

/** The reference to a spec, and the files from which it loads. */
export function openSpec(spec: Spec): { reference: string; files: SpecFiles } {
  const disk = diskFiles();
  if (typeof spec === "string") return { reference: spec, files: disk };
  return { reference: TEXT_PATH, files: withFile(disk, TEXT_PATH, spec.yaml) };
}

/** The value of a result. Its errors are thrown. */
export function valueOrThrow<T>(result: Result<T>, files: SpecFiles): T {
  if (result.ok) return result.value;
  const { diagnostics } = result;
  throw new SpecError(renderDiagnostics(diagnostics, files, { color: false }), diagnostics);
}
