import { decodeCode, decodeFields } from "../compiler/steps/encoding.ts";
import { findFollower } from "../compiler/steps/find_field.ts";
import { type FieldValues, Registers } from "../compiler/steps/registers.ts";
import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Property } from "../dsl/controller/field_schema.ts";
import { type Diagnostic, diagnostic } from "../dsl/diagnostic.ts";
import { hex } from "../dsl/figures.ts";
import { LIMITS } from "../dsl/limits.ts";

import { refusal } from "./refusal.ts";
import type { Entry, Traffic } from "./table.ts";

/** An entry as the controller understands it. */
export interface Decoded extends Entry {
  /** The instruction, if the controller spec knows it. */
  name?: string;
  values: FieldValues;
}

/** Names the instructions and their fields. */
export function decodeEntries(
  controller: Controller,
  traffic: Pick<Traffic, "entries" | "dataAsCommands">,
  warnings: Diagnostic[],
): Decoded[] {
  checkMode(controller, traffic, warnings);
  const registers = new Registers(controller);
  const pending = traffic.entries.toReversed();
  const decoded: Decoded[] = [];
  let totalMs = 0;
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const code = entry.units[0];
    const name = code === undefined ? undefined : decodeCode(controller, registers, code);
    let values: FieldValues = new Map();
    if (name !== undefined) {
      const instruction = controller.instructions[name]!;
      if ((instruction.parameters_as ?? controller.parameters_as) === "commands") {
        entry = recut(entry, 1 + instruction.parameters, pending, warnings);
      }
      values = decodeFields(controller, instruction, entry.units);
      if (instruction.resets) registers.reset();
      else registers.store(name, values);
    }
    decoded.push({ ...entry, name, values });
    totalMs += entry.waitMs;
    checkLimits(entry, decoded.length, totalMs);
  }
  return decoded;
}

/** The table's last word on the field that follows a fact about the module. */
export function lastValue(
  controller: Controller,
  decoded: Decoded[],
  fact: Property,
): number | undefined {
  const found = findFollower(controller, fact);
  const last = found &&
    decoded.findLast(({ name, values }) => name === found.name && values.has(found.fieldName));
  return last?.values.get(found!.fieldName);
}

function checkMode(
  { name: controller, family, parameters_as: mode }: Controller,
  { entries, dataAsCommands }: Pick<Traffic, "entries" | "dataAsCommands">,
  warnings: Diagnostic[],
): void {
  const location = entries.find(({ units }) => units.length > 1)?.location;
  if (
    location === undefined || family === "character" || dataAsCommands === (mode === "commands")
  ) return;
  if (dataAsCommands) {
    const cause = "takes parameters as data, but this table sends them as commands";
    const remedy = "check the controller, and `data_as_commands` in the source or the arguments";
    throw refusal("wrong-controller", location, { controller, cause, remedy });
  }
  warnings.push(diagnostic("changed-mode", location, { controller }));
}

/** Where every byte is a command, the chip cuts the stream by its own lengths, not the table's. */
function recut(entry: Entry, length: number, pending: Entry[], warnings: Diagnostic[]): Entry {
  const { location } = entry;
  const units = [...entry.units];
  let { waitMs } = entry;
  let lastWaitMs = waitMs;
  while (units.length < length) {
    const next = pending.pop();
    if (next === undefined) {
      const missing = `parameter ${units.length} of ${length - 1} of command ${hex(units[0]!)}`;
      throw refusal("truncated-table", location, { missing });
    }
    units.push(...next.units);
    waitMs += next.waitMs;
    lastWaitMs = next.waitMs;
  }
  if (waitMs > lastWaitMs) {
    const cause = `the table waits within command ${hex(units[0]!)}; the driver waits after it`;
    warnings.push(diagnostic("changed-wait", location, { cause }));
  }
  if (units.length === length) return { ...entry, units, waitMs };
  pending.push({ ...entry, units: units.slice(length), waitMs: lastWaitMs });
  return { ...entry, units: units.slice(0, length), waitMs: waitMs - lastWaitMs };
}

function checkLimits({ location }: Entry, count: number, totalMs: number): void {
  if (count > LIMITS.steps) {
    const limit = String(LIMITS.steps);
    throw refusal("over-limit", location, {
      found: "the number of commands",
      limit,
      remedy: "leave out the code that draws, and import only the init",
    });
  }
  if (totalMs * 1e6 > LIMITS.waitNs) {
    const found = `a total wait of ${totalMs / 1000} s`;
    throw refusal("over-limit", location, {
      found,
      limit: `${LIMITS.waitNs / 1e9} s`,
      remedy:
        "check that the source's delays are in the unit that was assumed, and leave out any that only pause a demo",
    });
  }
}
