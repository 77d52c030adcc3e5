/** The constants that several buses have. */
import type { BusPlan } from "../../../compiler/plan/bus.ts";
import { amount, code, type Constant } from "../constant.ts";

/** The waits after a unit. */
export function pacing(bus: BusPlan): Constant[] {
  return [
    amount("COMMAND_WAIT_US", bus.commandWaitUs, "execution time and margin, less the bus's share"),
    amount("DATA_WAIT_US", bus.dataWaitUs),
  ];
}

/** The address and the clock. */
export function i2cSettings(bus: { address: number; clockHz: number }): Constant[] {
  return [
    code("I2C_ADDRESS", bus.address, "7 bits"),
    amount("I2C_CLOCK_HZ", bus.clockHz, "at most"),
  ];
}

/** The clock and the mode. */
export function spiSettings(bus: { clockHz: number; mode: number }): Constant[] {
  return [amount("SPI_CLOCK_HZ", bus.clockHz, "at most"), amount("SPI_MODE", bus.mode)];
}

/** The colours of an RGB backlight, in the order of a plan's lists. */
export const COLOR_NAMES = ["RED", "GREEN", "BLUE"];
