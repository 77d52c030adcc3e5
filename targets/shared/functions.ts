/** What every target says of the functions that a spec's operations become. */
import type { Parameter, Setting, SpecFunction } from "../../compiler/plan/functions.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action, Sequence, Unit } from "../../compiler/plan/sequence.ts";

/** The flags of the fixed code that a function of the same name replaces. */
const REPLACED: Record<string, string> = {
  set_contrast: "CONTRAST",
  set_invert: "INVERSION",
  scroll: "SCROLL",
};

/** What a template can ask about the functions. */
export function functionFlags({ functions }: Plan): Record<string, boolean> {
  const { list, settings, parametersAreData } = functions;
  const replaced = list.filter(({ isBuiltIn }) => isBuiltIn).map((
    { name },
  ) => [REPLACED[name], false]);
  return {
    FUNCTIONS: list.length > 0,
    SETTINGS: settings.length > 0,
    LIT_SETTINGS: settings.some(({ needsLight }) => needsLight),
    PLAIN_STEPS: functions.plain.length > 0,
    DATA_PARAMETERS: parametersAreData,
    ...Object.fromEntries(replaced),
  };
}

/** The fixed steps of the functions and of their settings, with their names. */
export function functionSequences({ functions }: Plan): [string, Sequence][] {
  const ofSettings = functions.settings.flatMap((setting): [string, Sequence][] => [
    [`before_${settingName(setting)}_steps`, setting.before],
    [`after_${settingName(setting)}_steps`, setting.after],
  ]);
  return [
    ...functions.list.flatMap(({ statements }) => statements)
      .flatMap((each): [string, Sequence][] =>
        each.kind === "steps" ? [[each.name, each.steps]] : []
      ),
    ...[...ofSettings, ["plain_steps", functions.plain] as [string, Sequence]].filter((
      [_, steps],
    ) => steps.length > 0),
  ];
}

/** A setting as an identifier. An instruction's name may be any text. */
export function settingName({ name }: Setting): string {
  return `${name.replace(/\W/g, (sign) => `_${sign.charCodeAt(0)}`).toLowerCase()}_setting`;
}

/** All that sending a setting does, and the place of its first unit in that. */
export function settingActions(
  { before, units, after }: Setting,
): { actions: Action[]; first: number } {
  const [start, end] = [before, after].map((steps) => steps.flatMap(({ actions }) => actions));
  const own = units.map(({ isData, value }): Action => ({
    kind: isData ? "data" : "command",
    value,
  }));
  return { actions: [...start!, ...own, ...end!], first: start!.length };
}

/** A unit whose splices name an expression for each parameter, as `spell` writes it. */
export function withArguments(
  unit: Unit,
  { parameters }: SpecFunction,
  spell: (parameter: Parameter) => string,
): Unit {
  const splices = unit.splices.map((splice) => {
    const parameter = parameters.find(({ name }) => name === splice.argument)!;
    const offset = parameter.type === "number" && parameter.offset > 0
      ? ` + ${parameter.offset}`
      : "";
    return { ...splice, argument: spell(parameter) + offset };
  });
  return { ...unit, splices };
}

/** What a function does and what it takes, with names as a target spells them. */
export function describeFunction(
  { summary, parameters }: SpecFunction,
  spell: (name: string) => string = (name) => name,
): string {
  const numbers = parameters.flatMap((each) => each.type === "number" ? [each] : []);
  const rangeOf = ({ min, max }: { min: number; max: number }): string => `${min} to ${max}`;
  const ranges = [...new Set(numbers.map(rangeOf))].map((range) => {
    const names = numbers.filter((each) => rangeOf(each) === range).map(({ name }) => spell(name));
    return `${listed(names, "and")} ${names.length > 1 ? "are" : "is"} ${range}.`;
  });
  const order = numbers.flatMap(({ name, notBelow }) =>
    notBelow ? [`${spell(name)} is not less than ${spell(notBelow)}.`] : []
  );
  return [summary, ...ranges, ...order].join(" ");
}

/** The section of a README on the functions, if there is anything to say. */
export function functionSection({ functions: { list, settings, omissions } }: Plan): string[] {
  const items = list.filter(({ isBuiltIn }) => !isBuiltIn).map((each) => {
    const others = each.parameters.flatMap((parameter) => {
      if (parameter.type === "number") return [];
      const values = parameter.type === "choice"
        ? parameter.choices.map(({ name }) => name)
        : ["true", "false"];
      return [`${parameter.name} is ${listed(values, "or")}.`];
    });
    const signature = `${each.name}(${each.parameters.map(({ name }) => name).join(", ")})`;
    return [`- \`${signature}\`:`, describeFunction(each), ...others].join(" ");
  });
  if (items.length + omissions.length === 0) return [];
  const rules = [
    "C puts the driver's name in front of these, and TypeScript and Arduino spell them in camelCase.",
    ...settings.length > 0
      ? ["The driver keeps each field that they set until the next `init`."]
      : [],
  ];
  const blocks = items.length > 0 ? [items.join("\n"), rules.join(" ")] : [];
  return ["## Functions from the spec", ...blocks, ...omissions];
}

/** A snake_case name as TypeScript and Arduino spell it. */
export function camelCase(name: string): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function listed(items: string[], word: string): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}` : items[0]!;
}
