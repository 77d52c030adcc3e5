/** Takes out of a table the settings that would spoil the picture of our driver. */
import { mirrorsScan } from "../compiler/color/orientation.ts";
import { encode } from "../compiler/steps/encoding.ts";
import { findField } from "../compiler/steps/find_field.ts";
import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Property } from "../dsl/controller/field_schema.ts";
import { bitMask } from "../dsl/datasheet/bit_pattern.ts";
import { type Facts, patternsOf } from "../dsl/datasheet/facts.ts";
import { type Diagnostic, diagnostic } from "../dsl/diagnostic.ts";
import { hex } from "../dsl/figures.ts";
import { Fields } from "../simulator/state/fields.ts";
import { type Decoded, decodeEntries } from "./decode_entries.ts";
import { follow } from "./follow_chip.ts";

/** For each role that a second bit can reverse, the fact about the module that takes its place. */
const FACT_OF_ROLE = {
  bgr: "color_order",
  inverted: "inverted",
  mirror_x: "mirror_x",
  mirror_y: "mirror_y",
  flip_x: "mirror_x",
  flip_y: "mirror_y",
  swap_axes: "swap_axes",
} as const;
type Role = keyof typeof FACT_OF_ROLE;
type Flip = "flip_x" | "flip_y";
const FLIPS: Flip[] = ["flip_x", "flip_y"];

const REMEDIES = {
  reversal: "there is nothing to fix: the driver gets the same picture from `geometry`",
  endian: "there is nothing to fix: the driver sends the high byte of a pixel first",
  working: "there is nothing to fix: the driver shows its picture with this value only",
};

/**
 * The entries with the byte order and the modes that the driver needs. A bit that reverses the
 * colour order, the inversion or a mirror is put back, and that setting is reversed in its place.
 */
export function mendSettings(
  controller: Controller,
  facts: Facts,
  decoded: Decoded[],
  warnings: Diagnostic[],
): Decoded[] {
  const fields = new Fields(facts);
  const rows = decoded.map(({ units }) => follow(facts, fields, units));
  // A chip that mirrors its addresses does not need to flip its scan. On others, that is the mirror.
  const flips = facts.family === "color" && !mirrorsScan(controller) ? FLIPS : [];
  const wanted = wantedValues(facts, fields, flips);
  const entries = decoded.flatMap((entry, index) => {
    const row = rows[index];
    const units = [...entry.units];
    const tell = (field: string, given: number): void => {
      const { value, remedy } = wanted.get(field)!;
      const words = { field, given: hex(given), sent: hex(value), remedy };
      warnings.push(diagnostic("changed-value", entry.location, words));
    };
    for (const [at, { slices }] of (row ? patternsOf(row) : []).slice(0, units.length).entries()) {
      for (
        const { symbol, low, width, position } of slices.filter((one) => wanted.has(one.symbol))
      ) {
        const given = units[at]! >> position & bitMask(width);
        const value = wanted.get(symbol)!.value >> low & bitMask(width);
        if (given !== value) tell(symbol, given);
        units[at] = units[at]! & ~bitMask(width, position) | value << position;
      }
    }
    const set = Object.entries(row?.sets ?? {}).find(([one, to]) =>
      (wanted.get(one)?.value ?? to) !== to
    );
    if (set !== undefined) tell(...set);
    return set && entry.waitMs === 0 ? [] : { ...entry, units: set ? [] : units };
  });
  const traffic = { entries, dataAsCommands: controller.parameters_as === "commands" };
  const mended = wanted.size > 0 ? decodeEntries(controller, traffic, []) : decoded;
  return reversedRoles(facts, fields, flips).reduce(
    (all, role) => reversed(controller, all, FACT_OF_ROLE[role]),
    mended,
  );
}

/**
 * The entries without those that only exist in a mode which the driver does not use, such as the
 * windows of horizontal addressing. `before` are the same entries with the table's own modes.
 */
