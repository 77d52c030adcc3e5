import type { I2cPlan, LedChipPlan } from "../../../compiler/plan/bus.ts";
import { amount, code, type Constant, type Constants } from "../constant.ts";
import type { Names } from "../names.ts";
import { COLOR_NAMES, i2cSettings, pacing } from "./common.ts";

/** A controller's own I2C interface. */
export const i2cNames: Names<I2cPlan> = {
  flags: {
    I2C: () => true,
    PROBE: () => true,
    FAILURES: () => true,
    LED_CHIP: hasLedChip,
    LED_CLEARING: (bus) => bus.ledChip?.cleared !== undefined,
    BACKLIGHT_SWITCH: hasLedChip,
    BACKLIGHT_COLOR: hasLedChip,
  },
  constants: i2cConstants,
};

function hasLedChip(bus: I2cPlan): boolean {
  return bus.ledChip !== undefined;
}

function ledConstants(
  { name, source, wake, cleared, levelRegisters, steps, switches }: LedChipPlan,
): Constant[] {
  return [
    code("LED_REG_WAKE", wake.register, `the backlight's ${name} [${source}]`),
    code("LED_AWAKE", wake.value),
    amount("LED_WAKE_US", wake.waitUs),
    code("LED_REG_MODE", cleared ?? 0),
    ...levelRegisters.map((register, at) => code(`LED_REG_${COLOR_NAMES[at]}`, register)),
    amount("LED_STEPS", steps, "of each colour's level"),
    code("LED_REG_SWITCHES", switches.register),
    ...switches.on.map((bits, at) => code(`LED_${COLOR_NAMES[at]}_ON`, bits)),
  ];
}

function i2cConstants(bus: I2cPlan): Constants {
  const { ledChip } = bus;
  const ledAddress = ledChip ? [code("BACKLIGHT_ADDRESS", ledChip.address, "7 bits")] : [];
  return {
    exported: [[...i2cSettings(bus), ...ledAddress]],
    internal: [
      [
        code("CONTROL_COMMANDS", bus.control.commands, "commands follow"),
        code("CONTROL_DATA", bus.control.data, "data follows"),
        code("CONTROL_ONE_COMMAND", bus.control.oneCommand, "a command and a control byte follow"),
        amount("MAX_TRANSFER", bus.maxTransfer, "bytes"),
      ],
      pacing(bus),
      ledChip ? ledConstants(ledChip) : [],
    ],
  };
}
