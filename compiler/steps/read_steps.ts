import { diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import type { Context } from "../context.ts";
import { decodeCode, decodeFields, sendsParametersAsData } from "./encoding.ts";
import type { PlacedStep } from "./placed_step.ts";
import { readOperands } from "./read_operands.ts";
import type { Registers } from "./registers.ts";
import type { Request } from "./request.ts";

/**
 * What each step asks for. A faulty step is reported and left out. A raw code means what it does
 * in the table that is selected, so the caller keeps `registers` current between requests.
 */
export function* readSteps(
  context: Context,
  steps: PlacedStep[],
  registers: Registers,
  argumentNames: string[] = [],
): Generator<Request> {
  const pending = steps.toReversed();
  for (let placed = pending.pop(); placed !== undefined; placed = pending.pop()) {
    const { step, at, path, source } = placed;
    const sequence = path[0] === "sequences" ? String(path[1]) : undefined;
    const common = {
      waitNs: step.wait,
      note: step.note,
      source,
      sequence,
      origin: at.locate(path),
    };
    if (step.kind === "wait") {
      yield { ...common, values: new Map() };
      continue;
    }
    const request = step.kind === "instruction"
      ? readOperands(context, { ...placed, step }, argumentNames)
      : readRaw(context, placed, pending, registers);
    if (request !== undefined) yield { ...common, ...request };
  }
}

function readRaw(
  context: Context,
  placed: PlacedStep,
  pending: PlacedStep[],
  registers: Registers,
): Request | undefined {
  const { controller } = context;
  const raw = unitsOf(context, placed);
  if (raw === undefined) return undefined;
  const name = decodeCode(controller, registers, raw[0]!);
  if (name === undefined) return { raw, values: new Map() };

  // Where parameters go out as commands, a datasheet lists each as a command of its own.
  const instruction = controller.instructions[name]!;
  const wanted = sendsParametersAsData(controller, instruction) ? 0 : instruction.parameters;
  let waitNs = placed.step.wait ?? 0;
  while (raw.length <= wanted && pending.at(-1)?.step.kind === "command") {
    const next = pending.pop()!;
    raw.push(...unitsOf(context, next) ?? [0]);
    waitNs += next.step.wait ?? 0;
  }
  return { name, raw, values: decodeFields(controller, instruction, raw), waitNs };
}

function unitsOf({ controller, diagnostics }: Context, placed: PlacedStep): number[] | undefined {
  const { step, at, path } = placed;
  const units: [number, ...(string | number)[]][] = [];
  if (step.kind === "register") units.push([step.register, "register"], [step.value, "value"]);
  if (step.kind === "command") {
    units.push([step.command, "command"]);
    step.data.forEach((unit, index) => units.push([unit, "data", index]));
  }
  const largest = 2 ** controller.unit - 1;
  const tooLarge = units.filter(([unit]) => unit > largest);
  for (const [unit, ...key] of tooLarge) {
    const range = { text: hex(unit), min: hex(0), max: hex(largest) };
    diagnostics.push(diagnostic("out-of-range", at.locate([...path, ...key]), range));
  }
  return tooLarge.length === 0 ? units.map(([unit]) => unit) : undefined;
}
