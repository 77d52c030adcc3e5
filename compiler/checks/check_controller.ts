import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import type { Needs } from "../family_compiler.ts";
import { findField } from "../steps/find_field.ts";

/** Whether the controller has all that its family's driver needs. */
export function checkController(
  { module, controller, diagnostics }: Context,
  needs: Needs,
): boolean {
  const before = diagnostics.length;

  function lacks(need: string, ...path: string[]): void {
    const location = module.controller.locate(path);
    const parameters = { family: controller.family, need };
    diagnostics.push(diagnostic("incomplete-controller", location, parameters));
  }

  for (const [name, fields] of Object.entries(needs.instructions)) {
    const instruction = controller.instructions[name];
    if (instruction?.parameters !== 0) {
      lacks(`an instruction \`${name}\` without parameters`, "instructions", name);
      continue;
    }
    for (const field of fields.filter((field) => !(field in instruction.fields))) {
      lacks(`a field \`${field}\` in \`${name}\``, "instructions", name);
    }
  }
  for (const name of needs.sequences) {
    if (name in controller.sequences || name in module.sequences) continue;
    lacks(`a sequence \`${name}\``, "sequences");
  }
  for (const name of needs.operations.filter((name) => !(name in controller.operations))) {
    lacks(`an operation \`${name}\``, "operations");
  }
  // E-paper is never dark.
  if (controller.family !== "epaper" && !findField(controller, (_, name) => name === "display")) {
    lacks("a field `display` that is 0 while the glass is dark", "instructions");
  }
  const other = needs.lacks?.(controller);
  if (other !== undefined) lacks(other, "instructions");
  return diagnostics.length === before;
}
