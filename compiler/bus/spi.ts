import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { formatFrequency } from "../../dsl/figures.ts";
import { type Context, hasReset, isWired } from "../context.ts";
import type { SpiPlan } from "../plan/bus.ts";
import { refuse } from "../refuse.ts";
import type { BusCompiler, WirePace } from "./bus_compiler.ts";
import { hostConnections } from "./data_lines.ts";
import { limitsAt } from "./limits_at.ts";
import { pacingOf } from "./pace.ts";
import { checkClock } from "./serial.ts";
import { clocksNs } from "./times.ts";

const BYTE_CLOCKS = 8;

/** Four-wire SPI. */
export const spiCompiler: BusCompiler<BusOf<"spi">> = {
  check: checkSpi,
  wire(_, bus, unitNs): WirePace {
    const gapNs = clocksNs(BYTE_CLOCKS, bus.clock);
    return { gapNs, streamed: gapNs >= unitNs };
  },
  plan(_, { clock, mode }, pace): SpiPlan {
    const summary = `SPI mode ${mode}, ${formatFrequency(clock)} at most`;
    return { ...pacingOf(pace), kind: "spi", summary, clockHz: clock, mode };
  },
  connections: (_, bus) => ({
    ...hostConnections(bus),
    SCL: "host, SPI clock",
    SDA: "host, SPI data out",
    CS: "host, chip select",
  }),
  avrPins: (context) => ({
    SCL: "PB5",
    SDA: "PB3",
    RS: "PB1",
    ...isWired(context, "CS") && { CS: "PB2" },
  }),
};

function checkSpi(context: Context, bus: BusOf<"spi">): void {
  const { modes, limits } = context.controller.buses.spi!;
  if (!modes.includes(bus.mode)) {
    const remedy = `use mode ${modes.join(" or ")}`;
    refuse(context, ["bus", "mode"], `work in SPI mode ${bus.mode}`, remedy);
  }
  checkClock(context, bus.clock, limitsAt(limits, context.module.supply).max_clock);
  if (!isWired(context, "CS")) checkAlwaysSelected(context, bus);
}

/** A chip whose CS is tied low takes every edge of the clock for a bit. */
function checkAlwaysSelected(context: Context, { mode }: BusOf<"spi">): void {
  const { controller, module, diagnostics } = context;
  const warn = (risk: string, remedy: string): void => {
    diagnostics.push(
      diagnostic("no-chip-select", module.locate(["bus", "mode"]), { risk, remedy }),
    );
  };
  const needed = controller.buses.spi!.mode_without_cs ?? mode;
  if (mode !== needed) {
    warn(
      `such ${controller.name} boards often stay blank in mode ${mode}`,
      `use \`mode: ${needed}\``,
    );
  } else if (!hasReset(context)) {
    const risk = "no RESET either, so one stray clock edge shifts every byte until the power goes";
    warn(risk, "wire CS or RESET to the host, and add it to `pinout`");
  }
}