export function withoutOtherModes(
  facts: Facts,
  before: Decoded[],
  after: Decoded[],
  warnings: Diagnostic[],
): Decoded[] {
  const [own, ours] = [new Fields(facts), new Fields(facts)];
  return after.flatMap((entry, index) => {
    const wasKnown = follow(facts, own, before[index]!.units) !== undefined;
    const row = follow(facts, ours, entry.units);
    if (row === undefined ? !wasKnown : ours.holds(row.meant_for)) return entry;
    const what = `command ${hex(entry.units[0]!)}, of a mode that the driver does not use,`;
    const remedy = "there is nothing to fix: the driver sets its own addresses";
    warnings.push(diagnostic("not-imported", entry.location, { what, remedy }));
    return entry.waitMs > 0 ? { ...entry, name: undefined, units: [] } : [];
  });
}

/** The fields that the table leaves at a value which the driver cannot work with. */
function wantedValues(
  facts: Facts,
  fields: Fields,
  flips: Flip[],
): Map<string, { value: number; remedy: string }> {
  const { roles, reverses } = facts;
  const fresh = new Fields(facts);
  const wanted = new Map<string, { value: number; remedy: string }>();
  const restore = (symbols: string[], remedy: string): void => {
    for (const symbol of symbols) {
      const value = fresh.get(symbol);
      if (value !== undefined && value !== fields.get(symbol)) {
        wanted.set(symbol, { value, remedy });
      }
    }
  };
  // The order of a column's pixels goes with the mirror, which is the glass's.
  const { high_nibble_first: _, ...reversals } = reverses;
  restore(
    [...Object.values(reversals), ...flips.map((flip) => roles[flip])].flatMap((one) =>
      Object.keys(one ?? {})
    ),
    REMEDIES.reversal,
  );
  restore(Object.keys(roles.little_endian ?? {}), REMEDIES.endian);
  // The start line of a chip that mirrors its scan is the driver's, for scrolling.
  if (facts.family === "color" && flips.length === 0) {
    restore(fields.symbolsOf("scroll"), REMEDIES.working);
  }
  for (const [symbol, values] of Object.entries(roles.working ?? {})) {
    const value = values.includes(fresh.get(symbol)!) ? fresh.get(symbol)! : values[0]!;
    if (!values.includes(fields.get(symbol)!)) {
      wanted.set(symbol, { value, remedy: REMEDIES.working });
    }
  }
  return wanted;
}

function reversedRoles({ family }: Facts, fields: Fields, flips: Flip[]): Role[] {
  const roles = family === "color" ? Object.keys(FACT_OF_ROLE) as Role[] : [];
  return roles.filter((role) =>
    role === "flip_x" || role === "flip_y"
      ? flips.includes(role) && fields.is(role)
      : fields.isReversed(role)
  );
}

/** The entries with the opposite word on a fact. If they have none, it is added. */
function reversed(controller: Controller, decoded: Decoded[], fact: Property): Decoded[] {
  const found = findField(controller, (field) => field.follows === fact);
  if (found === undefined) return decoded;
  const { name, instruction, fieldName } = found;
  const isOwn = (entry: Decoded): boolean => entry.name === name && entry.values.has(fieldName);
  const values = new Map(
    Object.entries(instruction.fields).map(([key, field]) => [key, field.default ?? 0]),
  );
  const added = { name, values, units: [], waitMs: 0, location: decoded[0]!.location };
  const lit = decoded.findLastIndex((entry) => entry.values.get("display"));
  const all = decoded.some(isOwn)
    ? decoded
    : decoded.toSpliced(lit < 0 ? decoded.length : lit, 0, added);
  return all.map((entry) => {
    if (!isOwn(entry)) return entry;
    const values = new Map(entry.values).set(fieldName, entry.values.get(fieldName)! ^ 1);
    const units = encode(controller, instruction, {
      raw: entry === added ? undefined : entry.units,
      values,
    });
    return { ...entry, values, units: units.map(({ constant }) => constant) };
  });
}
