import type { Citation } from "../../dsl/citation.ts";
import type { Chip } from "../chip/chip.ts";
import type { Demand } from "../monitor/monitor.ts";
import { clocksNs, type SpiBytes, type WireEvent } from "../wire_event.ts";
import type { Bus } from "./bus.ts";

const SYNC_ONES = 5;
/** R/W, RS and a 0. */
const HEADER_BITS = 3;
const BYTE_BITS = 16;

/**
 * The serial bus of the ST7920, whose select is on the RS line. Five 1s start a header, wherever they
 * come. Any number of bytes may follow one, each as two halves with four 0s after each.
 */
export function syncedSpiBus(
  chip: Chip,
  source: Citation,
  checkSettings: (transfer: SpiBytes) => void,
): Bus {
  const { monitor } = chip.parts;
  const framed: Demand = {
    rule: "bus-framing",
    expected: "a sync byte for a write, and four 0s after each half byte",
    source,
  };
  let phase: "idle" | "header" | "bytes" = "idle";
  let [ones, bits, count] = [0, 0, 0];
  let isData = false;
  let isSelected = false;

  function enter(next: typeof phase): void {
    phase = next;
    bits = count = 0;
  }

  function takeBit(bit: number, timeNs: number): void {
    ones = bit ? ones + 1 : 0;
    bits = bits << 1 & 0xFFFF | bit;
    count++;
    if (ones === SYNC_ONES) {
      ones = 0;
      enter("header");
    } else if (phase === "header" && count === HEADER_BITS) {
      isData = (bits & 0b010) !== 0;
      enter(monitor.check(framed, (bits & 0b101) !== 0 && "another header") ? "bytes" : "idle");
    } else if (phase === "bytes" && count === BYTE_BITS) {
      monitor.nowNs = timeNs;
      if (monitor.check(framed, (bits & 0x0F0F) !== 0 && "a 1 among them")) {
        chip.write({ isData, value: bits >> 8 | bits >> 4 & 0x0F });
      }
      enter("bytes");
    }
  }

  return {
    feed(event: WireEvent): void {
      if (event.kind === "spi") isSelected = event.isData;
      if (!isSelected || event.kind === "reset" && !event.level) {
        ones = 0;
        return enter("idle");
      }
      if (event.kind === "spi_edge") takeBit(Number(event.level), event.timeNs);
      if (event.kind !== "spi") return;
      checkSettings(event);
      const { timeNs, units, clockHz } = event;
      const byteNs = clocksNs(8, clockHz);
      for (let at = 0; at < units.length; at++) {
        for (let bit = 7; bit >= 0; bit--) {
          takeBit(units[at]! >> bit & 1, timeNs + (at + 1) * byteNs);
        }
      }
    },
  };
}
