import { busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Demand, Monitor } from "../monitor/monitor.ts";
import type { WireEvent } from "../wire_event.ts";
import type { Bus, FrontEnd } from "./bus.ts";
import { ParallelBus } from "./parallel_bus.ts";

/** The parallel bus of a module, whose one or two chips share every line but E. */
export class SharedParallelBus implements Bus {
  readonly #sides: ParallelBus[];
  readonly #monitor: Monitor;
  readonly #oneDriver: Demand;

  constructor(chips: [Chip, ...Chip[]], width: 4 | 8, stuckBusy: boolean, startsHigh = false) {
    const { facts, board, monitor } = chips[0].parts;
    const [{ source }] = busRows(facts, "parallel", board.supply);
    this.#sides = chips.map((chip) => new ParallelBus(chip, width, stuckBusy, startsHigh));
    this.#monitor = monitor;
    this.#oneDriver = { rule: "bus-contention", expected: "one chip enabled for a read", source };
  }

  feed(event: WireEvent): void {
    for (const side of this.#sides) side.feed(event);
    const [first, second] = this.#sides;
    if (first?.driving && second?.driving) this.#monitor.check(this.#oneDriver, "both");
  }

  output(): number {
    return this.#sides.reduce((lines, side) => lines & side.output(), 0xFF);
  }

  excuse(): void {
    for (const side of this.#sides) side.excuse();
  }
}

/** RS, R/W, E and 4 or 8 data lines. */
export const parallelFrontEnd: FrontEnd<"parallel"> = {
  boardBus: ({ kind, width }) => ({ kind, width }),
  connect: ({ width }, { chips, setup }) =>
    new SharedParallelBus(chips, width, setup.stuckBusy ?? false),
};
