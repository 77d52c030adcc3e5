/** The functions that a spec's operations become, in C. */
import type { Change, Parameter, Setting, SpecFunction } from "../../compiler/plan/functions.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { paddedHex } from "../../dsl/figures.ts";
import { flagsOf } from "../shared/flags.ts";
import { describeFunction, settingName, withArguments } from "../shared/functions.ts";
import { fillLines } from "../shared/layout.ts";
import { unitDigits, unitExpression } from "../shared/routines.ts";
import { LINE_WIDTH } from "./layout/line_width.ts";

const LARGEST_INT = 0x7FFF;

/** The C type of a parameter. An int may have 16 bits. */
export function typeOf(parameter: Parameter): string {
  if (parameter.type === "boolean") return "bool";
  const values = parameter.type === "number"
    ? [parameter.max]
    : parameter.choices.map(({ value }) => value);
  return Math.max(...values) > LARGEST_INT ? "int32_t" : "int";
}

/** The macro for a named value of a parameter. */
export function choiceMacro(
  plan: Plan,
  owner: SpecFunction,
  parameter: string,
  choice: string,
): string {
  const words = [plan.name, owner.name.replace(/^set_/, ""), parameter, choice];
  const isRepeated = `_${words[1]}`.endsWith(`_${parameter}`);
  return words.toSpliced(2, Number(isRepeated)).join("_").toUpperCase().replace(/[^A-Z\d_]+/g, "_");
}

/** What the header may insert. */
export function functionDeclarations(plan: Plan): Record<string, string> {
  const { list, settings } = plan.functions;
  const self = `struct ${plan.name}_state *lcd`;
  const fields = settings.flatMap((setting) =>
    setting.units.flatMap(({ changes }, at) =>
      changes ? [`${unitType(plan)} ${fieldName(setting, at)};`] : []
    )
  );
  return {
    functions: list.map((each) => declaration(plan, each)).join("\n\n"),
    settings: [
      `void (*resend_settings)(${self});`,
      `void (*senders[${settings.length}])(${self}); /* of the settings that functions have changed */`,
      ...fields,
    ].join("\n"),
  };
}

/** What the source may insert. With `hasHook`, a character driver keeps settings only when told. */
export function functionDefinitions(plan: Plan, hasHook: boolean): Record<string, string> {
  const { list, settings } = plan.functions;
  const places = settings.map((setting) => `    ${settingName(setting).toUpperCase()}`);
  return {
    setting_places: `enum {\n${places.join(",\n")}\n};`,
    senders: settings.map((setting) => sender(plan, setting)).join("\n\n"),
    spec_functions: list.map((each) => definition(plan, each, hasHook)).join("\n\n"),
  };
}

function declaration(plan: Plan, owner: SpecFunction): string {
  const macros: string[] = [];
  const sentences = [describeFunction(owner)];
  for (const parameter of owner.parameters) {
    if (parameter.type !== "choice") continue;
    const names = parameter.choices.map(({ name }) =>
      choiceMacro(plan, owner, parameter.name, name)
    );
    const width = Math.max(...names.map((name) => name.length));
    macros.push(
      ...parameter.choices.map(({ value }, at) => `#define ${names[at]!.padEnd(width)} ${value}`),
    );
    sentences.push(`${parameter.name} is one of ${choiceMacro(plan, owner, parameter.name, "")}*.`);
  }
  const lines = fillLines(sentences.join(" ").split(" "), LINE_WIDTH - 6);
  return [`/* ${lines.join("\n * ")} */`, ...macros, `${head(plan, owner)};`].join("\n");
}

function head({ name }: Plan, owner: SpecFunction): string {
  const open = `${name}_status_t ${name}_${owner.name}(`;
  const items = [
    `${name}_t *lcd`,
    ...owner.parameters.map((each) => `${typeOf(each)} ${each.name}`),
  ];
  const words = items.map((item, at) => item + (at < items.length - 1 ? "," : ")"));
  return open + fillLines(words, LINE_WIDTH - open.length).join("\n" + " ".repeat(open.length));
}

