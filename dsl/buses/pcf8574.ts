import { z } from "zod";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import { parseInteger } from "../values/parse_integer.ts";
import { frequency } from "../values/quantities.ts";
import { reject } from "../values/reject.ts";
import { oneOf, readInteger, type Scalar, scalar } from "../values/scalars.ts";
import type { BusKind } from "./bus_kind.ts";
import { CLOCK, maxTransfer, readAddress } from "./serial_keys.ts";
import { dataLines, type Signal } from "./signals.ts";

const BACKPACK_ADDRESSES = [0x20, 0x38].flatMap((base) =>
  Array.from({ length: 8 }, (_, straps) => base + straps)
);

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

/** The keys of a PCF8574 backpack. */
export const pcf8574Schema = z.strictObject({
  kind: z.literal("pcf8574").describe("A 4-bit parallel module behind an I2C backpack."),
  address: scalar(readBackpackAddress).prefault("0x27").describe("The 7-bit I2C address."),
  clock: frequency.prefault("100 kHz").describe(CLOCK),
  max_transfer: maxTransfer,
  pins: backpackPins.prefault({}).describe("The backpack's wiring, if it is not the usual one."),
});

type Pcf8574 = z.output<typeof pcf8574Schema>;

/** A 4-bit parallel bus behind a PCF8574. */
export const pcf8574Kind: BusKind<Pcf8574> = {
  chipInterface: "parallel",
  isBackpack: true,
  width: () => 4,
  signals: () => ["RS", "E", ...dataLines(4, 4)],
  usualSignals: ({ pins }) => pins.e2 === undefined ? ["RW"] : ["RW", "E2"],
  hasSecondChip: ({ pins }) => pins.e2 !== undefined,
  whyNoReads: ({ pins }) => pins.rw === undefined ? "the backpack does not drive R/W" : undefined,
  check: (bus, wired, at) => [...checkSecondEnable(bus, wired, at), ...checkPinsDistinct(bus, at)],
};

function checkSecondEnable(
  bus: Pcf8574,
  wired: Set<Signal> | undefined,
  at: Locator,
): Diagnostic[] {
  if (!wired?.has("E2") || bus.pins.e2 !== undefined) return [];
  const meaning = "The pinout has E2, so the backpack must drive it, usually in place of `rw`.";
  const parameters = { key: "e2", parent: "`bus.pins`", meaning };
  return [diagnostic("missing-key", at.locate(["bus", "pins"]), parameters)];
}

function checkPinsDistinct(bus: Pcf8574, at: Locator): Diagnostic[] {
  const holders = new Map<number, string>();
  const pinsLocation = JSON.stringify(at.locate(["bus", "pins"]));
  return Object.entries(bus.pins).flatMap(([signal, pin]) => {
    if (typeof pin !== "number") return [];
    const other = holders.get(pin);
    holders.set(pin, signal);
    if (other === undefined) return [];
    const isWritten = JSON.stringify(at.locate(["bus", "pins", signal])) !== pinsLocation;
    const location = at.locate(["bus", "pins", isWritten ? signal : other]);
    return [diagnostic("pin-clash", location, { pin: `P${pin}`, signal, other })];
  });
}
