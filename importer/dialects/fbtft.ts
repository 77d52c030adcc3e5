/** The tables of Linux's fbtft, in which a negative number announces each record. */
import { byteOf, itemsOf, type List, numberOf, type Value } from "../program/values.ts";
import { refusal, unreadable } from "../refusal.ts";
import type { Entry } from "../table.ts";

const MARK = { command: -1, wait: -2, end: -3 };

/** Whether a table starts with such a mark. */
export function isFbtft(table: List): boolean {
  const [first] = itemsOf(table);
  return first?.kind === "scalar" && (first.value === MARK.command || first.value === MARK.wait);
}

/** -1 comes before a command and its parameters, -2 before a wait in ms, and -3 at the end. */
export function* fbtftEntries(table: List): Generator<Entry> {
  const records: Value[][] = [];
  for (const item of itemsOf(table)) {
    if (numberOf(item) < 0 || records.length === 0) records.push([]);
    records.at(-1)!.push(item);
  }
  for (const [mark, first, ...rest] of records as [Value, ...Value[]][]) {
    const kind = numberOf(mark);
    if (kind === MARK.end) return;
    if (first && kind === MARK.command) {
      const { value, location, note } = byteOf(first);
      yield { units: [value, ...rest.map((one) => byteOf(one).value)], waitMs: 0, location, note };
    } else if (first && kind === MARK.wait && rest.length === 0) {
      yield { units: [], waitMs: numberOf(first), location: first.location };
    } else {
      const remedy = "write -1 and a command, -2 and a time, or -3";
      throw unreadable(mark.location, "this is no record of fbtft", remedy);
    }
  }
  const location = (table.items.at(-1) ?? table).location;
  throw refusal("truncated-table", location, { missing: "the -3 that closes it" });
}
