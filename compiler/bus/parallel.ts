import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import { type Context, isWired } from "../context.ts";
import type { ParallelPlan } from "../plan/bus.ts";
import type { BusCompiler, WirePace } from "./bus_compiler.ts";
import { hostConnections, linePins } from "./data_lines.ts";
import { limitsAt } from "./limits_at.ts";
import type { Pace } from "./pace.ts";
import { wholeUs } from "./times.ts";

/** A busy flag is given up on after this many times the slowest instruction. */
const PATIENCE = 4;

/** As in the Arduino LiquidCrystal examples on an Uno: 12, 11, 10, and 5, 4, 3, 2. */
const PARALLEL_LINES = ["PC0", "PC1", "PC2", "PC3", "PD5", "PD4", "PD3", "PD2"];

/** RS, E and 4 or 8 data lines, driven pin by pin. */
export const parallelCompiler: BusCompiler<BusOf<"parallel">> = {
  wire({ module, controller }): WirePace {
    const { setup, pulse } = limitsAt(controller.buses.parallel!.limits, module.supply);
    return { gapNs: 1000 * (wholeUs(setup) + wholeUs(pulse)), streamed: false };
  },
  plan: planParallel,
  connections: ({ module }, bus) => ({
    ...hostConnections(bus),
    RW: module.features.reads ? "host, read or write" : "ground",
    E: "host, enable",
    E2: "host, second enable",
  }),
  avrPins: (context, { width }) => ({
    RS: "PB4",
    E: "PB3",
    ...context.module.features.reads && { RW: "PB2" },
    ...isWired(context, "E2") && { E2: "PB1" },
    ...linePins(8 - width, width, PARALLEL_LINES),
  }),
};

function planParallel(context: Context, bus: BusOf<"parallel">, pace: Pace): ParallelPlan {
  const { module, controller } = context;
  const { limits, busy_flag: busyBit = 0 } = controller.buses.parallel!;
  const { setup, pulse, hold, cycle } = limitsAt(limits, module.supply);
  const pulseUs = wholeUs(pulse);
  const holdUs = wholeUs(Math.max(hold, cycle - pulseUs * 1000));
  // The fastest port polls at the datasheet's cycle time.
  const pollLimit = Math.ceil(PATIENCE * pace.clearNs / Math.max(1, cycle * 8 / bus.width)) + 1;
  // A wait after a unit takes the place of the hold.
  const leastWaitUs = bus.busy_flag ? 0 : holdUs;
  return {
    kind: "parallel",
    summary: `${bus.width}-bit parallel, ${bus.busy_flag ? "polling the busy flag" : "timed"}`,
    streamed: false,
    commandWaitUs: Math.max(leastWaitUs, pace.commandWaitUs),
    dataWaitUs: Math.max(leastWaitUs, pace.dataWaitUs),
    width: bus.width,
    setupUs: wholeUs(setup),
    pulseUs,
    holdUs,
    timesNs: {
      setup,
      pulse,
      hold,
      cycle,
      low: Math.max(setup, cycle - pulse),
      command: Math.max(0, pace.commandNs - pulse),
      data: Math.max(0, pace.dataNs - pulse),
    },
    reads: module.features.reads,
    busyFlag: bus.busy_flag ? { mask: 1 << busyBit, pollLimit } : undefined,
  };
}
