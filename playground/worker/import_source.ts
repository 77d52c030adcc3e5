import type { ImportOptions } from "../../importer/context.ts";
import { importDriver } from "../../importer/import_driver.ts";
import { readCommands } from "../../verify/capture/read_commands.ts";
import { CAPTURE_NAME, SPEC_PATH } from "../data.ts";
import { captureFileOf, captureProblem } from "./capture_file.ts";
import type { Inputs, Outputs } from "./jobs.ts";
import { specFilesOf } from "./spec_files.ts";

/** Makes a spec of init code or of a capture, as `import auto` does. */
export async function importSource(input: Inputs["import"]): Promise<Outputs["import"]> {
  const { source, headers, mappings, options } = input;
  const isCapture = CAPTURE_NAME.test(source.name);
  const capture: ImportOptions["capture"] = (facts, kind) => {
    return readCommands(captureFileOf(source), facts, { kind, mappings });
  };
  try {
    const imported = await importDriver({
      ...options,
      dialect: "auto",
      source: source.name,
      headers: headers.map(({ name }) => name),
      capture: isCapture ? capture : undefined,
      path: `imported/${SPEC_PATH}`,
      id: "my-lcd",
    }, await specFilesOf(isCapture ? [] : [source, ...headers]));
    if (!imported.ok) return { problems: imported.diagnostics };
    return { imported: imported.value, problems: [...imported.value.errors, ...imported.warnings] };
  } catch (error) {
    return { problems: [captureProblem(error, source)] };
  }
}
