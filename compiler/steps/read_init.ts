import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Field } from "../../dsl/controller/field_schema.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import type { Assembler } from "./assembler.ts";
import { type Binding, bindingOf } from "./binding.ts";
import { describeValue } from "./describe.ts";
import { sequenceSteps } from "./expand_steps.ts";
import { readSteps } from "./read_steps.ts";
import type { Request } from "./request.ts";

/**
 * The module's init, for the caller to send, with every bound field as the module needs it. A spec
 * whose own last word on such a field says otherwise contradicts itself, and is reported.
 */
export function* readInit({ context, registers }: Assembler): Generator<Request> {
  const { module, controller, diagnostics } = context;
  const steps = sequenceSteps(context, "init");
  if (steps === undefined) {
    const parent = `a module with the ${controller.name}`;
    const meaning = "Its settings depend on the glass, so the controller spec has none to offer.";
    const location = module.locate(["controller"]);
    diagnostics.push(diagnostic("missing-key", location, { key: "init", parent, meaning }));
  }
  const conflicts = new Map<Field, Diagnostic>();
  for (const request of readSteps(context, steps ?? [], registers)) {
    const fields = request.name === undefined ? {} : controller.instructions[request.name]!.fields;
    const values = new Map(request.values);
    for (const [name, field] of Object.entries(fields)) {
      const binding = bindingOf(context, field);
      const given = values.get(name);
      conflicts.delete(field);
      if (binding === undefined || given === undefined || given === binding.value) continue;
      const isOverruled = mayOverrule(context, request, field, binding);
      if (field.overridable && !isOverruled) continue;
      values.set(name, binding.value);
      if (isOverruled) continue;
      conflicts.set(
        field,
        diagnostic("conflicting-field", request.origin, {
          field: name,
          given: describeValue(field, given),
          needed: describeValue(field, binding.value),
          key: binding.path?.join("."),
        }),
      );
    }
    yield { ...request, values };
  }
  diagnostics.push(...conflicts.values());
}

/** Whether a step was right for the module that it was written for. */
function mayOverrule(context: Context, request: Request, field: Field, binding: Binding): boolean {
  const { module } = context;
  // Datasheets print their steps for 8 bits, and the width is the compiler's to set.
  if (field.follows === "bus_width" && kindOf(module.bus).chipInterface === "parallel") {
    return true;
  }
  if (binding.path === undefined) return false;
  const ownFiles = [module.locate(["format"]).file, module.locate(binding.path).file];
  return !ownFiles.includes(request.origin!.file);
}
