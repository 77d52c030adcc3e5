/** Calls of the functions that a spec's operations become. */
import type { Parameter, SpecFunction } from "../../compiler/plan/functions.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Sequence, Unit } from "../../compiler/plan/sequence.ts";
import type { Argument } from "./script.ts";

/** The functions that scripts reach with `call`. A built-in one is called by its own name. */
export function ownFunctions({ functions }: Plan): SpecFunction[] {
  return functions.list.filter(({ isBuiltIn }) => !isBuiltIn);
}

/** The function of that name. */
export function functionNamed(plan: Plan, name: string): SpecFunction {
  return plan.functions.list.find((each) => each.name === name)!;
}

/** The number that each argument stands for, unless the function must refuse one. */
export function numbersOf(
  { parameters }: SpecFunction,
  values: Argument[],
): Record<string, number> | undefined {
  const numbers: Record<string, number> = {};
  for (const [at, parameter] of parameters.entries()) {
    const number = numberOf(parameter, values[at]!);
    if (number === undefined) return undefined;
    numbers[parameter.name] = number;
  }
  const isInOrder = parameters.every((each) =>
    each.type !== "number" || each.notBelow === undefined ||
    numbers[each.name]! >= numbers[each.notBelow]!
  );
  return isInOrder ? numbers : undefined;
}

function numberOf(parameter: Parameter, value: Argument): number | undefined {
  if (parameter.type === "choice") {
    return parameter.choices.find(({ name }) => name === value)?.value;
  }
  const number = Number(value);
  return parameter.type === "boolean" || number >= parameter.min && number <= parameter.max
    ? number
    : undefined;
}

/** What a unit is with these arguments. */
export function evaluate({ constant, splices }: Unit, numbers: Record<string, number>): number {
  return splices.reduce((value, { argument, from, mask = -1, to }) => {
    return value | (numbers[argument]! >> from & mask) << to;
  }, constant);
}

/** The steps that such a call sends, for reports. */
export function stepsOfFunction(plan: Plan, name: string, values: Argument[]): Sequence {
  const owner = functionNamed(plan, name);
  const numbers = numbersOf(owner, values);
  if (numbers === undefined) return [];
  return owner.statements.flatMap((statement): Sequence => {
    if (statement.kind === "steps") return statement.steps;
    const { meaning, origin, changes } = statement;
    const actions = plan.functions.settings[statement.setting]!.units.map(
      ({ isData, value }, at) => {
        const change = changes.find((each) => each.at === at);
        const sent = change ? evaluate(change.unit, numbers) | value & change.keeps : value;
        return { kind: isData ? "data" : "command", value: sent } as const;
      },
    );
    return [{ actions, meaning, origin, isWritten: true }];
  });
}
