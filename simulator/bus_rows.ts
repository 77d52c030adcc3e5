import type { BusFacts } from "../dsl/datasheet/bus_facts_schema.ts";
import { type Facts, rowsAt } from "../dsl/datasheet/facts.ts";

/** One row of a bus's limits. */
export type BusRow<Kind extends keyof BusFacts> = NonNullable<BusFacts[Kind]>[number];

/** The rows of a bus's limits that hold at a supply. */
export function busRows<Kind extends keyof BusFacts>(
  facts: Facts,
  kind: Kind,
  supply: number,
): [BusRow<Kind>, ...BusRow<Kind>[]] {
  const [first, ...rest] = rowsAt<BusRow<Kind>>(facts.buses[kind] ?? [], supply);
  if (first === undefined) throw new RangeError(`${facts.name} has no ${kind} bus`);
  return [first, ...rest];
}
