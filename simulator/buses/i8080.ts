import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import { busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Minimum } from "../monitor/monitor.ts";
import {
  type I8080Pins,
  latchOffsetNs,
  type WireEvent,
  type WordBlock,
  type WriteCycle,
} from "../wire_event.ts";
import { type Bus, type FrontEnd, strobeMinimums } from "./bus.ts";
import { I8080Reads } from "./i8080_reads.ts";

type Minimums = Record<keyof WriteCycle, Minimum>;

/** An 8080-style bus, in blocks or pin by pin. Its limits follow the chip's write mode. */
class I8080Bus implements Bus {
  readonly #chip: Chip;
  readonly #modes: { when?: Condition; least: Minimums }[];
  readonly #reads: I8080Reads;
  #pins = { rs: false, strobe: false, data: 0 };
  #controlNs = -Infinity;
  #dataNs = -Infinity;
  #fallNs = -Infinity;
  #riseNs = -Infinity;

  constructor(chip: Chip) {
    const { facts, board } = chip.parts;
    this.#chip = chip;
    this.#reads = new I8080Reads(chip, busRows(facts, "i8080", board.supply)[0]);
    this.#modes = busRows(facts, "i8080", board.supply).map((row) => {
      const { when, low, high, source } = row;
      const least: Minimums = {
        ...strobeMinimums(row, "/WR"),
        low: { rule: "pulse-width", expected: "of /WR low", ns: low, source },
        high: { rule: "pulse-width", expected: "of /WR high", ns: high, source },
      };
      return { when, least };
    });
  }

  feed(event: WireEvent): void {
    if (event.kind === "words") this.#writeBlock(event);
    else if (event.kind === "sample") this.#reads.sample(event.timeNs);
    else if (event.kind === "i8080") {
      this.#setPins(event);
      this.#reads.setPins(event, this.#controlNs);
    }
  }

  output(): number {
    return this.#reads.value;
  }

  #least(): Minimums {
    const { fields } = this.#chip.parts;
    return (this.#modes.find(({ when }) => fields.holds(when)) ?? this.#modes[0]!).least;
  }

  #writeBlock({ timeNs, isData, units, cycle }: WordBlock): void {
    const least = this.#least();
    const kept = { ...cycle, high: Math.min(cycle.high, cycle.cycle - cycle.low) };
    for (const name of Object.keys(least) as (keyof WriteCycle)[]) {
      this.#chip.parts.monitor.atLeast(least[name], kept[name]);
    }
    this.#chip.writeBlock(isData, units, timeNs + latchOffsetNs(cycle), cycle.cycle);
  }

  #setPins({ timeNs, rs, wr, cs, data }: I8080Pins): void {
    const { monitor } = this.#chip.parts;
    const least = this.#least();
    const before = this.#pins;
    const strobe = !wr && !cs;
    if (before.strobe && !strobe) {
      monitor.atLeast(least.low, timeNs - this.#fallNs);
      monitor.atLeast(least.dataSetup, timeNs - this.#dataNs);
      this.#riseNs = timeNs;
      this.#chip.write({ isData: before.rs, value: before.data });
    }
    if (rs !== before.rs) {
      monitor.atLeast(least.addressHold, before.strobe ? 0 : timeNs - this.#riseNs);
      this.#controlNs = timeNs;
    }
    if (data !== before.data) {
      monitor.atLeast(least.dataHold, timeNs - this.#riseNs);
      this.#dataNs = timeNs;
    }
    if (!before.strobe && strobe) {
      monitor.atLeast(least.addressSetup, timeNs - this.#controlNs);
      monitor.atLeast(least.high, timeNs - this.#riseNs);
      monitor.atLeast(least.cycle, timeNs - this.#fallNs);
      this.#fallNs = timeNs;
    }
    this.#pins = { rs, strobe, data };
  }
}

/** RS, /WR and 8 or 16 data lines. */
export const i8080FrontEnd: FrontEnd<"i8080"> = {
  boardBus: ({ kind, width }) => ({ kind, width }),
  connect: (_, { chips: [chip] }) => new I8080Bus(chip),
};
