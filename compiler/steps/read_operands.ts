import { choicesOf, type Field, readFieldValue } from "../../dsl/controller/field_schema.ts";
import type { Instruction } from "../../dsl/controller/instruction_schema.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import { parseInteger, readingsOf } from "../../dsl/values/parse_integer.ts";
import type { SpecStep } from "../../dsl/values/step_schema.ts";
import type { Context } from "../context.ts";
import { decodeFields } from "./encoding.ts";
import type { PlacedStep } from "./placed_step.ts";
import type { Request, Slice } from "./request.ts";

type NamedStep = PlacedStep<Extract<SpecStep, { kind: "instruction" }>>;

/** What a step that names its instruction asks for; nothing if it is faulty. */
export function readOperands(
  context: Context,
  placed: NamedStep,
  argumentNames: string[],
): Request | undefined {
  const { controller: { instructions }, diagnostics } = context;
  const { step: { name, operands = {} }, at, path } = placed;
  if (!Object.hasOwn(instructions, name)) {
    const location = placed.step.operands ? at.locateKey([...path, name]) : at.locate(path);
    const choices = Object.keys(instructions);
    diagnostics.push(diagnostic("unknown-instruction", location, { name, choices }));
    return undefined;
  }
  const instruction = instructions[name]!;
  const fields = Object.keys(instruction.fields);
  const before = diagnostics.length;
  let request: Request;
  if (Array.isArray(operands) || (typeof operands === "string" && fields.length !== 1)) {
    request = readParameters(context, placed, [operands].flat());
  } else if (fields.length === 0 && instruction.parameters > 0) {
    request = readParameters(context, placed, []);
  } else {
    const given = typeof operands === "string" ? { [fields[0]!]: operands } : operands;
    request = readFields(context, placed, given, argumentNames);
  }
  return diagnostics.length === before ? request : undefined;
}

function readParameters(context: Context, placed: NamedStep, written: string[]): Request {
  const { controller, diagnostics } = context;
  const { step: { name }, at, path } = placed;
  const instruction = controller.instructions[name]!;
  if (written.length !== instruction.parameters || written.length === 0) {
    const parameters = { instruction: name, ...usageOf(name, instruction) };
    diagnostics.push(diagnostic("wrong-operands", at.locate([...path, name]), parameters));
    return { values: new Map() };
  }
  const wholeUnit = { bits: { low: 0, width: controller.unit }, values: {} };
  const parameters = written.map((text, index) => {
    const value = readFieldValue(wholeUnit, text);
    if (value !== undefined) return value;
    diagnostics.push(badValue(wholeUnit, text, at.locate([...path, name, index])));
    return 0;
  });
  const raw = [instruction.code, ...parameters];
  return { name, raw, values: decodeFields(controller, instruction, raw) };
}

function usageOf(name: string, instruction: Instruction): { takes: string; example: string } {
  const fields = Object.keys(instruction.fields);
  const count = instruction.parameters;
  if (fields.length > 0) {
    return { takes: `the fields ${fields.join(", ")}`, example: `${name}: { ${fields[0]}: ... }` };
  }
  if (count === 0) return { takes: "no value", example: `- ${name}` };
  return { takes: `${count} parameter${count > 1 ? "s" : ""}`, example: `${name}: [0x00, ...]` };
}

function readFields(
  { controller, diagnostics }: Context,
  { step: { name }, at, path }: NamedStep,
  given: Record<string, string>,
  argumentNames: string[],
): Request {
  const { fields } = controller.instructions[name]!;
  const values = new Map<string, number>();
  const slices = new Map<string, Slice>();
  for (const [key, text] of Object.entries(given)) {
    const keyPath = [...path, name, key];
    if (!Object.hasOwn(fields, key)) {
      const choices = Object.keys(fields);
      const meant = choices.find((field) => fields[field]!.symbol === key.toUpperCase());
      const parameters = { instruction: name, name: key, choices, meant };
      diagnostics.push(diagnostic("unknown-field", at.locateKey(keyPath), parameters));
      continue;
    }
    const field = fields[key]!;
    const value = readFieldValue(field, text);
    if (value !== undefined) values.set(key, value);
    else if (!text.startsWith("$")) diagnostics.push(badValue(field, text, at.locate(keyPath)));
    else {
      const slice = readSlice(field, text, argumentNames);
      if (typeof slice !== "string") slices.set(key, slice);
      else diagnostics.push(diagnostic("bad-argument", at.locate(keyPath), { text, cause: slice }));
    }
  }
  return { name, values, slices };
}

/** The slice that `$name` or `$name[high:low]` stands for, or why it is none. */
function readSlice(field: Field, text: string, argumentNames: string[]): Slice | string {
  const [, argument = "", high, low] = /^\$(\w+)(?:\[(1[0-5]|\d):(\d+)\])?$/.exec(text) ?? [];
  if (!argumentNames.includes(argument)) {
    const choices = argumentNames.map((name) => `$${name}`).join(" and ") || "none";
    return `is not an argument; these steps have ${choices}`;
  }
  if (high === undefined) return { argument, from: 0, width: field.bits.width };
  const width = Number(high) - Number(low) + 1;
  if (width >= 1 && width <= field.bits.width) return { argument, from: Number(low), width };
  return `does not fit a field of ${field.bits.width} bits`;
}

function badValue(field: Field, text: string, location: Location): Diagnostic {
  const choices = choicesOf(field);
  if (choices.length > 0) return diagnostic("unknown-choice", location, { text, choices });
  if (parseInteger(text) !== undefined) {
    const max = String(2 ** field.bits.width - 1);
    return diagnostic("out-of-range", location, { text, min: "0", max });
  }
  const readings = readingsOf(text);
  if (readings === undefined) return diagnostic("bad-number", location, { text });
  return diagnostic("ambiguous-number", location, { text, ...readings });
}
