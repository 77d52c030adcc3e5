import type { Citation } from "../../dsl/citation.ts";
import type { BusFacts } from "../../dsl/datasheet/bus_facts_schema.ts";
import { type Facts, rowsAt } from "../../dsl/datasheet/facts.ts";
import { formatFrequency } from "../../dsl/figures.ts";
import type { Minimum, Monitor } from "../monitor/monitor.ts";
import type { WireEvent } from "../wire_event.ts";

/** The front end of a chip: it checks the wires, and turns them into units. */
export interface Bus {
  /** Takes an event. Those of other buses mean nothing to it. */
  feed(event: WireEvent): void;
  /** What the module drives now, on a bus that can be read. */
  output?(): number;
  /** Excuses the strobe that a failed transfer may have left unfinished. */
  excuse?(): void;
}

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

/** The minimum times that every strobed bus has. */
export function strobeMinimums(
  row: BusRow<"parallel" | "i8080">,
  strobe: string,
): Record<"cycle" | "addressSetup" | "addressHold" | "dataSetup" | "dataHold", Minimum> {
  const least = (rule: Minimum["rule"], ns: number, expected: string): Minimum => (
    { rule, ns, expected, source: row.source }
  );
  return {
    cycle: least("cycle-time", row.cycle, `from one pulse of ${strobe} to the next`),
    addressSetup: least(
      "setup-time",
      row.address_setup,
      `of steady control lines before ${strobe}`,
    ),
    addressHold: least("hold-time", row.address_hold, `of steady control lines after ${strobe}`),
    dataSetup: least("setup-time", row.data_setup, `of steady data before ${strobe} ends`),
    dataHold: least("hold-time", row.data_hold, `of steady data after ${strobe}`),
  };
}

/** Checks the clock of a serial bus. */
export function checkClock(
  monitor: Monitor,
  { clock, source }: { clock: number; source: Citation },
  clockHz: number,
): void {
  const expected = `a clock of at most ${formatFrequency(clock)}`;
  monitor.check(
    { rule: "bus-clock", expected, source, key: ["bus", "clock"] },
    clockHz > clock && formatFrequency(clockHz),
  );
}
