import { join } from "node:path";
import { controllerSchema } from "../../dsl/controller/controller_schema.ts";
import { suggestId } from "../../dsl/diagnostics/file.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { idsNamed } from "../../dsl/list_catalog.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { loadSpec } from "../../dsl/load_spec.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { HOME } from "../../library/disk_files.ts";
import { usageError } from "../command_error.ts";
import { accept } from "../terminal/terminal.ts";
import { idOf, referenceFrom } from "./new_spec_file.ts";
import { specForController, specFromModule } from "./starter_text.ts";

/** The text of a new spec that is to stand at `path`. `base` names a module or a controller. */
export function starterSpec(base: string, path: string, files: SpecFiles): string {
  const [modules, controllers] = [files.catalog("module"), files.catalog("controller")];
  const isListed = modules.has(base.toLowerCase()) || controllers.has(base.toLowerCase());
  if (!isListed && files.read(base) === undefined) {
    const matches = [...idsNamed("controller", base, files), ...idsNamed("module", base, files)];
    const choices = [...controllers.keys(), ...modules.keys()];
    const help = suggestId({ kind: "module", id: base, choices, matches });
    throw usageError(`${quote(base)} is no module or controller of the catalog, nor a file`, help);
  }
  const reference = isListed ? base.toLowerCase() : referenceFrom(path, base);
  const schema = referenceFrom(path, join(HOME, "schemas/module.schema.json"));
  const head = { id: idOf(path), reference, schema };
  const controller = loadSpec("controller", controllerSchema, base, files);
  if (controller.ok) return specForController(head, controller.value.value, files);
  const module = loadModule(base, files);
  // A file that is neither is most likely the kind that has fewer mistakes.
  if (!isListed && !module.ok && controller.diagnostics.length < module.diagnostics.length) {
    accept(controller);
  }
  return specFromModule(head, accept(module), base, files);
}
