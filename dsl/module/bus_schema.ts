import { z } from "zod";
import type { Controller } from "../controller/controller_schema.ts";
import { parseInteger } from "../values/parse_integer.ts";
import { frequency } from "../values/quantities.ts";
import { reject } from "../values/reject.ts";
import { boolean, integer, oneOf, readInteger, type Scalar, scalar } from "../values/scalars.ts";

/** The I2C specification reserves the addresses outside this range. */
const ADDRESSES = { min: 0x08, max: 0x77 };
const BACKPACK_ADDRESSES = [0x20, 0x38].flatMap((base) =>
  Array.from({ length: 8 }, (_, straps) => base + straps)
);

function readAddress(text: string, context: z.RefinementCtx): number {
  const address = parseInteger(text) ?? 0;
  if (address > ADDRESSES.max && address >> 1 <= ADDRESSES.max) {
    return reject(context, "shifted-address", { address });
  }
  return readInteger(text, context, ADDRESSES.min, ADDRESSES.max);
}

function readBackpackAddress(text: string, context: z.RefinementCtx): number {
  const address = parseInteger(text);
  if (address === undefined) return readAddress(text, context);
  if (BACKPACK_ADDRESSES.includes(address)) return address;
  if (BACKPACK_ADDRESSES.includes(address >> 1)) {
    return reject(context, "shifted-address", { address });
  }
  const meant = BACKPACK_ADDRESSES.find((candidate) => candidate === parseInteger(`0x${text}`));
  return reject(context, "backpack-address", { address, meant });
}

function readPin(text: string, context: z.RefinementCtx): number {
  return readInteger(text.replace(/^P(?=\d)/i, ""), context, 0, 7);
}

const requiredPin = scalar(readPin);
const optionalPin = scalar((text, context) =>
  /^none$/i.test(text) ? undefined : readPin(text, context)
);

function pin<T>(schema: Scalar<T>, usual: string, signal: string): z.ZodPrefault<Scalar<T>> {
  return schema.prefault(usual).describe(`The expander's pin, 0 to 7, that drives ${signal}.`);
}

const backpackPins = z.strictObject({
  rs: pin(requiredPin, "0", "RS"),
  rw: pin(optionalPin, "1", "R/W; none if it is tied low"),
  e: pin(requiredPin, "2", "E"),
  e2: pin(optionalPin, "none", "the second controller's E"),
  backlight: pin(optionalPin, "3", "the backlight; none if it is not switched"),
  db4: pin(requiredPin, "4", "DB4"),
  db5: pin(requiredPin, "5", "DB5"),
  db6: pin(requiredPin, "6", "DB6"),
  db7: pin(requiredPin, "7", "DB7"),
  backlight_active: oneOf("high", "low").prefault("high")
    .describe("The level that lights the backlight."),
});

const CLOCK = "The fastest that the bus will run. A slower bus is always safe.";

const maxTransfer = integer(1, 0xFFFF).prefault("32")
  .describe("The most bytes that the host can send in one transaction, without the address.");

const buses = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("parallel").describe("RS, E and 4 or 8 data lines."),
    width: oneOf(4, 8).prefault("4").describe("How many data lines are wired."),
    busy_flag: boolean.prefault("false").describe("Poll the busy flag instead of waiting."),
  }),
  z.strictObject({
    kind: z.literal("pcf8574").describe("A 4-bit parallel module behind an I2C backpack."),
    address: scalar(readBackpackAddress).prefault("0x27").describe("The 7-bit I2C address."),
    clock: frequency.prefault("100 kHz").describe(CLOCK),
    max_transfer: maxTransfer,
    pins: backpackPins.prefault({}).describe("The backpack's wiring, if it is not the usual one."),
  }),
  z.strictObject({
    kind: z.literal("i2c").describe("The controller's own I2C interface."),
    address: scalar(readAddress).optional()
      .describe("The 7-bit I2C address. By default, the controller's first."),
    clock: frequency.prefault("400 kHz").describe(CLOCK),
    max_transfer: maxTransfer,
  }),
  z.strictObject({
    kind: z.literal("spi").describe("SPI, with an RS line."),
    clock: frequency.describe(CLOCK),
    mode: oneOf(0, 1, 2, 3).optional()
      .describe("Clock polarity and phase. By default, the controller's first mode."),
  }),
  z.strictObject({
    kind: z.literal("i8080").describe("An 8080-style bus with a write strobe."),
    width: oneOf(8, 16).describe("How many data lines are wired."),
  }),
]);

/** Datasheets print I2C, SPI and PCF8574 in capitals, but a discriminator must match exactly. */
function withLowerCaseKind(bus: unknown): unknown {
  if (typeof bus !== "object" || bus === null || !("kind" in bus)) return bus;
  return typeof bus.kind === "string" ? { ...bus, kind: bus.kind.toLowerCase() } : bus;
}

/** How the host reaches the controller. */
export const busSchema = z.preprocess(withLowerCaseKind, buses);

/** A bus that may still lack the values that its controller implies. */
export type WrittenBus = z.output<typeof busSchema>;

/** A bus with all its values. */
export type Bus = Required<WrittenBus>;

/** Fills in what the controller implies. If it lacks the bus altogether, the compiler says so. */
export function resolveBus(bus: WrittenBus, { buses }: Controller): Bus {
  if (bus.kind === "i2c") return { ...bus, address: bus.address ?? buses.i2c?.addresses[0] ?? 0 };
  if (bus.kind === "spi") return { ...bus, mode: bus.mode ?? buses.spi?.modes[0] ?? 0 };
  return bus;
}
