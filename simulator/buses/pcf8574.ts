import type { Monitor } from "../monitor/monitor.ts";
import type { BoardBus } from "../setup.ts";
import type { Bus, FrontEnd } from "./bus.ts";
import { i2cBoardBus, I2cBus, type I2cDevice } from "./i2c_bus.ts";
import { SharedParallelBus } from "./parallel.ts";

/** The limits of a backpack, which go before those of its module. */
export const EXPANDER_RATING: I2cDevice["rating"] = {
  clock: 100_000,
  // Those of the PCF8574, and of the PCF8574A.
  addresses: [0x20, 0x38].flatMap((first) => Array.from({ length: 8 }, (_, n) => first + n)),
  source: { standing: "chip", text: "PCF8574, TI SCPS068K" },
};

/** Each byte sets all eight pins at once, and a high pin is also an input. */
function expanderDevice(
  { pins, backlightActiveLow }: Extract<BoardBus, { kind: "pcf8574" }>,
  module: Required<Bus>,
  monitor: Monitor,
  setBacklight: (on: boolean) => void,
): I2cDevice {
  let levels = 0xFF;
  const isHigh = (pin?: number): boolean => pin !== undefined && (levels >> pin & 1) === 1;
  return {
    rating: EXPANDER_RATING,
    take(value: number): void {
      levels = value;
      const nibble = pins.data.reduce((sum, pin, bit) => sum | Number(isHigh(pin)) << bit, 0);
      module.feed({
        kind: "parallel",
        timeNs: monitor.nowNs,
        rs: isHigh(pins.rs),
        rw: isHigh(pins.rw),
        e: isHigh(pins.e),
        e2: isHigh(pins.e2),
        data: isHigh(pins.rw) && nibble === 0x0F ? undefined : nibble,
      });
      if (pins.backlight !== undefined) setBacklight(isHigh(pins.backlight) !== backlightActiveLow);
    },
    output(): number {
      const lines = module.output();
      // The base of the backlight's NPN transistor holds its pin low. The hd44780 library tells the
      // polarity from that (hd44780_I2Cexp.h).
      const base = pins.backlight === undefined || backlightActiveLow ? 0 : 1 << pins.backlight;
      const read = levels & ~base;
      return pins.data.reduce((byte, pin, bit) => byte & ~((~lines >> bit & 1) << pin), read);
    },
    excuse: () => module.excuse(),
  };
}

/** A 4-bit parallel bus behind a PCF8574, whose pins are high at power-on. */
export const pcf8574FrontEnd: FrontEnd<"pcf8574"> = {
  boardBus(bus): Extract<BoardBus, { kind: "pcf8574" }> {
    const { rs, rw, e, e2, backlight, db4, db5, db6, db7, backlight_active } = bus.pins;
    return {
      kind: bus.kind,
      ...i2cBoardBus(bus),
      pins: { rs, rw, e, e2, backlight, data: [db4, db5, db6, db7] },
      backlightActiveLow: backlight_active === "low",
    };
  },
  connect(bus, { chips, setup: { start = "cold", stuckBusy = false }, setBacklight }): Bus {
    const { monitor } = chips[0].parts;
    const module = new SharedParallelBus(chips, 4, stuckBusy, start === "cold");
    return new I2cBus(expanderDevice(bus, module, monitor, setBacklight), monitor, bus);
  },
  startsDark: (bus) => bus.pins.backlight === undefined ? undefined : bus.backlightActiveLow,
};
