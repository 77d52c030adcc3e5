import { busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import { clocksNs, type SpiBytes, type WireEvent } from "../wire_event.ts";
import type { Bus, FrontEnd } from "./bus.ts";
import { spiChecks } from "./spi.ts";

const WORD_BITS = 9;
const IS_DATA = 0x100;

/** Gathers bits into words of nine. The rise of CS, or a reset, drops those of a word's start. */
function threeWireBus(chip: Chip): Bus {
  const { facts, board, monitor } = chip.parts;
  const checkSettings = spiChecks(monitor, busRows(facts, "spi3", board.supply)[0]);
  let [bits, count] = [0, 0];
  let isInReset = false;

  /** Shifts at most 8 bits in, and gives the word that they complete. */
  function shift(value: number, length: number): number | undefined {
    bits = bits << length | value;
    count += length;
    if (count < WORD_BITS) return undefined;
    count -= WORD_BITS;
    const word = bits >> count;
    bits &= (1 << count) - 1;
    return word;
  }

  function takeBytes({ timeNs, units, clockHz }: SpiBytes): void {
    const bitNs = clocksNs(8, clockHz) / 8;
    let endNs = timeNs + (WORD_BITS - count) * bitNs;
    let run: number[] = [];
    let isData = false;
    const flush = (): void => {
      if (run.length > 0) chip.writeBlock(isData, run, endNs, WORD_BITS * bitNs);
      endNs += run.length * WORD_BITS * bitNs;
      run = [];
    };
    for (let at = 0; at < units.length; at++) {
      const word = shift(units[at]!, 8);
      if (word === undefined) continue;
      if (word >= IS_DATA !== isData) flush();
      isData = word >= IS_DATA;
      run.push(word & 0xFF);
    }
    flush();
  }

  return {
    feed(event: WireEvent): void {
      if (event.kind === "reset") isInReset = !event.level;
      if (event.kind === "spi") {
        checkSettings(event);
        takeBytes(event);
      } else if (event.kind === "spi_edge") {
        const word = shift(Number(event.level), 1);
        if (word !== undefined) chip.writeBlock(word >= IS_DATA, [word & 0xFF], event.timeNs, 0);
      }
      if (event.kind === "spi_deselect" || isInReset) [bits, count] = [0, 0];
    },
  };
}

/** Three-wire SPI. */
export const spi3FrontEnd: FrontEnd<"spi3"> = {
  boardBus: ({ kind, clock, mode }) => ({ kind, clockHz: clock, mode }),
  connect: (_, { chips: [chip] }) => threeWireBus(chip),
};
