import { diagnostic } from "../../dsl/diagnostic.ts";
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import { hex } from "../../dsl/figures.ts";
import type { Path } from "../../dsl/location.ts";
import type { Amendment } from "../../dsl/module/amend_schema.ts";
import { parseInteger } from "../../dsl/values/parse_integer.ts";
import type { Operands, SpecStep } from "../../dsl/values/step_schema.ts";
import type { Context } from "../context.ts";
import { place, type PlacedStep } from "./placed_step.ts";

type Placed = PlacedStep<SpecStep>;

/** A list of steps after the module's changes to it. One that finds no step is reported. */
export function amended(context: Context, name: string, written: Placed[]): Placed[] {
  const { module } = context;
  return module.amend.reduce((steps, change, index) => {
    const path = ["amend", index];
    const at = change.in === name ? indexOf(context, steps, change, path) : undefined;
    if (at === undefined) return steps;
    if (change.kind === "drop") return steps.toSpliced(at, 1);
    if (change.kind !== "change") {
      const added = place(change.add, module, [...path, "add"]);
      return steps.toSpliced(change.kind === "before" ? at : at + 1, 0, ...added);
    }
    const step = changed(steps[at]!.step, change.to);
    return steps.with(at, { step, at: module, path: [...path, "to"], source: step.source });
  }, written);
}

/** The new step keeps the old one's wait and fields. The old source does not vouch for it. */
function changed(old: SpecStep, to: SpecStep): SpecStep {
  const step = { ...to, wait: to.wait ?? old.wait } as SpecStep;
  if (step.kind !== "instruction" || old.kind !== "instruction" || step.name !== old.name) {
    return step;
  }
  const { operands = {} } = step;
  if (!areFields(operands)) return step;
  if (areFields(old.operands)) return { ...step, operands: { ...old.operands, ...operands } };
  return Object.keys(operands).length === 0 ? { ...step, operands: old.operands } : step;
}

function areFields(operands: Operands | undefined): operands is Record<string, string> {
  return typeof operands === "object" && !Array.isArray(operands);
}

function indexOf(
  context: Context,
  steps: Placed[],
  change: Amendment,
  path: Path,
): number | undefined {
  const found = [...steps.keys()].filter((at) => isMeant(context, steps[at]!.step, change.step));
  const { occurrence = found.length === 1 ? 1 : Infinity } = change;
  if (occurrence <= found.length) return found[occurrence - 1];
  const location = context.module.locate([...path, change.kind]);
  const count = found.length === 0
    ? "no step"
    : `${found.length} step${found.length > 1 ? "s" : ""}`;
  const cause = `${quote(change.in)} has ${count} ${quote(change.step)}`;
  const remedy = found.length > 0
    ? `say which with \`occurrence\`, from 1 to ${found.length}`
    : whereElse(context, steps, change.step);
  context.diagnostics.push(diagnostic("unknown-step", location, { cause, remedy }));
  return undefined;
}

/** A step answers to its name, and to its code. */
function isMeant({ controller }: Context, step: SpecStep, wanted: string): boolean {
  if (nameOf(step) === wanted) return true;
  const codeOf = (name: string): number | undefined =>
    parseInteger(name) ?? controller.instructions[name]?.code;
  // Tables may share a code, so two names are the same only to the letter.
  if (step.kind === "instruction" && parseInteger(wanted) === undefined) return false;
  return codeOf(wanted) !== undefined && codeOf(wanted) === codeOf(nameOf(step));
}

function nameOf(step: SpecStep): string {
  if (step.kind === "instruction") return step.name;
  if (step.kind === "run") return step.sequence;
  return step.kind === "wait"
    ? "wait"
    : hex(step.kind === "command" ? step.command : step.register);
}

function whereElse(context: Context, steps: Placed[], wanted: string): string {
  const lists = { ...context.controller.sequences, ...context.module.sequences };
  const names = [...new Set(steps.map(({ step }) => nameOf(step)))];
  const inner = names.find((name) => {
    return Object.hasOwn(lists, name) &&
      lists[name]!.some((step) => isMeant(context, step, wanted));
  });
  return inner === undefined
    ? suggest(wanted, names)
    : `it runs a sequence that has one: add \`in: ${inner}\``;
}
