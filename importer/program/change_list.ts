/** The methods of Python's lists, and the functions of C, that change a list in place. */
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { doubted, isFaulty, itemsOf, scalar, unknowable, type Value } from "./values.ts";

const CHANGES =
  /^(append|extend|insert|update|pop|remove|reverse|sort|memset|memcpy(_P)?|memmove)$/;

/** Whether a function of this name changes its first operand. */
export function changesList(name: string): boolean {
  return CHANGES.test(name);
}

/** Makes such a change, if the first operand is a list. One that is not followed spoils the list. */
export function changeList(
  name: string,
  [whole, given, count]: Value[],
  doubts: Diagnostic[],
  at: Location,
): boolean {
  if (whole?.kind !== "list") return whole?.pairs?.splice(0) !== undefined;
  const { items, start } = whole;
  const spoilt = unknowable("this change to the table", at);
  if (given !== undefined && /append|extend/.test(name)) {
    const added = name === "extend" && given.kind === "list" ? itemsOf(given) : [given];
    for (const item of added) items.push(doubted(item, doubts));
  } else if (given !== undefined && name.startsWith("mem")) {
    const isKnown = count?.kind === "scalar" && !isFaulty(count);
    const length = Math.min(
      isKnown ? count.value : Math.max(1, items.length - start),
      LIMITS.steps,
    );
    const source = given.kind === "list" ? itemsOf(given) : undefined;
    if (start > LIMITS.steps) return true;
    while (items.length < start) items.push(scalar(0, at));
    for (let index = 0; index < length; index++) {
      const item = name === "memset" ? given : source?.[index];
      items[start + index] = doubted(isKnown && item ? item : spoilt, doubts);
    }
  } else items.unshift(spoilt);
  return true;
}
