import { z } from "zod";
import { frequency } from "../values/quantities.ts";
import { oneOf } from "../values/scalars.ts";
import type { BusKind } from "./bus_kind.ts";
import { CLOCK } from "./serial_keys.ts";

/** The keys of an SPI bus. */
export const spiSchema = z.strictObject({
  kind: z.literal("spi").describe("SPI, with an RS line."),
  clock: frequency.describe(CLOCK),
  mode: oneOf(0, 1, 2, 3).optional()
    .describe("Clock polarity and phase. By default, the controller's first mode."),
});

/** Four-wire SPI. */
export const spiKind: BusKind<z.output<typeof spiSchema>> = {
  chipInterface: "spi",
  width: () => 8,
  signals: () => ["RS", "SCL", "SDA"],
  usualSignals: () => ["CS"],
  defaults: (bus, { buses }) => ({ mode: bus.mode ?? buses.spi?.modes[0] ?? 0 }),
};
