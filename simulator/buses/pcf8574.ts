import type { BackpackWiring } from "../setup.ts";
import { BackpackLines, backpackWiring } from "./backpack.ts";
import type { Bus, FrontEnd } from "./bus.ts";
import { i2cBoardBus, I2cBus, type I2cDevice } from "./i2c_bus.ts";

/** The limits of a backpack, which go before those of its module. */
export const EXPANDER_RATING: I2cDevice["rating"] = {
  clock: 100_000,
  // Those of the PCF8574, and of the PCF8574A.
  addresses: [0x20, 0x38].flatMap((first) => Array.from({ length: 8 }, (_, n) => first + n)),
  source: { standing: "chip", text: "PCF8574, TI SCPS068K" },
};

/** Each byte sets all eight pins at once, and a high pin is also an input. */
function expanderDevice(
  { pins, backlightActiveLow }: BackpackWiring,
  lines: BackpackLines,
): I2cDevice {
  const dataPins = pins.data.reduce((mask, pin) => mask | 1 << pin, 0);
  let levels = 0xFF;
  return {
    rating: EXPANDER_RATING,
    take(value: number): void {
      levels = value;
      const isRead = pins.rw !== undefined && (levels >> pins.rw & 1) === 1;
      lines.drive(levels, isRead ? levels & dataPins : 0);
    },
    output(): number {
      const driven = lines.module.output();
      // The base of the backlight's NPN transistor holds its pin low. The hd44780 library tells the
      // polarity from that (hd44780_I2Cexp.h).
      const base = pins.backlight === undefined || backlightActiveLow ? 0 : 1 << pins.backlight;
      const read = levels & ~base;
      return pins.data.reduce((byte, pin, bit) => byte & ~((~driven >> bit & 1) << pin), read);
    },
    excuse: () => lines.module.excuse(),
  };
}

/** A 4-bit parallel bus behind a PCF8574, whose pins are high at power-on. */
export const pcf8574FrontEnd: FrontEnd<"pcf8574"> = {
  boardBus: (bus) => ({ kind: bus.kind, ...i2cBoardBus(bus), ...backpackWiring(bus) }),
  connect(bus, wiring): Bus {
    const lines = new BackpackLines(bus, wiring, (wiring.setup.start ?? "cold") === "cold");
    return new I2cBus(expanderDevice(bus, lines), wiring.chips[0].parts.monitor, bus);
  },
  startsDark: (bus) => bus.pins.backlight === undefined ? undefined : bus.backlightActiveLow,
};
