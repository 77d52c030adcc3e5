import type { Citation } from "../../dsl/citation.ts";
import type { BoardBus } from "../setup.ts";
import type { WireEvent } from "../wire_event.ts";
import { BackpackLines, backpackWiring, hasLight } from "./backpack.ts";
import type { Bus, FrontEnd, Wiring } from "./bus.ts";
import { spiChecks } from "./spi.ts";

/** The limits of a 74HC595 at a supply. It shifts as the clock rises. */
export function hc595Rating(supply: number): { clock: number; modes: number[]; source: Citation } {
  const source: Citation = { standing: "chip", text: "Diodes 74HC595, pp.1, 6" };
  return { clock: supply >= 4.5 ? 24e6 : 4.8e6, modes: [0, 3], source };
}

/** Its pins show the last eight bits once the latch rises. It has no defined state at power-on. */
function shiftRegister(bus: Extract<BoardBus, { kind: "74hc595" }>, wiring: Wiring): Bus {
  const { chips: [{ parts }], setup: { start = "cold" } } = wiring;
  const lines = new BackpackLines(bus, wiring, start === "cold");
  const checkSettings = spiChecks(parts.monitor, hc595Rating(parts.board.supply));
  let bits = 0xFF;
  let hasShifted = false;
  return {
    feed(event: WireEvent): void {
      if (event.kind === "spi_deselect" && hasShifted) lines.drive(bits);
      else if (event.kind === "spi_edge") {
        bits = (bits << 1 | Number(event.level)) & 0xFF;
        hasShifted = true;
      } else if (event.kind === "spi" && event.units.length > 0) {
        checkSettings(event);
        bits = event.units[event.units.length - 1]!;
        hasShifted = true;
      }
    },
    excuse: () => lines.module.excuse(),
  };
}

/** A 4-bit parallel bus behind a 74HC595. */
export const hc595FrontEnd: FrontEnd<"74hc595"> = {
  boardBus: (bus) => ({ kind: bus.kind, clockHz: bus.clock, mode: 0, ...backpackWiring(bus) }),
  connect: shiftRegister,
  startsDark: (bus) => hasLight(bus) || undefined,
};
