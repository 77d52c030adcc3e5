/** The functions that a spec's operations become, in MicroPython. */
import type { Parameter, SpecFunction, Statement } from "../../compiler/plan/functions.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import {
  describeFunction,
  settingActions,
  settingName,
  withArguments,
} from "../shared/functions.ts";
import { fillLines } from "../shared/layout.ts";
import { unitDigits, unitExpression } from "../shared/routines.ts";
import { bracketed, constantTable, indented, LINE_WIDTH } from "./spelling.ts";
import { stepExpression } from "./tables.ts";

const TYPES = { number: "int", boolean: "bool", choice: "str" };

/** How each family's methods start and end a call, and forget the controller's counters. */
const FRAMES: Record<Plan["family"]["kind"], { begin: string[]; forget?: string; end: string }> = {
  character: { begin: ["self._begin()"], forget: "self._lose_track()", end: "self._finish()" },
  color: {
    begin: ["self._require_awake()", "self._begin()"],
    forget: "self._mode = self._columns = self._rows = None",
    end: "self._end()",
  },
  epaper: { begin: [], end: "" },
  grey: { begin: ["self._begin()"], end: "self._end()" },
  monochrome: { begin: ["self._begin()"], forget: "self._counter = None", end: "self._end()" },
};

/** What the fixed code may insert. */
export function specFunctions(plan: Plan): Record<string, string> {
  const { list, settings } = plan.functions;
  const places = settings.map((each, at) => `_${settingName(each).toUpperCase()} = const(${at})`);
  const rows = settings.flatMap((setting) => {
    const steps = settingActions(setting).actions.map((each) =>
      stepExpression(each, unitDigits(plan))
    );
    return bracketed("", steps.length > 1 ? steps : [`${steps[0]},`], ",", 1);
  });
  const comment = "# The instructions that methods change, as init leaves them.";
  return {
    settings: [...places, "", comment, constantTable("settings", rows)].join("\n"),
    spec_functions: list.map((each) => method(plan, each)).join("\n\n\n"),
  };
}

function method(plan: Plan, owner: SpecFunction): string {
  const { name, parameters, statements, losesTrack } = owner;
  const { begin, forget, end } = FRAMES[plan.family.kind];
  const declarations = parameters.map((each) => `${each.name}: ${TYPES[each.type]}`);
  const hasTwoChips = plan.family.kind === "character" && plan.family.secondChipRow !== undefined;
  return [
    ...bracketed(`def ${name}`, ["self", ...declarations], " -> None:", 1),
    ...indented([
      ...docstring(owner),
      ...parameters.flatMap(check),
      ...parameters.flatMap(checkOrder),
      ...begin,
      ...hasTwoChips ? ["self._bus.chips = _FIRST_CHIP | _SECOND_CHIP"] : [],
      ...statements.flatMap((statement) => lines(plan, owner, statement)),
      ...losesTrack && forget ? [forget] : [],
      end,
    ]),
  ].join("\n");
}

function docstring(owner: SpecFunction): string[] {
  const choices = owner.parameters.flatMap((each) =>
    each.type === "choice"
      ? [`${each.name} is one of ${each.choices.map(({ name }) => `'${name}'`).join(", ")}.`]
      : []
  );
  const text = [describeFunction(owner), ...choices].join(" ");
  const filled = fillLines(`"""${text}`.split(" "), LINE_WIDTH - 11);
  return filled.length === 1 ? [`${filled[0]}"""`] : [...filled, '"""'];
}

function check(parameter: Parameter): string[] {
  const { name } = parameter;
  if (parameter.type === "boolean") return [];
  if (parameter.type === "number") {
    const { min, max } = parameter;
    if (min === 0) return [`_check_range("${name}", ${name}, ${max + 1})`];
    return [
      `if not (isinstance(${name}, int) and ${min} <= ${name} <= ${max}):`,
      `    raise ValueError("${name} must be an integer from ${min} to ${max}")`,
    ];
  }
  const tuple = (items: string[]): string => `(${items.join(", ")}${items.length > 1 ? "" : ","})`;
  const names = tuple(parameter.choices.map((each) => `"${each.name}"`));
  const values = tuple(parameter.choices.map((each) => hex(each.value)));
  return bracketed(`${name} = _choose`, [`"${name}"`, name, names, values], "", 3);
}

function checkOrder(parameter: Parameter): string[] {
  if (parameter.type !== "number" || parameter.notBelow === undefined) return [];
  const { name, notBelow } = parameter;
  return [`if ${name} < ${notBelow}:`, `    raise ValueError("${name} is less than ${notBelow}")`];
}

function lines(plan: Plan, owner: SpecFunction, statement: Statement): string[] {
  if (statement.kind === "steps") return [`self._run_steps(_${statement.name.toUpperCase()})`];
  const setting = plan.functions.settings[statement.setting]!;
  const place = `_${settingName(setting).toUpperCase()}`;
  const { first } = settingActions(setting);
  const digits = unitDigits(plan);
  const { changes } = statement;
  if (changes.length === 0) {
    return [`self._set(${place}, ${first}, ${hex(setting.units[0]!.value)})`];
  }
  return changes.flatMap(({ at, unit, keeps }, index) => {
    const value = unitExpression(withArguments(unit, owner, numberOf), digits);
    const items = [place, String(first + at), value, ...keeps ? [paddedHex(keeps, digits)] : []];
    if (index < changes.length - 1) return bracketed("self._set", [...items, "sends=False"], "", 3);
    return bracketed(
      "self._set",
      [...items, ...setting.needsLight ? ["sends=self._is_lit"] : []],
      "",
      3,
    );
  });
}

function numberOf(parameter: Parameter): string {
  if (parameter.type !== "boolean") return parameter.name;
  return parameter.isReversed ? `0 if ${parameter.name} else 1` : `1 if ${parameter.name} else 0`;
}
