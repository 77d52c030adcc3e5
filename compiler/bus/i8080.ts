import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import { type Context, hasReset } from "../context.ts";
import type { I8080Plan } from "../plan/bus.ts";
import { refuse } from "../refuse.ts";
import type { BusCompiler, BySignal, WirePace } from "./bus_compiler.ts";
import { hostConnections, linePins } from "./data_lines.ts";
import { limitsAt } from "./limits_at.ts";
import { type Pace, pacingOf } from "./pace.ts";

const I8080_LINES = ["D01234567", "B012345", "C01"].flatMap(([port, ...bits]) =>
  bits.map((bit) => `P${port}${bit}`)
);

/** An 8080-style bus, which the port serves in blocks. */
export const i8080Compiler: BusCompiler<BusOf<"i8080">> = {
  wire(context, _, unitNs): WirePace {
    const gapNs = limitsAt(context.controller.buses.i8080!.limits, context.module.supply).cycle;
    if (unitNs > gapNs) {
      const remedy = "an i8080 port writes whole blocks; set `command` and `data` to 0 ns";
      refuse(context, ["timing"], "be given time between writes on this bus", remedy);
    }
    return { gapNs, streamed: true };
  },
  check(context, bus): void {
    if (!context.module.features.reads || bus.width === 16 && readOf(context)) return;
    const remedy = "remove `reads`; it needs a 16-bit colour controller whose `limits` have `read`";
    refuse(context, ["features", "reads"], "be read on this bus", remedy);
  },

  plan: planI8080,
  connections: ({ module }, bus) => ({
    ...hostConnections(bus),
    WR: "host, write strobe",
    RD: module.features.reads ? "host, read strobe" : "logic supply",
    CS: module.board ? "host, chip select" : "ground, or host",
  }),
  avrPins(context, { width }): BySignal {
    const { module } = context;
    const { CS } = module.ports?.avr?.pins ?? {};
    return {
      RS: "PC2",
      WR: "PC3",
      ...module.features.reads && { RD: module.features.backlight ? "PB6" : "PC5" },
      ...linePins(0, width, I8080_LINES),
      ...CS !== undefined && { CS },
      // The data lines take the usual pins of these two.
      ...hasReset(context) && { RESET: "PC4" },
      ...module.features.backlight && { BACKLIGHT: "PC5" },
    };
  },
};

function planI8080(
  context: Context,
  { width }: BusOf<"i8080">,
  pace: Pace,
): I8080Plan {
  const { module, controller } = context;
  const limits = limitsAt(controller.buses.i8080!.limits, module.supply);
  const fast = limits.fast_write ?? limits;
  const writeCycle = {
    cycle: Math.max(limits.cycle, fast.cycle),
    low: Math.max(limits.low, fast.low),
    high: Math.max(limits.high, fast.high),
    addressSetup: limits.address_setup,
    addressHold: limits.address_hold,
    dataSetup: limits.data_setup,
    dataHold: limits.data_hold,
  };
  const fastWriteCycle = module.features.fast_write
    ? { ...writeCycle, ...limits.fast_write }
    : undefined;
  const summary = `${width}-bit 8080 bus`;
  return {
    ...pacingOf(pace),
    kind: "i8080",
    summary,
    width,
    writeCycle,
    fastWriteCycle,
    read: readOf(context),
  };
}

/** RD stays low until the data is valid, so that a port may sample as it ends the pulse. */
function readOf({ module, controller }: Context): I8080Plan["read"] {
  const { read } = limitsAt(controller.buses.i8080!.limits, module.supply);
  if (!module.features.reads || read === undefined || controller.family !== "color") {
    return undefined;
  }
  const { cycle, low, high, delay, address_setup: addressSetup } = read;
  return {
    cycle,
    low: Math.max(low, delay),
    high,
    addressSetup,
    dummies: controller.memory.dummy_reads,
  };
}
