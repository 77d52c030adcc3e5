import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import type { Context } from "../context.ts";
import type { Pcf8574Plan } from "../plan/bus.ts";
import type { BusCompiler, BySignal, WirePace } from "./bus_compiler.ts";
import { type Pace, pacingOf } from "./pace.ts";
import { checkTransfer, I2C_BYTE_CLOCKS, I2C_CONNECTIONS, i2cSettings } from "./serial.ts";
import { clocksNs } from "./times.ts";

/** A backpack latches a nibble with every second byte. */
const LATCH_BYTES = 2;

/** A new RS and the two edges of E. */
const LEAST_TRANSFER = 3;

/** A 4-bit parallel bus behind a PCF8574. */
export const pcf8574Compiler: BusCompiler<BusOf<"pcf8574">> = {
  check: (context, bus) => checkTransfer(context, bus, LEAST_TRANSFER),
  wire(_, bus, unitNs): WirePace {
    const byteNs = clocksNs(I2C_BYTE_CLOCKS, bus.clock);
    const bytes = Math.max(LATCH_BYTES, Math.ceil(unitNs / byteNs));
    return { gapNs: bytes * byteNs, streamed: true, padding: bytes - LATCH_BYTES };
  },
  plan: planBackpack,
  // An instruction is as long as a cell, and RS goes out alone before it and after it.
  addressCost: () => 1,
  connections: (_, { pins }) => ({ ...I2C_CONNECTIONS, ...backpackConnections(pins) }),
  switchesBacklight: ({ pins }) => pins.backlight !== undefined,
};

function planBackpack(
  context: Context,
  bus: BusOf<"pcf8574">,
  pace: Pace,
  longestRun: number,
): Pcf8574Plan {
  const { padding } = pace;
  const { rs, rw, e, e2, backlight, db4, db5, db6, db7 } = bus.pins;
  const mask = (pin: number | undefined): number => pin === undefined ? 0 : 1 << pin;
  const lines = [db4, db5, db6, db7];
  const nibbles = Array.from(
    { length: 16 },
    (_, nibble) => lines.reduce((levels, pin, bit) => levels | (nibble >> bit & 1) << pin, 0),
  );
  // Each unit is two pulses of two edges, and RS goes out alone before the address and the data.
  const longestUseful = (1 + longestRun) * (4 + padding) + 2;
  return {
    ...pacingOf(pace),
    kind: "pcf8574",
    ...i2cSettings("PCF8574 backpack on I2C", bus, longestUseful),
    pins: { rs: mask(rs), rw: mask(rw), e: mask(e), e2: mask(e2), backlight: mask(backlight) },
    light: bus.pins.backlight_active === "low"
      ? { on: 0, off: mask(backlight) }
      : { on: mask(backlight), off: 0 },
    parked: 0xff & ~(mask(e) | mask(e2) | mask(backlight)),
    nibbles,
    nibbleShift: lines.every((pin, bit) => pin === db4 + bit) ? db4 : undefined,
    padding,
    gapUs: Math.ceil((LATCH_BYTES + padding) * clocksNs(I2C_BYTE_CLOCKS, bus.clock) / 1000),
    reads: context.module.features.reads,
  };
}

function backpackConnections(pins: BusOf<"pcf8574">["pins"]): BySignal {
  const to = (pin: number | undefined, otherwise?: string): string | undefined =>
    pin === undefined ? otherwise : `backpack, P${pin}`;
  const light = pins.backlight === undefined ? "" : `, switched by P${pins.backlight}`;
  return {
    VO: "backpack, contrast trimmer",
    RS: to(pins.rs),
    RW: to(pins.rw, "ground"),
    E: to(pins.e),
    E2: to(pins.e2),
    DB4: to(pins.db4),
    DB5: to(pins.db5),
    DB6: to(pins.db6),
    DB7: to(pins.db7),
    "LED+": `backpack, backlight${light}`,
    "LED-": `backpack, backlight${light}`,
  };
}
