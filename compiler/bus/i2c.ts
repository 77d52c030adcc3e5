import type { BusOf } from "../../dsl/buses/bus_schema.ts";
import { ledChipOf } from "../../dsl/buses/led_chip.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import type { Context } from "../context.ts";
import type { I2cPlan } from "../plan/bus.ts";
import type { BusCompiler, WirePace } from "./bus_compiler.ts";
import { limitsAt } from "./limits_at.ts";
import { pacingOf } from "./pace.ts";
import {
  checkClock,
  checkTransfer,
  I2C_BYTE_CLOCKS,
  I2C_CONNECTIONS,
  i2cSettings,
} from "./serial.ts";
import { planLedChip } from "./plan_led_chip.ts";
import { clocksNs } from "./times.ts";

/** Bit 7 announces another control byte, and bit 6 data. */
const CONTROL = { commands: 0x00, data: 0x40, oneCommand: 0x80 };

/** An instruction and two control bytes go before a run of data. */
const RUN_OVERHEAD = 3;

/** A transaction of one unit: the address, a control byte and the unit. */
const LONE_BYTES = 3;

/** A control byte and the byte that it announces. */
const LEAST_TRANSFER = 2;

/** A command and a data byte, each with its control byte. */
const LEAST_STREAM = 4;

/** A controller's own I2C interface. */
export const i2cCompiler: BusCompiler<BusOf<"i2c">> = {
  check(context, bus): void {
    checkI2c(context, bus);
    checkBacklight(context, bus);
    const mustStream = context.controller.family !== "character";
    checkTransfer(context, bus, mustStream ? LEAST_STREAM : LEAST_TRANSFER);
  },
  wire(_, bus, unitNs): WirePace {
    const byteNs = clocksNs(I2C_BYTE_CLOCKS, bus.clock);
    const streamed = byteNs >= unitNs && bus.max_transfer >= LEAST_STREAM;
    return { gapNs: streamed ? byteNs : LONE_BYTES * byteNs, streamed };
  },
  plan(_, bus, pace, longestRun): I2cPlan {
    const settings = i2cSettings("I2C", bus, longestRun + RUN_OVERHEAD);
    const led = ledChipOf(bus.backlight);
    const ledChip = led && planLedChip(led);
    if (ledChip) {
      settings.summary += `, with the backlight's ${ledChip.name} at ${hex(led.address)}`;
    }
    return { ...pacingOf(pace), kind: "i2c", ...settings, control: CONTROL, ledChip };
  },
  // Each transfer starts with the chip's address and a control byte.
  transferCost: ({ streamed }) => streamed ? 2 : 0,
  // A new transaction: the chip's address, the instruction, and two control bytes.
  addressCost: ({ streamed }) => streamed ? 4 : undefined,
  connections: () => I2C_CONNECTIONS,
  switchesBacklight: ({ backlight }) => ledChipOf(backlight) !== undefined,
};

function checkBacklight({ module, controller, diagnostics }: Context, bus: BusOf<"i2c">): void {
  const led = ledChipOf(bus.backlight);
  if (led === undefined) return;
  if (controller.family !== "character") {
    diagnostics.push(diagnostic("invalid-value", module.locate(["bus", "backlight"]), {
      cause:
        `only character drivers have an RGB backlight, and the ${controller.name} draws pixels`,
      remedy: "remove `bus.backlight`",
    }));
  } else if (led.address === bus.address) {
    diagnostics.push(diagnostic("invalid-value", module.locate(["bus", "backlight", "address"]), {
      cause: `the display and its backlight are both at ${hex(bus.address)}`,
      remedy: "write the LED chip's own address, which a scan of the bus shows",
    }));
  }
}

function checkI2c(context: Context, bus: BusOf<"i2c">): void {
  const { module, controller, diagnostics } = context;
  const { addresses, limits } = controller.buses.i2c!;
  if (!addresses.includes(bus.address)) {
    const parameters = { controller: controller.name, address: bus.address, choices: addresses };
    const location = module.locate(["bus", "address"]);
    diagnostics.push(diagnostic("unsupported-address", location, parameters));
  }
  checkClock(context, bus.clock, limitsAt(limits, module.supply).max_clock);
}
