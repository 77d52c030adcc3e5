import { z } from "zod";
import { frequency } from "../values/quantities.ts";
import { backpackKind, pinKeys, PINS } from "./backpack.ts";
import type { BusKind, Expander } from "./bus_kind.ts";
import { CLOCK } from "./serial_keys.ts";

const HC595: Expander = {
  name: "74HC595",
  signals: ["SDA", "SCL", "CS"],
  pinCount: 8,
  pinName: (pin) => `Q${pin}`,
};

/** Those of Adafruit's backpack. */
const USUAL_PINS = { rs: 1, e: 2, db4: 6, db5: 5, db6: 4, db7: 3, backlight: 7 };

/** The keys of a 74HC595 backpack. */
export const hc595Schema = z.strictObject({
  kind: z.literal("74hc595").describe("A 4-bit parallel module behind a shift register on SPI."),
  clock: frequency.prefault("2 MHz").describe(CLOCK),
  pins: z.strictObject(pinKeys(HC595, USUAL_PINS)).prefault({}).describe(PINS),
});

/** A 4-bit parallel bus behind a 74HC595, whose latch is the chip select. */
export const hc595Kind: BusKind<z.output<typeof hc595Schema>> = backpackKind(HC595);
