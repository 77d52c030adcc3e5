import { z } from "zod";
import { frequency } from "../values/quantities.ts";
import { oneOf } from "../values/scalars.ts";
import type { BusKind } from "./bus_kind.ts";
import { CLOCK } from "./serial_keys.ts";

const keys = {
  clock: frequency.describe(CLOCK),
  mode: oneOf(0, 1, 2, 3).optional()
    .describe("Clock polarity and phase. By default, the controller's first mode."),
};

/** The keys of an SPI bus. */
export const spiSchema = z.strictObject({
  kind: z.literal("spi").describe("SPI, with an RS line."),
  ...keys,
});

/** The keys of a 3-wire SPI bus. */
export const spi3Schema = z.strictObject({
  kind: z.literal("spi3").describe("3-wire SPI with no RS line: a ninth bit leads each byte."),
  ...keys,
});

/** Four-wire SPI. */
export const spiKind: BusKind<z.output<typeof spiSchema>> = {
  chipInterface: "spi",
  width: () => 8,
  signals: () => ["RS", "SCL", "SDA"],
  // A chip with a sync byte is selected by RS.
  usualSignals: (_, { buses }) => buses.spi?.sync_byte ? [] : ["CS"],
  defaults: (bus, { buses }) => ({ mode: bus.mode ?? buses.spi?.modes[0] ?? 0 }),
};

/** Three-wire SPI. CS is needed, as its rise drops the bits that fill a transfer's last byte. */
export const spi3Kind: BusKind<z.output<typeof spi3Schema>> = {
  chipInterface: "spi3",
  width: () => 8,
  signals: () => ["CS", "SCL", "SDA"],
  usualSignals: () => [],
  defaults: (bus, { buses }) => ({ mode: bus.mode ?? buses.spi3?.modes[0] ?? 0 }),
};
