import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import type { Runtime } from "../family_compiler.ts";
import type { Functions, SpecFunction } from "../plan/functions.ts";
import type { FamilyPlan } from "../plan/plan.ts";
import type { Assembler } from "../steps/assembler.ts";
import { operationsOf } from "../steps/expand_steps.ts";
import type { Sequence } from "../plan/sequence.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { assembleFunction } from "./assemble_function.ts";
import { builtInsOf } from "./built_ins.ts";
import { whyNoFunctionName } from "./check_name.ts";
import { planSettings, settingOf } from "./plan_settings.ts";
import { checkRequests, type Outline, readFunction } from "./read_function.ts";

/** The functions that a driver gets from operations which are not built in. */
export function planFunctions(
  lit: Assembler,
  pace: Pace,
  family: FamilyPlan,
  runtime: Runtime,
): Functions {
  const { context } = lit;
  const omissions: string[] = [];
  const own = ownFunctions(lit, runtime, omissions);
  if (family.kind === "color" && operationsOf(context).has("scroll") && !family.scroll) {
    omissions.push(
      "There is no scroll: on this glass the chip would move the picture the wrong way.",
    );
  }
  const builtIns = builtInsOf(lit, family);
  // The fixed code of a built-in function would undo what another has put in the same register.
  const sharing = builtIns.filter((outline) => {
    const others = [...own, ...builtIns].filter((other) => other !== outline);
    const written = others.flatMap(({ requests }) =>
      requests.map((each) => settingOf(context, each))
    );
    return instructionsSent(context, outline).some((name) => written.includes(name));
  });
  const outlines = [...sharing, ...own];
  const settings = planSettings(lit, pace, outlines.flatMap(({ requests }) => requests));
  return {
    list: outlines.map((outline) => trimMasks(assembleFunction(lit, pace, outline, settings))),
    settings,
    plain: plainSteps(lit, pace, sharing),
    omissions,
    parametersAreData: context.controller.parameters_as === "data",
  };
}

/** What `scroll(0)` and `set_invert(false)` send, with every other field as init leaves it. */
function plainSteps(lit: Assembler, pace: Pace, sharing: Outline[]): Sequence {
  const assembler = lit.fork();
  for (const { name, parameters: [parameter], requests } of sharing) {
    if (name === "set_contrast") continue;
    const isReversed = parameter?.type === "boolean" && parameter.isReversed;
    const plain = parameter?.type === "number" ? parameter.offset : Number(isReversed);
    for (const { slices = [], ...request } of requests) {
      const values = new Map(request.values);
      for (const [field, { from, width }] of slices) {
        values.set(field, plain >> from & 2 ** width - 1);
      }
      const filled = { ...request, values };
      // Only a function of one step can be left out, and only after another has sent the same.
      const isRepeat = requests.length === 1 && assembler.drafts.at(-1)?.name === request.name;
      if (!isRepeat || !assembler.changesNothing(filled)) assembler.send(filled);
    }
  }
  return toSequence(assembler.take(), pace);
}

function ownFunctions(lit: Assembler, runtime: Runtime, omissions: string[]): Outline[] {
  const { context } = lit;
  const { module, controller, diagnostics } = context;
  const owned = [
    ...runtime.instructions(context),
    ...runtime.addressing.filter((name) => operationsOf(context).has(name))
      .flatMap((name) =>
        readFunction(lit, name).outline.requests.flatMap((each) => each.name ?? [])
      ),
  ];
  const outlines: Outline[] = [];
  for (const [operation, { at, steps }] of operationsOf(context)) {
    if ([...runtime.addressing, ...runtime.others].includes(operation) || steps.length === 0) {
      continue;
    }
    const { outline, faults } = readFunction(lit, operation);
    faults.push(...checkRequests(lit, outline, owned));
    const isContrast = operation === "contrast";
    const others = outlines.map(({ name }) => name);
    const cause = isContrast ? undefined : whyNoFunctionName(operation, controller.family, others);
    if (cause !== undefined) {
      const example = operation === "set_contrast" ? "contrast" : `my_${snakeCase(operation)}`;
      const parameters = { name: operation, cause, example };
      faults.push(diagnostic("bad-function-name", outline.origin, parameters));
    }
    if (faults.length === 0) {
      outlines.push(isContrast ? { ...outline, name: "set_contrast" } : outline);
    } else if (at === module) diagnostics.push(...faults);
    else {
      diagnostics.push(...faults.map((fault) => asWarning(fault, operation)));
      omissions.push(
        `There is no ${operation}, as its operation in the controller spec has a fault.`,
      );
    }
  }
  return outlines;
}

/** A controller spec opens whatever its further operations hold, so their faults only warn. */
function asWarning(fault: Diagnostic, operation: string): Diagnostic {
  const message = `${fault.message}, so the driver has no function \`${operation}\``;
  return { ...fault, severity: "warning", message };
}

function snakeCase(text: string): string {
  return text.toLowerCase().match(/[a-z\d]+/g)?.join("_").slice(0, 24) ?? "function";
}

function instructionsSent({ controller }: Context, { requests }: Outline): string[] {
  return requests.flatMap(({ name }) =>
    name === undefined ? [] : [name, ...Object.keys(controller.instructions[name]!.when)]
  );
}

/** Drops each mask that has nothing to remove, since the function keeps its arguments in range. */
function trimMasks(planned: SpecFunction): SpecFunction {
  const highest = new Map(planned.parameters.map((parameter) => {
    if (parameter.type === "number") return [parameter.name, parameter.max + parameter.offset];
    const values = parameter.type === "choice" ? parameter.choices.map(({ value }) => value) : [1];
    return [parameter.name, Math.max(...values)];
  }));
  const splices = planned.statements.flatMap((each) => each.kind === "setting" ? each.changes : [])
    .flatMap(({ unit }) => unit.splices);
  for (const splice of splices) {
    if (highest.get(splice.argument)! >> splice.from <= splice.mask!) delete splice.mask;
  }
  return planned;
}
