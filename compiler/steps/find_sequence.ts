import { diagnostic } from "../../dsl/diagnostic.ts";
import type { SpecStep } from "../../dsl/values/step_schema.ts";
import type { Context } from "../context.ts";
import { amended } from "./amended.ts";
import { place, type PlacedStep } from "./placed_step.ts";

/** A list of steps by its name, the module's before the controller's, as the module amends it. */
export function findSequence(context: Context, name: string): PlacedStep<SpecStep>[] | undefined {
  const steps = writtenSequence(context, name);
  return steps && amended(context, name, steps);
}

function writtenSequence(
  { module, controller }: Context,
  name: string,
): PlacedStep<SpecStep>[] | undefined {
  const path = ["sequences", name];
  if (name === "init" && module.init) return place(module.init, module, ["init"]);
  if (Object.hasOwn(module.sequences, name)) return place(module.sequences[name]!, module, path);
  if (!Object.hasOwn(controller.sequences, name)) return undefined;
  return place(controller.sequences[name]!, module.controller, path, controller.source);
}

/** Reports each change under `amend` that finds no step, also in a list that nothing runs. */
export function checkAmendments(context: Context): void {
  const { module, controller, diagnostics } = context;
  for (const [index, { in: name }] of module.amend.entries()) {
    if (findSequence(context, name) !== undefined) continue;
    const choices = Object.keys({
      ...module.init && { init: [] },
      ...controller.sequences,
      ...module.sequences,
    });
    diagnostics.push(
      diagnostic("unknown-sequence", module.locate(["amend", index, "in"]), { name, choices }),
    );
  }
}
