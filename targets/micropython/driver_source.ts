import type { Charset } from "../../compiler/plan/character.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { hex } from "../../dsl/figures.ts";
import { banner } from "../shared/banner.ts";
import { flagsOf } from "../shared/flags.ts";
import { fillLines } from "../shared/layout.ts";
import { renderTemplate } from "../shared/render_template.ts";
import { definitions } from "./definitions.ts";
import { dropUnused } from "./drop_unused.ts";
import { guardCalls } from "./guard_calls.ts";
import { operationFunctions } from "./operation_functions.ts";
import { type Parameter, parametersOf, wiringAdvice } from "./parameters.ts";
import { piecesOf } from "./pieces.ts";
import { pythonFlagsOf } from "./python_flags.ts";
import template from "./runtime/common/driver.py" with { type: "text" };
import { specFunctions } from "./spec_functions.ts";
import { bracketed, comment, indented, LINE_WIDTH } from "./spelling.ts";
import { tablesOf } from "./tables.ts";

type Substitution = [placeholder: string | RegExp, code: string];

/** The text of `<name>.py`. */
export function driverSource(plan: Plan): string {
  const substitutions = substitutionsOf(plan);
  const source = renderTemplate(template, {
    flags: pythonFlagsOf(plan),
    pieces: piecesOf(plan),
    generated: {
      banner: banner(plan).map((line) => `# ${line}`.trimEnd()).join("\n"),
      constants: definitions(plan),
      operations: operationFunctions(plan),
      errors: errorAdvice(plan),
      ...tablesOf(plan),
      ...specFunctions(plan),
    },
    rewrite: (line) => substitutions.reduce((text, [from, to]) => text.replace(from, to), line),
  });
  return withEvenSpacing(withFittingComments(dropUnused(guardCalls(source))));
}

/** Fixed code stays valid Python by using these placeholders where a part of a line varies. */
function substitutionsOf(plan: Plan): Substitution[] {
  const { bus, family } = plan;
  const parameters = parametersOf(plan);
  const ofBus = parameters.filter((parameter) => !parameter.isOwn);
  const docstring = `"""${wiringAdvice(bus)}"""`;
  const charset = family.kind === "character" ? family.charset : undefined;
  const display = [...constructorHead(publicDeclarations(parameters)), ...indented([docstring])];
  const busDeclarations = ofBus.map(({ name, type }) => `${name}: ${type}`);
  const substitutions: Substitution[] = [
    ["    def __init__(self, *wiring) -> None:", indented(display).join("\n")],
    [
      "    def __init__(self, *bus_wiring) -> None:",
      indented(constructorHead(busDeclarations)).join("\n"),
    ],
    ["*bus_wiring", ofBus.map(({ name }) => name).join(", ")],
  ];
  const idlesClock = pythonFlagsOf(plan).LATE_SAMPLING;
  substitutions.push(
    [", *reset_state", idlesClock ? ", is_in_reset: bool = False" : ""],
    ["*in_reset", idlesClock ? "True" : ""],
  );
  if (charset) substitutions.push(["is_own_code(code)", ownCodeTest(charset)]);
  if (family.kind !== "character" && family.kind !== "color") {
    const check = family.kind === "grey" ? "color = _level($1, color)" : "_check_integers($1)";
    // Drawing touches only the frame buffer, whose own line has the pixels of the other targets'.
    substitutions.push(
      [/self\._start_drawing\((.*), color\)/, check],
      ["self._paint_line(", "self.line("],
    );
  }
  if (!family.softInit) substitutions.push(["self._start_steps()", "_INIT_STEPS"]);
  // A bus that cannot fail never has to skip a wait.
  if (!flagsOf(plan).FAILURES) substitutions.push(["self._bus.wait_us", "_wait_us"]);
  return substitutions;
}

function constructorHead(declarations: string[]): string[] {
  return bracketed("def __init__", ["self", ...declarations], " -> None:", 1);
}

function publicDeclarations(parameters: Parameter[]): string[] {
  const declarations = parameters.map(({ name, type, preset }) =>
    preset === undefined ? `${name}: ${type}` : `${name}: ${type} = ${preset}`
  );
  const firstPin = parameters.findIndex(({ pins }) => pins !== undefined);
  return firstPin < 0 ? declarations : declarations.toSpliced(firstPin, 0, "*");
}

/** True for ASCII that the display has under its own code. */
function ownCodeTest({ direct: { first, last, holes } }: Charset): string {
  const range = `${hex(first)} <= code <= ${hex(last)}`;
  const list = holes.map((hole) => hex(hole)).join(", ");
  if (holes.length === 0) return range;
  return holes.length === 1 ? `${range} and code != ${list}` : `${range} and code not in (${list})`;
}

function errorAdvice(plan: Plan): string {
  const sentences = ["An argument out of range raises ValueError, and nothing is sent."];
  if (plan.family.kind === "color") {
    sentences.push("Drawing on a display that is not awake raises RuntimeError.");
  }
  if (plan.family.kind === "epaper") {
    sentences.push(
      "A bus failure or a timeout of BUSY resets the controller, and raises OSError.",
      "The next refresh is then a full one.",
    );
  } else if (flagsOf(plan).FAILURES) {
    const cause = plan.bus.kind === "parallel" ? "A controller that stays busy" : "A bus failure";
    sentences.push(`${cause} raises OSError, and the next call resynchronises the controller.`);
  }
  sentences.push("A call from a callback that has interrupted another raises RuntimeError.");
  return fillLines(sentences.join(" ").split(" "), LINE_WIDTH - 4).join("\n");
}

/** A piece's depth is known only now. A comment that has no room there is wrapped, above its code. */
function withFittingComments(source: string): string {
  const commented = /^((?: {4})+)(?:(b"[^"\n]*"|[^\s#"][^#"\n]*?) {2})?# (.*)$/gm;
  return source.replace(
    commented,
    (line, indent: string, code: string | undefined, text: string) => {
      if (line.length <= LINE_WIDTH) return line;
      const lines = [...comment(text, indent.length / 4), ...code ? [code] : []];
      return lines.map((each) => indent + each).join("\n");
    },
  );
}

/** Two blank lines around what is defined at the top level, and never more than one elsewhere. */
function withEvenSpacing(source: string): string {
  const blocks = source.trimEnd().split(/\n{2,}/);
  let isInDefinition = false;
  const spaced = blocks.map((block) => {
    if (block.startsWith(" ")) return `\n${block}`;
    const wasInDefinition = isInDefinition;
    isInDefinition = /^(def|class) /.test(block);
    return (wasInDefinition || isInDefinition ? "\n\n" : "\n") + block;
  });
  return spaced.join("\n").trimStart() + "\n";
}
