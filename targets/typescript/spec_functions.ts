/** The functions that a spec's operations become, in TypeScript. */
import type { Parameter, SpecFunction, Statement } from "../../compiler/plan/functions.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import {
  camelCase,
  describeFunction,
  settingActions,
  settingName,
  withArguments,
} from "../shared/functions.ts";
import { fillLines } from "../shared/layout.ts";
import { unitDigits, unitExpression } from "../shared/routines.ts";
import { LINE_WIDTH, lineComments } from "./comments.ts";
import { callOf } from "./routine_functions.ts";

/** How each family's methods reach the bus and the settings, and forget the controller's counters. */
const FRAMES: Record<Plan["family"]["kind"], { bus: string; settings: string; forget?: string }> = {
  character: {
    bus: "this.#bus",
    settings: "this.#controller.settings",
    forget: "this.#controller.loseTrack();",
  },
  color: { bus: "this.bus", settings: "this.#settings", forget: "this.#window.forget();" },
  epaper: { bus: "this.bus", settings: "" },
  grey: { bus: "this.bus", settings: "this.#settings" },
  monochrome: { bus: "this.bus", settings: "this.#settings", forget: "this.#frame.forget();" },
};

/** Names and expressions of any length stand in these, so the formatter must leave them. */
const KEEP_LAYOUT = "// deno-fmt-ignore";

/** What the fixed code may insert. */
export function specFunctions(plan: Plan): Record<string, string> {
  const rows = plan.functions.settings.flatMap((setting) => {
    const steps = settingActions(setting).actions.map((action) => {
      const [method, value] = callOf(action, unitDigits(plan));
      return `["${method}", ${value}],`;
    });
    const key = camelCase(settingName(setting));
    return [
      `  ${key}: [`,
      ...fillLines(steps, LINE_WIDTH - 4).map((line) => `    ${line}`),
      "  ],",
    ];
  });
  return {
    settings: [
      "// The instructions that methods change, as init leaves them.",
      KEEP_LAYOUT,
      "const SETTINGS: Record<string, SettingStep[]> = {",
      ...rows,
      "};",
    ].join("\n"),
    spec_functions: plan.functions.list.map((each) => method(plan, each)).join("\n\n"),
  };
}

function method(plan: Plan, owner: SpecFunction): string {
  const { parameters, statements, losesTrack } = owner;
  const declarations = parameters.map((each) => `${camelCase(each.name)}: ${typeOf(each)}`);
  const hasTwoChips = plan.family.kind === "character" && plan.family.secondChipRow !== undefined;
  const body = [
    ...hasTwoChips ? ["this.#controller.cells.selectBothChips();"] : [],
    ...statements.flatMap((statement) => lines(plan, owner, statement)),
    ...losesTrack ? [FRAMES[plan.family.kind].forget!] : [],
  ];
  const prose = lineComments(describeFunction(owner, camelCase), 4).map((line) => line.slice(3));
  return [
    ...prose.length === 1 && prose[0]!.length < LINE_WIDTH - 9
      ? [`/** ${prose[0]} */`]
      : ["/**", ...prose.map((line) => ` * ${line}`), " */"],
    KEEP_LAYOUT,
    ...bracketed(`async ${camelCase(owner.name)}`, declarations, ": Promise<void> {", 2),
    ...parameters.flatMap(check).map((line) => `  ${line}`),
    "  await this.#change(() => {",
    ...body.map((line) => `    ${line}`),
    "  });",
    "}",
  ].join("\n");
}

function typeOf(parameter: Parameter): string {
  if (parameter.type !== "choice") return parameter.type;
  return parameter.choices.map(({ name }) => `"${name}"`).join(" | ");
}

function check(parameter: Parameter): string[] {
  const name = camelCase(parameter.name);
  if (parameter.type === "boolean") return [];
  if (parameter.type === "number") {
    const { min, max, notBelow } = parameter;
    const other = notBelow && camelCase(notBelow);
    const floor = other && min > 0 ? `Math.max(${min}, ${other})` : other ?? min;
    return [`checkRange("${name}", ${name}, ${floor}, ${max});`];
  }
  const entries = parameter.choices.map((each) => `  ["${each.name}", ${hex(each.value)}],`);
  return [`const ${numberOf(parameter)} = choose("${name}", ${name}, [`, ...entries, "]);"];
}

function lines(plan: Plan, owner: SpecFunction, statement: Statement): string[] {
  const { bus, settings } = FRAMES[plan.family.kind];
  if (statement.kind === "steps") return [`${camelCase(statement.name)}(${bus});`];
  const setting = plan.functions.settings[statement.setting]!;
  const [key, digits] = [`"${camelCase(settingName(setting))}"`, unitDigits(plan)];
  const { first } = settingActions(setting);
  return [
    ...lineComments(statement.meaning, 6),
    ...statement.changes.flatMap(({ at, unit, keeps }) => {
      const value = unitExpression(withArguments(unit, owner, numberOf), digits);
      const items = [key, String(first + at), value, ...keeps ? [paddedHex(keeps, digits)] : []];
      return bracketed(`${settings}.set`, items, ";", 6);
    }),
    `${setting.needsLight ? "if (this.#isLit) " : ""}${settings}.send(${key});`,
  ];
}

function numberOf(parameter: Parameter): string {
  const name = camelCase(parameter.name);
  if (parameter.type === "number") return name;
  if (parameter.type === "choice") return `${name}_`;
  return parameter.isReversed ? `${name} ? 0 : 1` : `${name} ? 1 : 0`;
}

function bracketed(head: string, items: string[], tail: string, indent: number): string[] {
  const line = `${head}(${items.join(", ")})${tail}`;
  if (indent + line.length <= LINE_WIDTH) return [line];
  return [`${head}(`, ...items.map((item) => `  ${item},`), `)${tail}`];
}
