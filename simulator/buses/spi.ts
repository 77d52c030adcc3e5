import type { Citation } from "../../dsl/citation.ts";
import { bitMask } from "../../dsl/datasheet/bit_pattern.ts";
import { busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Demand, Monitor } from "../monitor/monitor.ts";
import { clocksNs, type SpiBytes, type WireEvent } from "../wire_event.ts";
import { type Bus, clockCheck, type FrontEnd } from "./bus.ts";
import { syncedSpiBus } from "./synced_spi.ts";

/** The check of a transfer's clock and mode. */
export function spiChecks(
  monitor: Monitor,
  rating: { clock: number; modes: number[]; source: Citation },
): (transfer: SpiBytes) => void {
  const checkClock = clockCheck(monitor, rating);
  const rightMode: Demand = {
    rule: "bus-mode",
    expected: `SPI mode ${rating.modes.join(" or ")}`,
    source: rating.source,
    key: ["bus", "mode"],
  };
  return ({ clockHz, mode }) => {
    checkClock(clockHz);
    monitor.check(rightMode, !rating.modes.includes(mode) && `mode ${mode}`);
  };
}

function spiBus(chip: Chip): Bus {
  const { facts, board, monitor } = chip.parts;
  const [row] = busRows(facts, "spi", board.supply);
  const checkSettings = spiChecks(monitor, row);
  if (row.sync_byte) return syncedSpiBus(chip, row.source, checkSettings);
  const wholeBytes: Demand = {
    rule: "bus-framing",
    expected: "a clock that idles before the chip listens",
    source: row.source,
  };
  /** The bits that the chip has of a byte, beyond whole ones. */
  let stray = { count: 0, bits: 0 };
  let isInReset = false;

  function shifted(unit: number): number {
    const byte = (stray.bits << 8 | unit) >> stray.count;
    stray.bits = unit & bitMask(stray.count);
    return byte;
  }

  return {
    feed(event: WireEvent): void {
      if (event.kind === "reset") isInReset = !event.level;
      if (event.kind === "spi_deselect" || isInReset) stray = { count: 0, bits: 0 };
      else if (event.kind === "spi_edge") {
        const count = (stray.count + 1) % 8;
        stray = { count, bits: (stray.bits << 1 | Number(event.level)) & bitMask(count) };
      }
      if (event.kind !== "spi") return;
      const { timeNs, isData, units, clockHz } = event;
      // With no CS, this is how a host gets its clock to the idle level unheard.
      if (isInReset && units.length === 1 && units[0] === 0) return;
      checkSettings(event);
      const byteNs = clocksNs(8, clockHz);
      if (stray.count > 0) monitor.check(wholeBytes, "a stray edge, which shifts every byte");
      const taken = stray.count === 0 ? units : Array.from(units, shifted);
      chip.writeBlock(isData, taken, timeNs + byteNs, byteNs);
    },
  };
}

/** Four-wire SPI. */
export const spiFrontEnd: FrontEnd<"spi"> = {
  boardBus: ({ kind, clock, mode }) => ({ kind, clockHz: clock, mode }),
  connect: (_, { chips: [chip] }) => spiBus(chip),
};
