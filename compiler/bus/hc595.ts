import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import { formatFrequency } from "../../dsl/figures.ts";
import type { Hc595Plan } from "../plan/bus.ts";
import {
  backpackConnections,
  LATCH_STATES,
  NIBBLE_STATES,
  planBackpack,
  switchesBacklight,
} from "./backpack.ts";
import type { BusCompiler } from "./bus_compiler.ts";
import { limitsAt } from "./limits_at.ts";
import { checkClock, SPI_AVR_PINS, SPI_CONNECTIONS } from "./serial.ts";
import { clocksNs } from "./times.ts";

const STATE_CLOCKS = 8;

/** From Diodes' 74HC595, p.6. At these clocks a state also outlasts the shortest pulse of E. */
const LIMITS = [{ from: 2, clock: 4.8e6 }, { from: 4.5, clock: 24e6 }];

/** A 4-bit parallel bus behind a 74HC595. Each state is a transfer, so waits beat idle states. */
export const hc595Compiler: BusCompiler<BusOf<"74hc595">> = {
  check: (context, { clock }) =>
    checkClock(context, clock, limitsAt(LIMITS, context.module.supply).clock, "74HC595"),
  wire: (_, { clock }) => ({
    gapNs: LATCH_STATES * clocksNs(STATE_CLOCKS, clock),
    streamed: false,
  }),
  plan: (context, bus, pace): Hc595Plan => ({
    ...planBackpack(context, bus, pace, clocksNs(STATE_CLOCKS, bus.clock)),
    kind: "74hc595",
    summary: `74HC595 backpack on SPI mode 0, ${formatFrequency(bus.clock)} at most`,
    clockHz: bus.clock,
    mode: 0,
    maxStates: 2 * NIBBLE_STATES,
  }),
  connections: (context, bus) => ({
    ...SPI_CONNECTIONS,
    CS: "host, chip select, as the latch",
    ...backpackConnections(context, bus),
  }),
  avrPins: () => SPI_AVR_PINS,
  switchesBacklight,
};
