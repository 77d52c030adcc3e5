/** The instructions that a driver remembers, since its functions change their fields. */
import { fieldParts } from "../../dsl/controller/field_parts.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import type { Setting } from "../plan/functions.ts";
import type { Assembler } from "../steps/assembler.ts";
import { sequenceSteps } from "../steps/expand_steps.ts";
import type { Request } from "../steps/request.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { selectsTable } from "./read_function.ts";

/** The instruction whose fields a request sets, unless it only acts or selects a table. */
export function settingOf({ controller }: Context, request: Request): string | undefined {
  const { name, raw, values } = request;
  if (name === undefined) return undefined;
  const { fields, parameters } = controller.instructions[name]!;
  if (Object.keys(fields).length === 0 || raw && raw.length !== parameters + 1) return undefined;
  const selects = [...values.keys()].some((field) => selectsTable(controller, name, field));
  return selects && !request.slices?.size ? undefined : name;
}

/** For each unit of its instruction, the bits that such a request writes. */
export function bitsWritten({ controller }: Context, request: Request): number[] {
  const instruction = controller.instructions[request.name!]!;
  const bits = new Array<number>(instruction.parameters + 1).fill(0);
  if (request.raw) bits.fill(2 ** controller.unit - 1, 1);
  for (const field of [...request.values.keys(), ...request.slices?.keys() ?? []]) {
    for (const part of fieldParts(instruction, instruction.fields[field]!, controller.unit)) {
      bits[part.unit]! |= part.mask << part.to;
    }
  }
  return bits;
}

/** The settings that some requests write. Those that select tables come last, as others send them. */
export function planSettings(lit: Assembler, pace: Pace, requests: Request[]): Setting[] {
  const { context } = lit;
  const names = new Set(requests.flatMap((request) => settingOf(context, request) ?? []));
  const switched = switchedInstructions(lit);
  const settings = [...names].map((name) => {
    const own = requests.filter((request) => settingOf(context, request) === name);
    return { ...planSetting(lit, pace, name, own), needsLight: switched.has(name) };
  });
  const { instructions } = context.controller;
  const isSelector = ({ name }: Setting): number =>
    Number(Object.values(instructions).some(({ when }) => name in when));
  return settings.toSorted((a, b) => isSelector(a) - isSelector(b));
}

function planSetting(
  lit: Assembler,
  pace: Pace,
  name: string,
  requests: Request[],
): Omit<Setting, "needsLight"> {
  const { context, registers } = lit;
  const unknown = Object.keys(context.controller.instructions[name]!.fields)
    .filter((field) => registers.valueOf(name, field) === undefined);
  const waitNs = Math.max(...requests.map((request) => request.waitNs ?? 0));
  const values = new Map(unknown.map((field) => [field, 0]));
  const drafts = lit.fork().send({ name, values, waitNs }).take();
  const at = drafts.findIndex((draft) => draft.name === name);
  const { units = [], ...wait } = drafts[at]!;
  const written = requests.map((request) => bitsWritten(context, request));
  return {
    name,
    before: toSequence(drafts.slice(0, at), pace),
    units: units.map(({ isData, constant: value }, index) => {
      return { isData, value, changes: written.reduce((all, bits) => all | bits[index]!, 0) };
    }),
    after: toSequence([{ ...wait, meaning: "wait" }, ...drafts.slice(at + 1)], pace),
  };
}

/** The instructions that switch the display off and on. */
function switchedInstructions(lit: Assembler): Set<string | undefined> {
  const silent = { ...lit.context, diagnostics: [] };
  const steps = ["display_off", "display_on"].flatMap((name) => sequenceSteps(silent, name) ?? []);
  return new Set(lit.fork(silent).run(steps).drafts.map(({ name }) => name));
}
