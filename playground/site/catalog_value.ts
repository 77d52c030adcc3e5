import type { Result } from "../../dsl/diagnostic.ts";
import { renderDiagnostics } from "../../dsl/render_diagnostic.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";

/** The value of something that was read from the catalog. A mistake there ends the build. */
export function catalogValue<T>(result: Result<T>, files: SpecFiles): T {
  if (result.ok) return result.value;
  throw new Error(renderDiagnostics(result.diagnostics, files, { color: false }));
}
