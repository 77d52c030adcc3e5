/** Scripts for the functions that a spec's operations become, and for raw commands. */
import type { Parameter, SpecFunction } from "../../compiler/plan/functions.ts";
import type { LitPlan, Plan } from "../../compiler/plan/plan.ts";
import { evaluate, numbersOf, ownFunctions } from "../calls/function_calls.ts";
import type { Argument, Call } from "../calls/script.ts";

/** Each function at the ends of its ranges and beyond, and then all that its values must survive. */
export function functionTour(plan: Plan, probe: Call[]): Call[] {
  const functions = ownFunctions(plan);
  const highest = functions.map((each) => callAt(each, 1));
  return [
    ...functions.flatMap((each): Call[] => [
      callAt(each, 1),
      ...refusedCalls(each),
      ...each.parameters.map((_, raised) => callWith(each, (at) => at === raised ? 1 : 0)),
      ...otherChoices(each),
      callAt(each, 0),
      ...probe,
    ]),
    ["set_display", false],
    ...highest,
    ["set_display", true],
    // Values that the others leave alone must not be the ones that init sends.
    ...functions.toReversed().map((each) => callAt(each, 2 / 3)),
    ["set_invert", true],
    ["scroll", 1],
    ["set_contrast", 1],
    ["refresh"],
    ["set_display", false],
    ["set_display", true],
    ["sleep"],
    ...highest,
    ["wake"],
    ["standby"],
    ["wake"],
    ...probe,
    ["init"],
    ["set_display", false],
    ["set_display", true],
    ...probe,
  ];
}

/** One call of each function, for a bus to fail in. */
export function shortFunctionTour(plan: Plan): Call[] {
  return ownFunctions(plan).map((each) => callAt(each, 2 / 3));
}

/** Moves the controller's column behind the driver's back, between two drawings in one place. */
export function rawCommandTour(family: LitPlan, ink: number): Call[] {
  const { transfers } = "columns" in family
    ? family.columns
    : family.column ?? family.wordRows!.address;
  const place = { start: 9, end: 9, column: 9, row: 9, word: 1 };
  const units = transfers.flatMap(({ isData, units }) =>
    units.map((unit) => ({ isData, value: evaluate(unit, place) }))
  );
  const commands: Extract<Call, ["send_command", number, number[]]>[] = [];
  // A window or a row's address has parameters, even on a chip that takes them as commands.
  const hasParameters = family.kind === "grey" || ("wordRows" in family && !!family.wordRows);
  const isOne = hasParameters && !units.some(({ isData }) => isData);
  for (const { isData, value } of units) {
    if (isData || (isOne && commands.length > 0)) commands.at(-1)![2].push(value);
    else commands.push(["send_command", value, []]);
  }
  const x = family.kind === "color" ? 2 : 3;
  return [["draw_pixel", 2, 1, ink], ["draw_pixel", x, 1, 0], ["show"], ...commands, [
    "draw_pixel",
    x,
    1,
    ink,
  ], ["show"]];
}

/** A call with each argument at some share of its range. */
function callAt(owner: SpecFunction, share: number): Call {
  return callWith(owner, () => share);
}

function callWith(owner: SpecFunction, shareOf: (at: number) => number): Call {
  return ["call", owner.name, owner.parameters.map((each, at) => valueAt(each, shareOf(at)))];
}

function valueAt(parameter: Parameter, share: number): Argument {
  if (parameter.type === "boolean") return share > 0;
  if (parameter.type === "number") {
    return parameter.min + Math.round((parameter.max - parameter.min) * share);
  }
  return parameter.choices[Math.round((parameter.choices.length - 1) * share)]!.name;
}

function refusedCalls(owner: SpecFunction): Call[] {
  return variations(owner, (parameter) => {
    if (parameter.type === "boolean") return [];
    return parameter.type === "number"
      ? [parameter.min - 1, parameter.max + 1]
      : ["no such choice"];
  }).filter(([, , values]) => !numbersOf(owner, values));
}

function otherChoices(owner: SpecFunction): Call[] {
  return variations(
    owner,
    (each) => each.type === "choice" ? each.choices.slice(1, -1).map(({ name }) => name) : [],
  );
}

/** Calls in which one argument at a time leaves the low end of its range. */
function variations(
  { name, parameters }: SpecFunction,
  valuesOf: (parameter: Parameter) => Argument[],
): ["call", string, Argument[]][] {
  const lowest = parameters.map((each) => valueAt(each, 0));
  return parameters.flatMap((parameter, at) =>
    valuesOf(parameter).map((
      value,
    ): ["call", string, Argument[]] => ["call", name, lowest.with(at, value)])
  );
}
