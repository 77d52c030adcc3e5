import type {
  BackpackPlan,
  Hc595Plan,
  Mcp230xxPlan,
  Pcf8574Plan,
} from "../../../compiler/plan/bus.ts";
import { amount, code, type Constant } from "../constant.ts";
import type { Names } from "../names.ts";
import { COLOR_NAMES, i2cSettings, pacing, spiSettings } from "./common.ts";

const FLAGS: Names<BackpackPlan>["flags"] = {
  BACKPACK: () => true,
  FAILURES: () => true,
  SYNC: () => true,
  READS: (bus) => bus.reads,
  BACKLIGHT_SWITCH: (bus) => bus.pins.backlight !== 0,
  NIBBLE_TABLE: (bus) => bus.nibbleShift === undefined,
  PADDING: (bus) => bus.padding > 0,
};

function byteTables(bus: BackpackPlan): Record<string, number[] | undefined> {
  return { nibble_levels: bus.nibbleShift === undefined ? bus.nibbles : undefined };
}

/** A 4-bit parallel bus behind a PCF8574. */
export const pcf8574Names: Names<Pcf8574Plan> = {
  flags: { ...FLAGS, PCF8574: () => true },
  constants: (bus) => ({ exported: [i2cSettings(bus)], internal: backpackConstants(bus) }),
  byteTables,
};

/** The same behind an MCP23008 or MCP23017. */
export const mcp230xxNames: Names<Mcp230xxPlan> = {
  flags: {
    ...FLAGS,
    MCP230XX: () => true,
    TWO_PORTS: (bus) => bus.otherPort !== undefined,
    BACKLIGHT_SWITCH: (bus) => bus.pins.backlight !== 0 || Boolean(bus.otherPort?.light.mask),
    BACKLIGHT_COLOR: (bus) => bus.colors !== undefined,
  },
  constants: (bus) => ({
    exported: [i2cSettings(bus)],
    internal: [...backpackConstants(bus), ...registerConstants(bus)],
  }),
  byteTables,
};

/** The same behind a 74HC595. */
export const hc595Names: Names<Hc595Plan> = {
  flags: { ...FLAGS, SPI: () => true },
  constants: (bus) => ({
    exported: [spiSettings(bus)],
    internal: [...backpackConstants(bus), pacing(bus)],
  }),
  byteTables,
};

function backpackConstants(bus: BackpackPlan): Constant[][] {
  const { rs, rw, e, e2, backlight } = bus.pins;
  return [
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
      code("PARKED_LEVELS", bus.parked, bus.parked ? "as at power-on, but with E low" : undefined),
    ],
    [
      amount("MAX_STATES", bus.maxStates, "states of the pins"),
      amount("PADDING", bus.padding, "states"),
    ],
    [amount("GAP_US", bus.gapUs, "between bytes for the controller, at I2C_CLOCK_HZ")],
  ];
}

function registerConstants({ registers, otherPort, colors, ...bus }: Mcp230xxPlan): Constant[][] {
  const own = [
    code("REG_IOCON", registers.control, "the expander's registers"),
    code("REG_IODIR", registers.direction),
    code("REG_OLAT", registers.latch),
    code("BYTE_MODE", bus.byteMode, "in IOCON: the register's address does not count up"),
    code("SPARE_PINS", bus.inputs, "in IODIR: these stay inputs"),
    amount("MAX_TRANSFER", bus.maxTransfer, "bytes"),
  ];
  if (otherPort === undefined) return [own];
  const other = [
    code("REG_BANKED_IOCON", otherPort.bankedControl, "IOCON while BANK is set; else GPINTENB"),
    code("REG_OTHER_IODIR", otherPort.direction, "of the port without the display's lines"),
    code("OTHER_SPARE_PINS", otherPort.inputs),
    code("OTHER_LIGHT_ON", otherPort.light.on),
    code("OTHER_LIGHT_OFF", otherPort.light.off),
  ];
  const lights = (colors ?? []).map((mask, at) => {
    const comment = at === 0 ? "the other port is in the high byte" : undefined;
    return code(`WIRE_${COLOR_NAMES[at]}`, mask, comment);
  });
  return [own, other, lights];
}
