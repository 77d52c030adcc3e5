import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { formatFrequency } from "../../dsl/figures.ts";
import { type Context, hasReset, isWired } from "../context.ts";
import type { Spi3Plan, SpiPlan } from "../plan/bus.ts";
import { refuse } from "../refuse.ts";
import type { BusCompiler, WirePace } from "./bus_compiler.ts";
import { hostConnections } from "./data_lines.ts";
import { limitsAt } from "./limits_at.ts";
import { needsStream, pacingOf } from "./pace.ts";
import { checkClock, SPI_AVR_PINS, SPI_CONNECTIONS } from "./serial.ts";
import { clocksNs } from "./times.ts";

const BYTE_CLOCKS = 8;
const WORD_CLOCKS = 9;
const SYNCED_CLOCKS = 24;

/** 63 bytes. A port must not raise CS inside a transfer, and ESP-IDF without DMA does after 64. */
const MOST_WORDS = 56;

/** Four-wire SPI. */
export const spiCompiler: BusCompiler<BusOf<"spi">> = {
  check(context, bus): void {
    checkSpi(context, bus);
    if (hasSyncByte(context)) checkSyncByte(context);
    else if (!isWired(context, "CS")) checkAlwaysSelected(context, bus);
  },
  wire: (context, { clock }, unitNs) =>
    hasSyncByte(context)
      ? { gapNs: clocksNs(SYNCED_CLOCKS, clock), streamed: false }
      : paceOfWords(clocksNs(BYTE_CLOCKS, clock), unitNs),
  plan(context, { clock, mode }, pace): SpiPlan {
    const summary = `SPI mode ${mode}, ${formatFrequency(clock)} at most`;
    const framing = hasSyncByte(context) && { hasSyncByte: true };
    return { ...pacingOf(pace), kind: "spi", summary, clockHz: clock, mode, ...framing };
  },
  connections: (context, bus) => ({
    ...hostConnections(bus),
    ...SPI_CONNECTIONS,
    ...hasSyncByte(context) && { RS: "host, the RS (D/C) pin, which selects this chip when high" },
  }),
  avrPins: (context) => ({
    SCL: "PB5",
    SDA: "PB3",
    RS: "PB1",
    ...isWired(context, "CS") && { CS: "PB2" },
  }),
};

/** Three-wire SPI. */
export const spi3Compiler: BusCompiler<BusOf<"spi3">> = {
  check: checkSpi,
  wire: (_, { clock }, unitNs) => paceOfWords(clocksNs(WORD_CLOCKS, clock), unitNs),
  plan(_, { clock, mode }, pace): Spi3Plan {
    const summary = `3-wire 9-bit SPI mode ${mode}, ${formatFrequency(clock)} at most`;
    const most = { maxWords: MOST_WORDS, maxTransfer: MOST_WORDS * WORD_CLOCKS / BYTE_CLOCKS };
    return { ...pacingOf(pace), kind: "spi3", summary, clockHz: clock, mode, ...most };
  },
  connections: () => ({ ...SPI_CONNECTIONS, RS: "ground" }),
  avrPins: () => SPI_AVR_PINS,
};

function paceOfWords(gapNs: number, unitNs: number): WirePace {
  return { gapNs, streamed: gapNs >= unitNs };
}

function checkSpi(context: Context, bus: BusOf<"spi" | "spi3">): void {
  const { modes, limits } = context.controller.buses[bus.kind]!;
  if (!modes.includes(bus.mode)) {
    const remedy = `use mode ${modes.join(" or ")}`;
    refuse(context, ["bus", "mode"], `work in SPI mode ${bus.mode}`, remedy);
  }
  checkClock(context, bus.clock, limitsAt(limits, context.module.supply).max_clock);
}

function hasSyncByte({ controller }: Context): boolean {
  return controller.buses.spi?.sync_byte ?? false;
}

/** A port drives CS low for a transfer, which would deselect such a chip. */
function checkSyncByte(context: Context): void {
  if (isWired(context, "CS")) {
    const remedy = "its select is active high; give that pin the signal RS, and list no CS";
    refuse(context, ["pinout"], "use a CS pin", remedy);
  }
  if (needsStream(context.controller)) {
    const remedy =
      "pixels go out as a stream, unless the memory has `word_rows`; remove `sync_byte`";
    refuse(context, ["bus", "kind"], "take a sync byte before each byte", remedy);
  }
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
