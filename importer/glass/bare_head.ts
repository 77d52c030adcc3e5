/** The keys that describe a display of which only the chip and the size are given. */
import { findField } from "../../compiler/steps/find_field.ts";
import { followerValue } from "../../compiler/steps/binding.ts";
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { Property } from "../../dsl/controller/field_schema.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import type { ImportContext } from "../context.ts";
import { type Decoded, lastValue } from "../decode_entries.ts";
import type { Head } from "../spell_spec.ts";
import { busOf } from "./bus_keys.ts";
import { readMounting, type StatedGlass } from "./read_mounting.ts";
import type { Pair } from "./windows.ts";

/** The head of the spec, and the address of the source's top left pixel if it states that. */
export function bareHead(
  context: ImportContext,
  { controller, facts }: { controller: Controller; facts?: Facts },
  decoded: Decoded[],
  glass: StatedGlass,
): { head: Head; origin?: Pair } {
  const says = (fact: Property, stated: string | number): boolean => {
    const field = findField(controller, (one) => one.follows === fact)?.field;
    const value = field && (lastValue(controller, decoded, fact) ?? field.default);
    return value !== undefined && value === followerValue(field!, stated);
  };
  const [columns, rows] = glass.size;
  const { geometry, origin } = controller.family === "character"
    ? { geometry: { columns, rows, split: rows === 1 && says("lines", 2) }, origin: undefined }
    : readMounting({ context, controller, facts, decoded }, glass);
  const isExternal = controller.family === "monochrome" && says("panel_supply", "external");
  if (isExternal && lastValue(controller, decoded, "panel_supply") === undefined) {
    const assumed =
      "the source does not switch on the chip's supply for the panel, so the board was taken to have its own";
    const remedy = "if it has none, remove `panel_supply` from the spec and add the step that does";
    context.warnings.push(diagnostic("assumed-glass", decoded[0]!.location, { assumed, remedy }));
  }
  const head = {
    controller: glass.controller,
    panel_supply: isExternal ? "external" : undefined,
    geometry: spelled(geometry),
    bus: busOf(controller, glass.bus, says("bus_width", 4) ? 4 : 8),
  };
  return { head, origin };
}

/** The keys that are not at their defaults. */
function spelled(keys: object): Head {
  const stated = Object.entries(keys).filter(([_, value]) => value);
  return Object.fromEntries(
    stated.map(([key, value]) => [key, typeof value === "object" ? spelled(value) : String(value)]),
  );
}
