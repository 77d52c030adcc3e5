/** The I2C control bytes in a flat list, which is then the whole of one transaction. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Table } from "../table.ts";
import { CONTROL } from "./i2c_calls.ts";

/**
 * A list without the 0x80 before each command, or the 0x00 before all the rest. Either may also be
 * a command, so the table's warnings tell of one whose name does not say.
 */
export function withoutControlBytes(table: Table, { buses }: Facts): Table {
  const { bytes: all, warnings } = table;
  if (buses.i2c === undefined) return table;
  let at = 0;
  while (all[at]?.value === CONTROL.isLast && at + 1 < all.length) at += 2;
  const isRun = all[at]?.value === 0 && at + 1 < all.length;
  if (!isRun && (at < all.length || at === 0)) return table;
  const { note = "", location } = all[0]!;
  if (!/control|ctrl|stream|single/i.test(note)) {
    warnings.push(diagnostic("assumed-reading", location, {
      assumed: "this list was taken to start with an I2C control byte, which is no command",
      remedy: "if it is a command, add it to the spec's steps",
    }));
  }
  return { ...table, bytes: all.filter((_, index) => index > at || index % 2 === 1) };
}
