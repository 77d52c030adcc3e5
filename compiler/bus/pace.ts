import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import { limitsAt } from "./limits_at.ts";
import { refuse } from "../refuse.ts";

/** The longest delay that a port is asked for. It suits `delayMicroseconds` on AVR. */
export const LONGEST_DELAY = 16000;

const I2C_BYTE_CLOCKS = 9;
const SPI_BYTE_CLOCKS = 8;
/** A transaction of one unit: the address, a control byte and the unit. */
const I2C_LONE_BYTES = 3;
/** A command and a data byte, each with its control byte. */
export const I2C_LEAST_STREAM = 4;
/** A backpack latches a nibble with every second byte. */
const BACKPACK_LATCH_BYTES = 2;

/** How fast the controller may be fed on the module's bus. */
export interface Pace {
  /** The execution times, with their margin. */
  commandNs: number;
  dataNs: number;
  clearNs: number;
  streamed: boolean;
  /** Idle bytes that a backpack needs after each unit. */
  padding: number;
  commandWaitUs: number;
  dataWaitUs: number;
  /** What a slow instruction needs on top of `commandWaitUs`. */
  longWaitUs: number;
}

/** What the wire is sure to do by itself. */
interface Wire {
  /** The least time from one latch to the next. */
  gapNs: number;
  streamed: boolean;
  padding?: number;
}

/** Stretches the execution times by the margin, and takes off what the bus is sure to spend. */
export function paceOf(context: Context): Pace {
  const { module, controller } = context;
  const [commandNs, dataNs, clearNs] = (["command", "data", "clear"] as const).map((key) => {
    const typical = module.timing[key] ?? controller.timing[key];
    // Rounding to the nanosecond only removes the error of the multiplication.
    const slowest = Math.round(typical * (1 + module.timing.margin));
    checkLength(context, key, slowest);
    return slowest;
  }) as [number, number, number];

  const { gapNs, streamed, padding = 0 } = wireOf(context, Math.max(commandNs, dataNs));
  if (controller.family !== "character" && !streamed && Math.max(commandNs, dataNs) > 0) {
    const remedy = "pixels go out as a stream; slow the bus, or shorten `command` and `data`";
    refuse(context, ["timing"], "be given time between writes", remedy);
  }
  const polls = module.bus.kind === "parallel" && module.bus.busy_flag;
  const waitUs = (ns: number): number => polls ? 0 : Math.max(0, Math.ceil((ns - gapNs) / 1000));
  const commandWaitUs = waitUs(commandNs);
  const longWaitUs = Math.max(0, waitUs(clearNs) - commandWaitUs);
  const dataWaitUs = waitUs(dataNs);
  return { commandNs, dataNs, clearNs, streamed, padding, commandWaitUs, dataWaitUs, longWaitUs };
}

function checkLength({ module, diagnostics }: Context, key: string, ns: number): void {
  if (ns <= LONGEST_DELAY * 1000) return;
  diagnostics.push(diagnostic("over-limit", module.locate(["timing", key]), {
    found: `with its margin, a \`${key}\` time of ${ns / 1e6} ms`,
    limit: `${LONGEST_DELAY / 1000} ms`,
  }));
}

function wireOf(context: Context, unitNs: number): Wire {
  const { bus, supply } = context.module;
  const { buses } = context.controller;
  switch (bus.kind) {
    case "parallel": {
      const { setup, pulse } = limitsAt(buses.parallel!.limits, supply);
      return { gapNs: 1000 * (wholeUs(setup) + wholeUs(pulse)), streamed: false };
    }
    case "pcf8574": {
      const byteNs = clocksNs(I2C_BYTE_CLOCKS, bus.clock);
      const bytes = Math.max(BACKPACK_LATCH_BYTES, Math.ceil(unitNs / byteNs));
      return { gapNs: bytes * byteNs, streamed: true, padding: bytes - BACKPACK_LATCH_BYTES };
    }
    case "i2c": {
      const byteNs = clocksNs(I2C_BYTE_CLOCKS, bus.clock);
      const streamed = byteNs >= unitNs && bus.max_transfer >= I2C_LEAST_STREAM;
      return { gapNs: streamed ? byteNs : I2C_LONE_BYTES * byteNs, streamed };
    }
    case "spi": {
      const gapNs = clocksNs(SPI_BYTE_CLOCKS, bus.clock);
      return { gapNs, streamed: gapNs >= unitNs };
    }
    case "i8080": {
      const gapNs = limitsAt(buses.i8080!.limits, supply).cycle;
      if (unitNs > gapNs) {
        const remedy = "an i8080 port writes whole blocks; set `command` and `data` to 0 ns";
        refuse(context, ["timing"], "be given time between writes on this bus", remedy);
      }
      return { gapNs, streamed: true };
    }
  }
}

/** A time as a port's delay can keep it: in whole microseconds, and at least one. */
export function wholeUs(ns: number): number {
  return Math.max(1, Math.ceil(ns / 1000));
}

function clocksNs(count: number, hertz: number): number {
  return Math.max(1, Math.floor(count * 1e9 / hertz));
}
