/** Every mutant of a module's spec and of its controller's. */
import type { Controller } from "../../../dsl/controller/controller_schema.ts";
import type { Field } from "../../../dsl/controller/field_schema.ts";
import type { Path } from "../../../dsl/location.ts";
import type { SpecMutant, Written } from "../mutant.ts";
import type { Original } from "../original.ts";
import { fieldMoves, valueChanges } from "./value_changes.ts";

type Change = Pick<SpecMutant, "label" | "path" | "value">;

/** Keys that hold prose, names or citations. None of them reaches the wires. */
const PROSE = ["format", "id", "name", "description", "cautions", "note", "source", "pinout"];

/** All mutants of one of the two specs, in the order in which it is written. */
export function specMutants(
  { job: { module }, specs }: Original,
  part: SpecMutant["part"],
): SpecMutant[] {
  return changesIn(specs[part], [], module.controller.value)
    .map((change) => ({ module: module.id, part, ...change }));
}

function changesIn(node: Written, path: Path, controller: Controller): Change[] {
  if (typeof node === "string") {
    return otherValues(node, path, controller).map((value) => {
      return { label: `${path.join(".")}: ${node} → ${value}`, path, value };
    });
  }
  const inner = Object.entries(node)
    .filter(([key]) => !PROSE.includes(key))
    .flatMap(([key, child]) => changesIn(child, [...path, key], controller));
  return Array.isArray(node) && holdsSteps(path) ? [...stepChanges(node, path), ...inner] : inner;
}

function holdsSteps(path: Path): boolean {
  const [first] = path;
  return path.length === 1
    ? first === "init"
    : path.length === 2 && (first === "sequences" || first === "operations");
}

function stepChanges(steps: Written[], path: Path): Change[] {
  return steps.flatMap((step, index) => {
    const name = typeof step === "string" ? step : Object.keys(step)[0];
    const change = (what: string, value: Written[]): Change => {
      return { label: `${path.join(".")}.${index}.${name}: ${what}`, path, value };
    };
    const next = steps[index + 1];
    const canSwap = next !== undefined && JSON.stringify(next) !== JSON.stringify(step);
    return [
      change("dropped", steps.toSpliced(index, 1)),
      change("repeated", steps.toSpliced(index, 0, step)),
      ...canSwap ? [change("swapped with the next", steps.toSpliced(index, 2, next, step))] : [],
    ];
  });
}

function otherValues(text: string, path: Path, controller: Controller): string[] {
  const field = fieldAt(path, controller);
  if (field && path[0] === "instructions" && path[2] === "fields") {
    if (path[4] === "bits") return fieldMoves(field.bits);
    if (path[4] === "in") return valueChanges(text);
    // These are the bits behind a name, even where the names are numbers themselves.
    if (path[4] === "values") return valueChanges(text, { ...field, values: {} });
  }
  return valueChanges(text, field);
}

/** The field that a value belongs to: in its definition, in a `when`, or in a step. */
function fieldAt(path: Path, { instructions }: Controller): Field | undefined {
  const keys = path.map(String);
  const at = keys.findLastIndex((key, index) => {
    return Object.hasOwn(instructions, key) && namesInstruction(keys, index);
  });
  const fields = instructions[keys[at] ?? ""]?.fields ?? {};
  const name = keys[keys[at + 1] === "fields" ? at + 2 : at + 1];
  return name === undefined ? Object.values(fields)[0] : fields[name];
}

/** A field may be named like an instruction, so the place decides. */
function namesInstruction(keys: string[], index: number): boolean {
  const before = keys[index - 1] ?? "";
  return before === "instructions" || before === "when" || /^\d+$/.test(before);
}
