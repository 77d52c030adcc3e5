import type {
  BusPlan,
  I2cPlan,
  I8080Plan,
  ParallelPlan,
  Pcf8574Plan,
} from "../../compiler/plan/bus.ts";
import { amount, code, type Constant, type Constants } from "./constant.ts";

/** The bits of `levels` in the parallel port's `set_control`. */
const CONTROL_PINS = { rs: 1, e: 2, rw: 4, e2: 8 } as const;

/** The constants that a bus's fixed code refers to. */
export function busConstants(bus: BusPlan, hasTwoChips: boolean): Constants {
  switch (bus.kind) {
    case "parallel":
      return parallelConstants(bus, hasTwoChips);
    case "pcf8574":
      return backpackConstants(bus);
    case "i2c":
      return i2cConstants(bus);
    case "spi":
      return {
        exported: [[amount("SPI_CLOCK_HZ", bus.clockHz, "at most"), amount("SPI_MODE", bus.mode)]],
        internal: [pacing(bus)],
      };
    case "i8080":
      return { exported: [writeTimes(bus)], internal: [] };
  }
}

function pacing(bus: BusPlan): Constant[] {
  return [
    amount("COMMAND_WAIT_US", bus.commandWaitUs, "execution time and margin, less the bus's share"),
    amount("DATA_WAIT_US", bus.dataWaitUs),
  ];
}

function parallelConstants(bus: ParallelPlan, hasTwoChips: boolean): Constants {
  const pins = [code("PIN_RS", CONTROL_PINS.rs), code("PIN_E", CONTROL_PINS.e)];
  if (bus.reads) pins.push(code("PIN_RW", CONTROL_PINS.rw));
  if (hasTwoChips) pins.push(code("PIN_E2", CONTROL_PINS.e2));
  const times = [
    amount("SETUP_US", bus.setupUs, `RS to E, at least ${bus.timesNs.setup} ns`),
    amount("PULSE_US", bus.pulseUs, `E high, at least ${bus.timesNs.pulse} ns`),
    amount("HOLD_US", bus.holdUs, `E low, for a cycle of at least ${bus.timesNs.cycle} ns`),
    ...pacing(bus),
  ];
  const polling = bus.busyFlag
    ? [code("BUSY_FLAG", bus.busyFlag.mask), amount("POLL_LIMIT", bus.busyFlag.pollLimit)]
    : [];
  const chips = [code("FIRST_CHIP", CONTROL_PINS.e), code("SECOND_CHIP", CONTROL_PINS.e2)];
  return { exported: [pins], internal: [times, polling, chips] };
}

function i2cSettings(bus: I2cPlan | Pcf8574Plan): Constant[] {
  return [
    code("I2C_ADDRESS", bus.address, "7 bits"),
    amount("I2C_CLOCK_HZ", bus.clockHz, "at most"),
  ];
}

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
      [amount("MAX_TRANSFER", bus.maxTransfer, "bytes"), amount("PADDING", bus.padding, "bytes")],
    ],
  };
}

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

function writeTimes({ writeCycle: normal, fastWriteCycle: fast }: I8080Plan): Constant[] {
  const times = [
    amount("WRITE_CYCLE_NS", normal.cycle, "the least times of a write cycle"),
    amount("WRITE_LOW_NS", normal.low),
    amount("WRITE_HIGH_NS", normal.high),
    amount("ADDRESS_SETUP_NS", normal.addressSetup),
    amount("ADDRESS_HOLD_NS", normal.addressHold),
    amount("DATA_SETUP_NS", normal.dataSetup),
    amount("DATA_HOLD_NS", normal.dataHold),
  ];
  if (!fast) return times;
  return [
    ...times,
    amount("FAST_WRITE_CYCLE_NS", fast.cycle, "while fast write is on"),
    amount("FAST_WRITE_LOW_NS", fast.low),
    amount("FAST_WRITE_HIGH_NS", fast.high),
  ];
}
