import { busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Demand } from "../monitor/monitor.ts";
import { clocksNs, type WireEvent } from "../wire_event.ts";
import { type Bus, checkClock, type FrontEnd } from "./bus.ts";

function spiBus(chip: Chip): Bus {
  const { facts, board, monitor } = chip.parts;
  const [row] = busRows(facts, "spi", board.supply);
  const rightMode: Demand = {
    rule: "bus-mode",
    expected: `SPI mode ${row.modes.join(" or ")}`,
    source: row.source,
    key: ["bus", "mode"],
  };
  return {
    feed(event: WireEvent): void {
      if (event.kind !== "spi") return;
      const { timeNs, isData, units, clockHz, mode } = event;
      checkClock(monitor, row, clockHz);
      monitor.check(rightMode, !row.modes.some((known) => known === mode) && `mode ${mode}`);
      const byteNs = clocksNs(8, clockHz);
      chip.writeBlock(isData, units, timeNs + byteNs, byteNs);
    },
  };
}

/** Four-wire SPI. */
export const spiFrontEnd: FrontEnd<"spi"> = {
  boardBus: ({ kind, clock, mode }) => ({ kind, clockHz: clock, mode }),
  connect: (_, { chips: [chip] }) => spiBus(chip),
};
