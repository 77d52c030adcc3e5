import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import { findField } from "../steps/find_field.ts";

/** The names by which the compiler finds what a family's driver sends. */
interface Needs {
  /** Instructions of one unit, with their fields. */
  instructions: Record<string, string[]>;
  sequences: string[];
  operations: string[];
}

const NEEDS: Record<Controller["family"], Needs> = {
  character: {
    instructions: {
      clear: [],
      home: [],
      entry_mode: ["direction", "shift"],
      display_control: ["display", "cursor", "blink"],
      shift: ["target", "direction"],
      glyph_address: ["address"],
      text_address: ["address"],
    },
    sequences: [],
    operations: [],
  },
  color: {
    instructions: { write_memory: [] },
    sequences: ["display_on", "display_off"],
    operations: ["columns", "rows"],
  },
  monochrome: {
    instructions: { page: ["page"] },
    sequences: ["display_on", "display_off"],
    operations: ["column"],
  },
};

/** Whether the controller has all that its family's driver needs. */
export function checkController({ module, controller, diagnostics }: Context): boolean {
  const needs = NEEDS[controller.family];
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
  if (!findField(controller, (_, name) => name === "display")) {
    lacks("a field `display` that is 0 while the glass is dark", "instructions");
  }
  if (controller.family === "color" && !canRotate(controller)) {
    const need =
      "an instruction whose one parameter follows `mirror_x`, `mirror_y` and `swap_axes`";
    lacks(need, "instructions");
  }
  return diagnostics.length === before;
}

function canRotate(controller: Controller): boolean {
  const instruction = findField(controller, (field) => field.follows === "swap_axes")?.instruction;
  const followed = Object.values(instruction?.fields ?? {}).map((field) => field.follows);
  return instruction?.parameters === 1 && followed.includes("mirror_x") &&
    followed.includes("mirror_y");
}
