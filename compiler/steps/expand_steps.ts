import { diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Locator } from "../../dsl/load_spec.ts";
import type { SpecStep } from "../../dsl/values/step_schema.ts";
import type { Context } from "../context.ts";
import { findSequence } from "./find_sequence.ts";
import { place, type PlacedStep } from "./placed_step.ts";

/** The sequences that the compiler runs by itself. */
export const ROLES = [
  "recover",
  "display_on",
  "display_off",
  "enter_sleep",
  "leave_sleep",
  "enter_standby",
  "leave_standby",
  "power_off",
  "write_new",
  "write_old",
  "full_refresh",
  "partial_refresh",
];

/** The steps of a sequence, the module's before the controller's, with every `run` replaced. */
export function sequenceSteps(context: Context, name: string): PlacedStep[] | undefined {
  const steps = findSequence(context, name);
  return steps && expand(context, steps);
}

/** The steps of one of the controller's own sequences, whatever the module has in its place. */
export function controllerSteps(context: Context, name: string): PlacedStep[] | undefined {
  const module = { ...context.module, init: undefined, sequences: {}, amend: [] };
  return sequenceSteps({ ...context, module }, name);
}

/** Every operation and the spec that has it, the module's before the controller's. */
export function operationsOf(
  { module, controller }: Context,
): Map<string, { steps: SpecStep[]; at: Locator }> {
  const lists = [[controller.operations, module.controller], [module.operations, module]] as const;
  return new Map(lists.flatMap(([byName, at]) => {
    return Object.entries(byName).map(([name, steps]) => [name, { steps, at }] as const);
  }));
}

/** The steps of an operation. */
export function operationSteps(context: Context, name: string): PlacedStep[] | undefined {
  const found = operationsOf(context).get(name);
  return found && expand(context, place(found.steps, found.at, ["operations", name]));
}

/** Warns of a module's sequences that never run, as their names are most likely mistyped. */
export function checkSequencesUsed({ module, controller, diagnostics }: Context): void {
  const lists = [module.sequences, controller.sequences, module.operations, controller.operations]
    .flatMap((byName) => Object.values(byName));
  const added = module.amend.map((change) =>
    "add" in change ? change.add : "to" in change ? [change.to] : []
  );
  const run = [module.init ?? [], ...lists, ...added].flat()
    .flatMap((step) => step.kind === "run" ? [step.sequence] : []);
  const used = new Set([...ROLES, ...run, ...(module.init ? [] : ["init"])]);
  for (const name of Object.keys(module.sequences).filter((name) => !used.has(name))) {
    const location = module.locateKey(["sequences", name]);
    // An heir with an init of its own may well leave its parent's sequences idle.
    if (location.file !== module.locate(["format"]).file) continue;
    diagnostics.push(diagnostic("unused-sequence", location, { name, choices: ROLES }));
  }
}

function expand(context: Context, steps: PlacedStep<SpecStep>[]): PlacedStep[] {
  const { module, controller, diagnostics } = context;
  const expanded: PlacedStep[] = [];
  const total = { steps: 0, waitNs: 0 };

  /** False once the expansion has gone wrong, so that it stops. */
  function visit(placed: PlacedStep<SpecStep>, callers: string[]): boolean {
    const { step, at, path, source } = placed;
    total.steps++;
    total.waitNs += step.wait ?? 0;
    if (total.steps > LIMITS.steps || total.waitNs > LIMITS.waitNs) {
      const limit = `${LIMITS.steps} steps and ${LIMITS.waitNs / 1e9} s`;
      const found = "with the sequences that it runs, this list";
      diagnostics.push(
        diagnostic("over-limit", at.locate(path.slice(0, -1)), {
          found,
          limit,
          remedy: "run fewer sequences from it, and check the unit of each `wait`",
        }),
      );
      return false;
    }
    if (step.kind !== "run") {
      expanded.push({ ...placed, step });
      return true;
    }

    const name = step.sequence;
    const location = at.locate([...path, "run"]);
    if (callers.includes(name) || callers.length >= LIMITS.nesting) {
      diagnostics.push(diagnostic("circular-definition", location, { what: "the sequence", name }));
      return false;
    }
    const inner = findSequence(context, name);
    if (inner === undefined) {
      const choices = Object.keys({ ...controller.sequences, ...module.sequences });
      diagnostics.push(diagnostic("unknown-sequence", location, { name, choices }));
      return true;
    }
    const isWhole = inner.every((item) =>
      visit({ ...item, source: item.step.source ?? source ?? item.source }, [...callers, name])
    );
    if (step.wait) expanded.push({ ...placed, step: { kind: "wait", wait: step.wait } });
    return isWhole;
  }

  steps.every((placed) => visit(placed, []));
  return expanded;
}
