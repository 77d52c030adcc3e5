/** The items, slices and fields of a list, and the values of a dictionary. */
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import type { Allowance } from "./allowance.ts";
import { stored } from "./number_types.ts";
import {
  doubted,
  isFaulty,
  itemsOf,
  lacking,
  type List,
  numberOf,
  scalar,
  unknowable,
  type Value,
} from "./values.ts";

/** The value of `whole[index]`. */
export function itemOf(whole: Value, index: Value, at: Location): Value {
  if (whole.kind !== "list") return isFaulty(whole) ? whole : unknowable("this item", at);
  if (isFaulty(index)) return index;
  const item = whole.items[placeOf(whole, index)];
  return doubted(item ?? unknowable("what lies beyond a table", at), whole.doubts);
}

/** What a dictionary has under a key: a value, `null` if it has none, or else why it is not known. */
export function lookUp(pairs: [Value, Value][], key: Value, at: Location): Value | null {
  const keys = [key, ...pairs.map(([own]) => own)].map((one) =>
    one.kind === "list" ? itemsOf(one) : [one]
  );
  const faulty = keys.flat().find((one) => isFaulty(one) || one.kind === "list");
  if (faulty || pairs.length === 0) {
    return faulty && isFaulty(faulty) ? faulty : unknowable("this item", at);
  }
  const [wanted, ...spelled] = keys.map((parts) => parts.map(numberOf).join());
  const [, found] = pairs[spelled.lastIndexOf(wanted!)] ?? [];
  return found ? doubted(found, keys[0]!.flatMap(({ doubts = [] }) => doubts)) : null;
}

/** The value of `whole[from:to]`. */
export function sliceOf(whole: Value, ends: (Value | undefined)[], at: Location): Value {
  const faulty = [whole, ...ends].find((value) => value && isFaulty(value));
  if (faulty || whole.kind !== "list") return faulty ?? unknowable("this slice", at);
  const [start, end] = ends.map((value) => value?.kind === "scalar" ? value.value : undefined);
  return { ...whole, items: itemsOf(whole).slice(start, end), start: 0 };
}

/** A field of a struct, or of the struct that a pointer points to. */
export function fieldOf(whole: List, name: string, at: Location): Value {
  const row = whole.keys ? whole : whole.items[whole.start];
  const index = row?.kind === "list" ? row.keys?.indexOf(name) ?? -1 : -1;
  if (row?.kind !== "list" || index < 0) return lacking(name, at);
  return doubted(row.items[index] ?? scalar(0, at), whole.doubts);
}

/** Changes an item. Without an index that is known, the change spoils the list. */
export function storeItem(
  whole: List,
  index: Value | undefined,
  value: Value,
  allowance: Allowance,
  at: Location,
): void {
  const place = index ? placeOf(whole, index) : NaN;
  if (place >= 0 && place < Math.max(whole.items.length, LIMITS.steps)) {
    allowance.spend(Math.max(0, place - whole.items.length), at);
    while (whole.items.length < place) whole.items.push(scalar(0, at));
    whole.items[place] = stored(value, whole.holds);
  } else whole.items[whole.start] = unknowable("this change to the table", at);
}

/** The index of an item, or NaN. Python counts a negative one from the end. */
function placeOf({ items, start }: List, index: Value): number {
  if (index.kind === "list" || isFaulty(index) || !Number.isInteger(index.value)) return NaN;
  return index.value + (index.value < 0 && start === 0 ? items.length : start);
}
