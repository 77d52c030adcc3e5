/** What the buses with an RS line have in common. */
import { type Bus, kindOf } from "../../dsl/buses/bus_schema.ts";
import { dataLines } from "../../dsl/buses/signals.ts";
import type { BySignal } from "./bus_compiler.ts";

/** RS and any data lines, as the wiring table has them. */
export function hostConnections(bus: Bus): BySignal {
  const lines = kindOf(bus).signals(bus).filter((signal) => signal.startsWith("DB"));
  return {
    RS: "host, register select",
    ...Object.fromEntries(lines.map((line, bit) => [line, `host, data bit ${bit}`])),
  };
}

/** Gives `count` data lines, from `first` upwards, the pins at their places in `pins`. */
export function linePins(first: number, count: number, pins: string[]): BySignal {
  return Object.fromEntries(dataLines(first, count).map((line, at) => [line, pins[first + at]]));
}
