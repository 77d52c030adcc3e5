import { orientationOf } from "../compiler/color/orientation.ts";
import type { Context } from "../compiler/context.ts";
import { type Binding, bindingOf } from "../compiler/steps/binding.ts";
import { describeValue } from "../compiler/steps/describe.ts";
import { encode } from "../compiler/steps/encoding.ts";
import { findField } from "../compiler/steps/find_field.ts";
import type { Field } from "../dsl/controller/field_schema.ts";
import { diagnostic } from "../dsl/diagnostic.ts";
import { quote } from "../dsl/diagnostics/wording.ts";
import { type Decoded, lastValue } from "./decode_entries.ts";
import { lineFactsOf } from "./glass/line_facts.ts";
import { sourceRotation } from "./glass/scan_mirrors.ts";

const MOUNTING = ["mirror_x", "mirror_y", "inverted", "color_order"] as const;

/** Each entry as the driver will send it. Every difference from the table becomes a warning. */
export function reconcile(context: Context, decoded: Decoded[]): Decoded[] {
  const cutsRows = cutsRowsOf(context, decoded);
  const lastOf = new Map(decoded.map((entry) => [entry.name, entry]));
  noteAddedMounting(context, lastOf, decoded[0]!);
  return decoded.map((entry) => {
    if (entry.name === undefined) return entry;
    noteLongerWait(context, entry, entry.name);
    return bindFields(context, entry, entry.name, lastOf.get(entry.name) === entry, cutsRows);
  });
}

/** A table that leaves a setting at its reset value says something about the glass, too. */
function noteAddedMounting(context: Context, sent: Map<unknown, Decoded>, first: Decoded): void {
  for (const fact of MOUNTING) {
    const found = findField(context.controller, (field) => field.follows === fact);
    if (found === undefined || sent.has(found.name)) continue;
    const { name, fieldName, field } = found;
    const binding = bindingOf(context, field);
    if (!binding || field.default === undefined || field.default === binding.value) continue;
    context.diagnostics.push(diagnostic("changed-value", first.location, {
      field: `${name}.${fieldName}`,
      given: `${describeValue(field, field.default)}, as after reset`,
      sent: describeValue(field, binding.value),
      remedy: remedyFor(field, binding),
    }));
  }
}

function noteLongerWait(context: Context, { waitMs, location }: Decoded, name: string): void {
  const { controller, diagnostics } = context;
  const leastMs = controller.instructions[name]!.wait / 1e6;
  if (waitMs >= leastMs) return;
  const cause = `the table waits ${waitMs} ms after ${quote(name)}, but the driver waits ` +
    `${leastMs} ms, as the spec of the ${controller.name} demands`;
  diagnostics.push(diagnostic("changed-wait", location, { cause }));
}

function bindFields(
  context: Context,
  entry: Decoded,
  name: string,
  isLast: boolean,
  cutsRows: boolean,
): Decoded {
  const { controller, diagnostics } = context;
  const instruction = controller.instructions[name]!;
  const turns = isLast ? turnsOf(context, entry) : 0;
  if (turns > 0) diagnostics.push(diagnostic("turned-picture", entry.location, { turns }));
  const values = new Map(entry.values);
  for (const [key, given] of entry.values) {
    const field = instruction.fields[key]!;
    const binding = bindingOf(context, field);
    if (binding === undefined || binding.value === given) continue;
    // A table knows its panel's wiring best, but not where the driver draws.
    const { last, start } = lineFactsOf(controller);
    const placesRows = field.follows === start && given === field.default ||
      cutsRows && [last, start, "line_offset"].includes(field.follows ?? "");
    if (field.overridable && !placesRows) continue;
    values.set(key, binding.value);
    // The width of the bus is the compiler's to set, as for steps from a datasheet.
    if (field.follows === "bus_width") continue;
    if (turns > 0 && sourceRotation(context, turns).has(key)) continue;
    diagnostics.push(diagnostic("changed-value", entry.location, {
      field: `${name}.${key}`,
      given: describeValue(field, given),
      sent: describeValue(field, binding.value),
      remedy: isLast ? remedyFor(field, binding) : `only the last ${quote(name)} counts`,
    }));
  }
  const units = encode(controller, instruction, { raw: entry.units, values });
  return { ...entry, values, units: units.map(({ constant }) => constant) };
}

/** Whether the driver drives another number of rows than the table, whose offsets count on that. */
function cutsRowsOf({ controller, module }: Context, decoded: Decoded[]): boolean {
  const { axis, last } = lineFactsOf(controller);
  const { geometry } = module;
  if (controller.family !== "monochrome" && controller.family !== "grey") return false;
  if (geometry.family === "character") return false;
  const lastRow = lastValue(controller, decoded, last) ?? controller.memory.height - 1;
  return lastRow !== [geometry.width, geometry.height][axis]! - 1;
}

/** The rotation that a table leaves, or 0 if it is none of this glass. */
export function lastTurns(context: Context, decoded: Decoded[]): number {
  const name = context.controller.family === "color" ? orientationOf(context)?.name : undefined;
  const last = decoded.findLast((entry) => name && entry.name === name);
  return last ? turnsOf(context, last) : 0;
}

/** The rotation that an entry selects, or 0 if it is none of this glass. */
function turnsOf(context: Context, { name, values }: Decoded): number {
  if (context.controller.family !== "color" || name !== orientationOf(context)?.name) return 0;
  const selects = (turns: number): boolean =>
    [...sourceRotation(context, turns)].every(([key, value]) => values.get(key) === value);
  return [1, 2, 3].find(selects) ?? 0;
}

function remedyFor(field: Field, { path }: Binding): string {
  if (field.follows === "swap_axes") return "turn the picture with `set_rotation` after init";
  if (path === undefined) return "there is nothing to fix: the driver works with this value only";
  return `it follows \`${path.join(".")}\`; if the table is right for your glass, change that in ` +
    "the spec";
}
