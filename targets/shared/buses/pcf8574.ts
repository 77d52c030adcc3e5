import type { Pcf8574Plan } from "../../../compiler/plan/bus.ts";
import { amount, code, type Constants } from "../constant.ts";
import type { Names } from "../names.ts";
import { i2cSettings } from "./common.ts";

/** A 4-bit parallel bus behind a PCF8574. */
export const pcf8574Names: Names<Pcf8574Plan> = {
  flags: {
    PCF8574: () => true,
    FAILURES: () => true,
    SYNC: () => true,
    READS: (bus) => bus.reads,
    BACKLIGHT_SWITCH: (bus) => bus.pins.backlight !== 0,
    NIBBLE_TABLE: (bus) => bus.nibbleShift === undefined,
    PADDING: (bus) => bus.padding > 0,
  },
  constants: backpackConstants,
  byteTables: (bus) => ({ nibble_levels: bus.nibbleShift === undefined ? bus.nibbles : undefined }),
};

function backpackConstants(bus: Pcf8574Plan): Constants {
  const { rs, rw, e, e2, backlight } = bus.pins;
  return {
    exported: [i2cSettings(bus)],
    internal: [
      [
        code("WIRE_RS", rs, "the expander's pins"),
        code("WIRE_RW", rw),
        code("WIRE_E", e),
        code("WIRE_BACKLIGHT", backlight),
        code("WIRE_DATA", bus.nibbles.at(-1) ?? 0),
        amount("NIBBLE_SHIFT", bus.nibbleShift ?? 0),
        code("FIRST_CHIP", e),
        code("SECOND_CHIP", e2),
        code("LIGHT_ON", bus.light.on),
        code("LIGHT_OFF", bus.light.off),
        code("PARKED_LEVELS", bus.parked, "as at power-on, but with E low"),
      ],
      [
        amount("MAX_TRANSFER", bus.maxTransfer, "bytes"),
        amount("PADDING", bus.padding, "bytes"),
      ],
      [amount("GAP_US", bus.gapUs, "between bytes for the controller, at I2C_CLOCK_HZ")],
    ],
  };
}