function definition(plan: Plan, owner: SpecFunction, hasHook: boolean): string {
  const flags = flagsOf(plan);
  const prefix = plan.name.toUpperCase();
  const refuse = (test: string[], error: string): string[] => {
    const lines = fillLines(
      test.map((term, at) => at < test.length - 1 ? `${term} ||` : term),
      LINE_WIDTH - 11,
    );
    return [
      ...`if (${lines.join("\n    ")}) {`.split("\n"),
      `    return ${prefix}_ERROR_${error};`,
      "}",
    ];
  };
  const checks = owner.parameters.flatMap((parameter) => {
    if (parameter.type !== "number") return [];
    const { name, min, max, notBelow } = parameter;
    const floors = notBelow === undefined ? [min] : min > 0 ? [min, notBelow] : [notBelow];
    return [[...floors.map((floor) => `${name} < ${floor}`), `${name} > ${max}`].join(" || ")];
  });
  const choices = owner.parameters.flatMap((parameter) => {
    if (parameter.type !== "choice") return [];
    const distinct = new Map(parameter.choices.map(({ name, value }) => [value, name]));
    const terms = [...distinct.values()]
      .map((choice) => `${parameter.name} != ${choiceMacro(plan, owner, parameter.name, choice)}`);
    return refuse([terms.join(" &&\n    ")], "RANGE");
  });
  return block(head(plan, owner), [
    ...checks.length > 0 ? refuse(checks, "RANGE") : [],
    ...choices,
    ...flags.COLOR ? refuse(["lcd->power != AWAKE"], "STATE") : [],
    ...flags.FAILURES ? ["recover(lcd);"] : [],
    ...flags.TWO_CHIPS ? ["lcd->chips = FIRST_CHIP | SECOND_CHIP;"] : [],
    ...hasHook && plan.functions.settings.length > 0 ? ["use_settings(lcd);"] : [],
    ...statements(plan, owner),
    ...owner.losesTrack ? ["lose_track(lcd);"] : [],
    `return ${
      plan.family.kind === "character"
        ? "finish(lcd)"
        : flags.FAILURES
        ? "lcd->status"
        : `${prefix}_OK`
    };`,
  ]);
}

function statements(plan: Plan, owner: SpecFunction): string[] {
  return owner.statements.flatMap((statement) => {
    if (statement.kind === "steps") return [`run_steps(lcd, ${statement.name});`];
    const setting = plan.functions.settings[statement.setting]!;
    const name = settingName(setting);
    const send = `send_${name}(lcd);`;
    return [
      `/* ${statement.meaning} */`,
      ...statement.changes.flatMap((change) => assignments(plan, owner, setting, change)),
      `note_sender(lcd, ${name.toUpperCase()}, send_${name});`,
      ...setting.needsLight ? ["if (lcd->lit) {", `    ${send}`, "}"] : [send],
    ];
  });
}

function assignments(plan: Plan, owner: SpecFunction, setting: Setting, change: Change): string[] {
  const { at, unit, keeps } = change;
  const [field, digits] = [`lcd->${fieldName(setting, at)}`, unitDigits(plan)];
  const value = unitExpression(
    withArguments(unit, owner, (parameter) => {
      if (parameter.type === "boolean" && parameter.isReversed) {
        return `(unsigned)!${parameter.name}`;
      }
      return `(unsigned)${parameter.name}`;
    }),
    digits,
  );
  const narrowed = unit.splices.length === 0
    ? value
    : `(${unitType(plan)})${value.includes(" ") ? `(${value})` : value.replace("(unsigned)", "")}`;
  if (keeps === 0) return [`${field} = ${narrowed};`];
  return [
    `if (!lcd->senders[${settingName(setting).toUpperCase()}]) {`,
    `    ${field} = ${paddedHex(setting.units[at]!.value, digits)}; /* as init left it */`,
    "}",
    `${field} &= ${paddedHex(keeps, digits)};`,
    ...unit.constant === 0 && unit.splices.length === 0 ? [] : [`${field} |= ${narrowed};`],
  ];
}

function sender(plan: Plan, setting: Setting): string {
  const name = settingName(setting);
  return block(`static void send_${name}(${plan.name}_t *lcd)`, [
    ...setting.before.length > 0 ? [`run_steps(lcd, before_${name}_steps);`] : [],
    ...setting.units.map(({ isData, value, changes }, at) => {
      const unit = changes
        ? `lcd->${fieldName(setting, at)}`
        : paddedHex(value, isData ? unitDigits(plan) : 2);
      return `send_unit(lcd, ${isData}, ${unit});`;
    }),
    ...setting.after.length > 0 ? [`run_steps(lcd, after_${name}_steps);`] : [],
  ]);
}

function fieldName(setting: Setting, at: number): string {
  const count = setting.units.filter(({ changes }) => changes).length;
  return settingName(setting) + (count > 1 ? `_${at}` : "");
}

function unitType(plan: Plan): string {
  return unitDigits(plan) === 4 ? "uint16_t" : "uint8_t";
}

function block(head: string, lines: string[]): string {
  return `${head}\n{\n${lines.map((line) => `    ${line}\n`).join("")}}`;
}
