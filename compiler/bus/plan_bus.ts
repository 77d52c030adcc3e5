import { formatFrequency, hex } from "../../dsl/figures.ts";
import type { Bus } from "../../dsl/module/bus_schema.ts";
import type { BusPlan, I8080Plan, ParallelPlan, Pcf8574Plan } from "../plan/bus.ts";
import { GLYPH_ROWS } from "../character/assemble_init.ts";
import type { Context } from "../context.ts";
import { limitsAt } from "./limits_at.ts";
import { type Pace, wholeUs } from "./pace.ts";

type BusOf<Kind> = Extract<Bus, { kind: Kind }>;
type Pacing = Pick<BusPlan, "streamed" | "commandWaitUs" | "dataWaitUs">;

/** Bit 7 announces another control byte, and bit 6 data. */
const I2C_CONTROL = { commands: 0x00, data: 0x40, oneCommand: 0x80 };
/** An instruction and two control bytes go before a run of data. */
const I2C_RUN_OVERHEAD = 3;
/** A driver holds a transaction on its stack, and counts it in a byte. */
const LONGEST_TRANSFER = 255;
/** A busy flag is given up on after this many times the slowest instruction. */
const PATIENCE = 4;

/** How units reach the controller. */
export function planBus(context: Context, pace: Pace): BusPlan {
  const { bus } = context.module;
  const { streamed, commandWaitUs, dataWaitUs } = pace;
  const pacing: Pacing = { streamed, commandWaitUs, dataWaitUs };
  switch (bus.kind) {
    case "parallel":
      return planParallel(context, bus, pace);
    case "pcf8574":
      return { ...pacing, ...planBackpack(context, bus, pace) };
    case "i2c":
      return {
        ...pacing,
        kind: "i2c",
        ...i2cOf("I2C", bus, longestRun(context) + I2C_RUN_OVERHEAD),
        control: I2C_CONTROL,
      };
    case "spi": {
      const summary = `SPI mode ${bus.mode}, ${formatFrequency(bus.clock)} at most`;
      return { ...pacing, kind: "spi", summary, clockHz: bus.clock, mode: bus.mode };
    }
    case "i8080":
      return { ...pacing, ...planI8080(context, bus) };
  }
}

function i2cOf(
  name: string,
  { address, clock, max_transfer }: BusOf<"i2c" | "pcf8574">,
  longestUseful: number,
): Pick<Pcf8574Plan, "summary" | "address" | "clockHz" | "maxTransfer"> {
  const summary = `${name} at ${hex(address)}, ${formatFrequency(clock)} at most`;
  const maxTransfer = Math.min(max_transfer, longestUseful, LONGEST_TRANSFER);
  return { summary, address, clockHz: clock, maxTransfer };
}

/** The most bytes of data that follow one instruction: a row, a glyph or a page. */
function longestRun({ module: { geometry } }: Context): number {
  if (geometry.family === "character") return Math.max(geometry.columns, GLYPH_ROWS);
  return geometry.family === "monochrome" ? geometry.width : Infinity;
}

function planParallel(context: Context, bus: BusOf<"parallel">, pace: Pace): ParallelPlan {
  const { module, controller } = context;
  const { limits, busy_flag: busyBit = 0 } = controller.buses.parallel!;
  const { setup, pulse, hold, cycle } = limitsAt(limits, module.supply);
  const pulseUs = wholeUs(pulse);
  const holdUs = wholeUs(Math.max(hold, cycle - pulseUs * 1000));
  // The fastest port polls at the datasheet's cycle time.
  const pollLimit = Math.ceil(PATIENCE * pace.clearNs / Math.max(1, cycle * 8 / bus.width)) + 1;
  // A wait after a unit takes the place of the hold.
  const leastWaitUs = bus.busy_flag ? 0 : holdUs;
  return {
    kind: "parallel",
    summary: `${bus.width}-bit parallel, ${bus.busy_flag ? "polling the busy flag" : "timed"}`,
    streamed: false,
    commandWaitUs: Math.max(leastWaitUs, pace.commandWaitUs),
    dataWaitUs: Math.max(leastWaitUs, pace.dataWaitUs),
    width: bus.width,
    setupUs: wholeUs(setup),
    pulseUs,
    holdUs,
    timesNs: {
      setup,
      pulse,
      hold,
      cycle,
      low: Math.max(setup, cycle - pulse),
      command: Math.max(0, pace.commandNs - pulse),
      data: Math.max(0, pace.dataNs - pulse),
    },
    reads: module.features.reads,
    busyFlag: bus.busy_flag ? { mask: 1 << busyBit, pollLimit } : undefined,
  };
}

function planBackpack(
  context: Context,
  bus: BusOf<"pcf8574">,
  { padding }: Pace,
): Omit<Pcf8574Plan, keyof Pacing> {
  const { rs, rw, e, e2, backlight, db4, db5, db6, db7 } = bus.pins;
  const mask = (pin: number | undefined): number => pin === undefined ? 0 : 1 << pin;
  const lines = [db4, db5, db6, db7];
  const nibbles = Array.from(
    { length: 16 },
    (_, nibble) => lines.reduce((levels, pin, bit) => levels | (nibble >> bit & 1) << pin, 0),
  );
  // Each unit is two pulses of two edges, and RS goes out alone before the address and the data.
  const longestUseful = (1 + longestRun(context)) * (4 + padding) + 2;
  return {
    kind: "pcf8574",
    ...i2cOf("PCF8574 backpack on I2C", bus, longestUseful),
    pins: { rs: mask(rs), rw: mask(rw), e: mask(e), e2: mask(e2), backlight: mask(backlight) },
    light: bus.pins.backlight_active === "low"
      ? { on: 0, off: mask(backlight) }
      : { on: mask(backlight), off: 0 },
    parked: 0xff & ~(mask(e) | mask(e2) | mask(backlight)),
    nibbles,
    nibbleShift: lines.every((pin, bit) => pin === db4 + bit) ? db4 : undefined,
    padding,
    reads: context.module.features.reads,
  };
}

function planI8080(
  { module, controller }: Context,
  { width }: BusOf<"i8080">,
): Omit<I8080Plan, keyof Pacing> {
  const limits = limitsAt(controller.buses.i8080!.limits, module.supply);
  const fast = limits.fast_write ?? limits;
  const writeCycle = {
    cycle: Math.max(limits.cycle, fast.cycle),
    low: Math.max(limits.low, fast.low),
    high: Math.max(limits.high, fast.high),
    addressSetup: limits.address_setup,
    addressHold: limits.address_hold,
    dataSetup: limits.data_setup,
    dataHold: limits.data_hold,
  };
  const fastWriteCycle = module.features.fast_write
    ? { ...writeCycle, ...limits.fast_write }
    : undefined;
  return { kind: "i8080", summary: `${width}-bit 8080 bus`, width, writeCycle, fastWriteCycle };
}
