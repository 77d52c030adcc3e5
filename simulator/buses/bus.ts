import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import type { Citation } from "../../dsl/citation.ts";
import { formatFrequency } from "../../dsl/figures.ts";
import type { BusRow } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Demand, Minimum, Monitor } from "../monitor/monitor.ts";
import type { BoardBus, Setup } from "../setup.ts";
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

/** A module that is being wired up. */
export interface Wiring {
  chips: [Chip, ...Chip[]];
  setup: Setup;
  setBacklight(on: boolean): void;
  /** For an RGB backlight, in place of `setBacklight`: red, green and blue, each to 255. */
  setBacklightColor(levels: number[]): void;
}

/** How the simulator meets one kind of bus. */
export interface FrontEnd<Kind extends BoardBus["kind"]> {
  /** The hardware that a spec's bus describes. */
  boardBus(bus: BusOf<Kind>): Extract<BoardBus, { kind: Kind }>;
  connect(bus: Extract<BoardBus, { kind: Kind }>, wiring: Wiring): Bus;
  /** Whether the backlight is off at power-on, if this bus switches it. */
  startsDark?(bus: Extract<BoardBus, { kind: Kind }>): boolean | undefined;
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

/** The check of a serial bus's clock. */
export function clockCheck(
  monitor: Monitor,
  { clock, source }: { clock: number; source: Citation },
): (clockHz: number) => void {
  const expected = `a clock of at most ${formatFrequency(clock)}`;
  const demand: Demand = { rule: "bus-clock", expected, source, key: ["bus", "clock"] };
  return (clockHz) => monitor.check(demand, clockHz > clock && formatFrequency(clockHz));
}
