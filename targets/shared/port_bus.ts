import type { BusPlan } from "../../compiler/plan/bus.ts";

/** The sets of port functions. Every bus is built on one of them. */
export type PortBus = "parallel" | "i2c" | "spi" | "i8080";

const PORT_BUSES: Record<BusPlan["kind"], PortBus> = {
  parallel: "parallel",
  pcf8574: "i2c",
  mcp230xx: "i2c",
  "74hc595": "spi",
  i2c: "i2c",
  spi: "spi",
  spi3: "spi",
  i8080: "i8080",
};

/** The port functions that a bus needs. */
export function portBusOf({ kind }: BusPlan): PortBus {
  return PORT_BUSES[kind];
}
