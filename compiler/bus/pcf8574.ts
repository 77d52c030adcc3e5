import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import type { Pcf8574Plan } from "../plan/bus.ts";
import {
  backpackConnections,
  NIBBLE_STATES,
  paddedPace,
  planBackpack,
  statesOfRun,
  switchesBacklight,
} from "./backpack.ts";
import type { BusCompiler } from "./bus_compiler.ts";
import { checkTransfer, I2C_BYTE_CLOCKS, I2C_CONNECTIONS, i2cSettings } from "./serial.ts";
import { clocksNs } from "./times.ts";

/** A 4-bit parallel bus behind a PCF8574. */
export const pcf8574Compiler: BusCompiler<BusOf<"pcf8574">> = {
  check: (context, bus) => checkTransfer(context, bus, NIBBLE_STATES),
  wire: (_, { clock }, unitNs) => paddedPace(clocksNs(I2C_BYTE_CLOCKS, clock), unitNs),
  plan(context, bus, pace, longestRun): Pcf8574Plan {
    const backpack = planBackpack(context, bus, pace, clocksNs(I2C_BYTE_CLOCKS, bus.clock));
    const { e, e2, backlight } = backpack.pins;
    const longest = statesOfRun(pace, longestRun);
    const { maxTransfer, ...settings } = i2cSettings("PCF8574 backpack on I2C", bus, longest);
    // Every pin is high at power-on.
    const parked = 0xFF & ~(e | e2 | backlight);
    return { ...backpack, kind: "pcf8574", ...settings, maxStates: maxTransfer, parked };
  },
  // An instruction is as long as a cell, and RS goes out alone before it and after it.
  addressCost: () => 1,
  connections: (context, bus) => ({ ...I2C_CONNECTIONS, ...backpackConnections(context, bus) }),
  switchesBacklight,
};
