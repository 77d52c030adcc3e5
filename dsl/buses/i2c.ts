import { z } from "zod";
import { frequency } from "../values/quantities.ts";
import { scalar } from "../values/scalars.ts";
import type { BusKind } from "./bus_kind.ts";
import { checkLedChip, ledChipSchema } from "./led_chip.ts";
import { CLOCK, maxTransfer, readAddress } from "./serial_keys.ts";

/** The keys of a controller's own I2C interface. */
export const i2cSchema = z.strictObject({
  kind: z.literal("i2c").describe("The controller's own I2C interface."),
  address: scalar(readAddress).optional()
    .describe("The 7-bit I2C address. By default, the controller's first."),
  clock: frequency.prefault("400 kHz").describe(CLOCK),
  max_transfer: maxTransfer,
  backlight: ledChipSchema.prefault({})
    .describe("Character: an RGB backlight with a chip of its own on the same bus."),
});

/** I2C with a control byte. */
export const i2cKind: BusKind<z.output<typeof i2cSchema>> = {
  chipInterface: "i2c",
  width: () => 8,
  signals: () => ["SCL", "SDA"],
  usualSignals: () => [],
  defaults: (bus, { buses }) => ({ address: bus.address ?? buses.i2c?.addresses[0] ?? 0 }),
  check: (bus, _, at) => checkLedChip(bus.backlight, at),
};
