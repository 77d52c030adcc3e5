import { z } from "zod";
import { frequency } from "../values/quantities.ts";
import { backpackKind, pinKeys, PINS, strappedAddress } from "./backpack.ts";
import type { BusKind, Expander } from "./bus_kind.ts";
import { CLOCK, maxTransfer } from "./serial_keys.ts";

const PCF8574: Expander = {
  name: "PCF8574",
  signals: ["SDA", "SCL"],
  pinCount: 8,
  pinName: (pin) => `P${pin}`,
};

const USUAL_PINS = { rs: 0, rw: 1, e: 2, backlight: 3, db4: 4, db5: 5, db6: 6, db7: 7 };

/** The keys of a PCF8574 backpack. */
export const pcf8574Schema = z.strictObject({
  kind: z.literal("pcf8574").describe("A 4-bit parallel module behind an I2C backpack."),
  address: strappedAddress(PCF8574, [0x20, 0x38]).prefault("0x27")
    .describe("The 7-bit I2C address."),
  clock: frequency.prefault("100 kHz").describe(CLOCK),
  max_transfer: maxTransfer,
  pins: z.strictObject(pinKeys(PCF8574, USUAL_PINS)).prefault({}).describe(PINS),
});

/** A 4-bit parallel bus behind a PCF8574. */
export const pcf8574Kind: BusKind<z.output<typeof pcf8574Schema>> = {
  ...backpackKind(PCF8574),
  whyNoReads: ({ pins }) => pins.rw === undefined ? "the backpack does not drive R/W" : undefined,
};
