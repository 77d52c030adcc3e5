import type { I2cPlan } from "../../../compiler/plan/bus.ts";
import { amount, code, type Constants } from "../constant.ts";
import type { Names } from "../names.ts";
import { i2cSettings, pacing } from "./common.ts";

/** A controller's own I2C interface. */
export const i2cNames: Names<I2cPlan> = {
  flags: {
    I2C: () => true,
    PROBE: () => true,
    FAILURES: () => true,
  },
  constants: i2cConstants,
};

function i2cConstants(bus: I2cPlan): Constants {
  return {
    exported: [i2cSettings(bus)],
    internal: [
      [
        code("CONTROL_COMMANDS", bus.control.commands, "commands follow"),
        code("CONTROL_DATA", bus.control.data, "data follows"),
        code("CONTROL_ONE_COMMAND", bus.control.oneCommand, "a command and a control byte follow"),
        amount("MAX_TRANSFER", bus.maxTransfer, "bytes"),
      ],
      pacing(bus),
    ],
  };
}
