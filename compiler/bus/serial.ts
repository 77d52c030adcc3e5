/** What the serial buses have in common. */
import type { Bus } from "../../dsl/buses/bus_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { formatFrequency, hex } from "../../dsl/figures.ts";
import type { Context } from "../context.ts";
import type { I2cPlan } from "../plan/bus.ts";
import type { BySignal } from "./bus_compiler.ts";

/** The clocks of a byte on I2C, with its acknowledge. */
export const I2C_BYTE_CLOCKS = 9;

/** A driver holds a transaction on its stack, and counts it in a byte. */
const LONGEST_TRANSFER = 255;

/** The bus's two wires in the wiring table. */
export const I2C_CONNECTIONS: BySignal = { SDA: "host, I2C data", SCL: "host, I2C clock" };

/** The same for SPI, but for RS. */
export const SPI_CONNECTIONS: BySignal = {
  SCL: "host, SPI clock",
  SDA: "host, SPI data out",
  CS: "host, chip select",
};

/** Those wires on an ATmega328P. */
export const SPI_AVR_PINS: BySignal = { SCL: "PB5", SDA: "PB3", CS: "PB2" };

type OnI2c = Extract<Bus, { max_transfer: number }>;

/** The settings of any device on I2C. No transaction is longer than `longestUseful`. */
export function i2cSettings(
  name: string,
  { address, clock, max_transfer }: OnI2c,
  longestUseful: number,
): Pick<I2cPlan, "summary" | "address" | "clockHz" | "maxTransfer"> {
  const summary = `${name} at ${hex(address)}, ${formatFrequency(clock)} at most`;
  const maxTransfer = Math.min(max_transfer, longestUseful, LONGEST_TRANSFER);
  return { summary, address, clockHz: clock, maxTransfer };
}

/** Refuses a `max_transfer` below `least`. */
export function checkTransfer({ module, diagnostics }: Context, bus: OnI2c, least: number): void {
  if (bus.max_transfer >= least) return;
  const location = module.locate(["bus", "max_transfer"]);
  diagnostics.push(diagnostic("transfer-too-small", location, { least }));
}

/** Refuses a clock above `max`, unless the spec asks for an overclock by a waiver. */
export function checkClock(
  { module, controller, diagnostics }: Context,
  clock: number,
  max: number,
  chip = controller.name,
): void {
  if (clock <= max || module.waivers.some(({ rule }) => rule === "bus-clock")) return;
  diagnostics.push(diagnostic("clock-too-fast", module.locate(["bus", "clock"]), {
    chip: `${chip} at ${module.supply} V`,
    clock: formatFrequency(clock),
    limit: formatFrequency(max),
  }));
}
