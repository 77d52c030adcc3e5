/** What the backpacks have in common: an expander, whose pins drive a 4-bit parallel bus. */
import { z } from "zod";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import { parseInteger } from "../values/parse_integer.ts";
import { reject } from "../values/reject.ts";
import { oneOf, readInteger, type Scalar, scalar } from "../values/scalars.ts";
import type { BusKind, Expander } from "./bus_kind.ts";
import { readAddress } from "./serial_keys.ts";
import { dataLines, type Signal } from "./signals.ts";

type Pin = z.ZodPrefault<Scalar<number>>;
type OptionalPin = z.ZodPrefault<Scalar<number | undefined>>;
type Needed = "rs" | "e" | "db4" | "db5" | "db6" | "db7";
type Spare = "rw" | "e2" | "backlight";

type PinKeys = Record<Needed, Pin> & Record<Spare, OptionalPin> & {
  backlight_active: z.ZodPrefault<Scalar<"high" | "low">>;
};

/** Which of an expander's pins drives what. */
export type BackpackPins =
  & z.output<z.ZodObject<PinKeys>>
  & Partial<Record<"red" | "green" | "blue", number | undefined>>;

/** A spec's `bus`, for any backpack. */
export interface Backpack {
  pins: BackpackPins;
}

/** What the key `pins` means. */
export const PINS = "The backpack's wiring, if it is not the usual one.";

/** The key `address` of a chip that has eight addresses from each of `bases`. */
export function strappedAddress({ name }: Expander, bases: number[]): Scalar<number> {
  const addresses = bases.flatMap((base) => Array.from({ length: 8 }, (_, n) => base + n));
  return scalar((text, context) => {
    const address = parseInteger(text);
    if (address === undefined) return readAddress(text, context);
    if (addresses.includes(address)) return address;
    if (addresses.includes(address >> 1)) return reject(context, "shifted-address", { address });
    const meant = addresses.find((candidate) => candidate === parseInteger(`0x${text}`));
    return reject(context, "backpack-address", { chip: name, address, meant });
  });
}

/** A pin is a number, or the name that the expander's datasheet gives it. */
function readPin({ pinCount, pinName }: Expander, text: string, context: z.RefinementCtx): number {
  const named = Array.from({ length: pinCount }, (_, pin) => pinName(pin))
    .indexOf(text.toUpperCase());
  return named >= 0 ? named : readInteger(text.replace(/^P(?=\d)/i, ""), context, 0, pinCount - 1);
}

function describePin({ pinCount }: Expander, signal: string): string {
  return `The expander's pin, 0 to ${pinCount - 1}, that drives ${signal}.`;
}

/** The key of a pin that may be `none`. */
export function optionalPin(expander: Expander, signal: string, usual?: number): OptionalPin {
  return scalar((text, context) =>
    /^none$/i.test(text) ? undefined : readPin(expander, text, context)
  ).prefault(String(usual ?? "none")).describe(describePin(expander, signal));
}

/** The keys of `pins`, with the usual wiring as their defaults. */
export function pinKeys(
  expander: Expander,
  usual: Record<Needed, number> & Partial<Record<Spare, number>>,
): PinKeys {
  const pin = (key: Needed): Pin =>
    scalar((text, context) => readPin(expander, text, context)).prefault(String(usual[key]))
      .describe(describePin(expander, key.toUpperCase()));
  return {
    rs: pin("rs"),
    rw: optionalPin(expander, "R/W; none if it is tied low", usual.rw),
    e: pin("e"),
    e2: optionalPin(expander, "the second controller's E"),
    backlight: optionalPin(expander, "the backlight; none if it is not switched", usual.backlight),
    db4: pin("db4"),
    db5: pin("db5"),
    db6: pin("db6"),
    db7: pin("db7"),
    backlight_active: oneOf("high", "low").prefault("high")
      .describe("The level that lights the backlight."),
  };
}

/** A 4-bit parallel bus behind an expander. */
export function backpackKind(expander: Expander): Omit<BusKind<Backpack>, "defaults"> {
  return {
    chipInterface: "parallel",
    expander,
    width: () => 4,
    signals: () => ["RS", "E", ...dataLines(4, 4)],
    usualSignals: ({ pins }) => pins.e2 === undefined ? ["RW"] : ["RW", "E2"],
    hasSecondChip: ({ pins }) => pins.e2 !== undefined,
    check: (bus, wired, at) => [
      ...checkSecondEnable(bus, wired, at),
      ...checkPinsDistinct(bus, expander, at),
    ],
  };
}

function checkSecondEnable(
  bus: Backpack,
  wired: Set<Signal> | undefined,
  at: Locator,
): Diagnostic[] {
  if (!wired?.has("E2") || bus.pins.e2 !== undefined) return [];
  const meaning = "The pinout has E2, so the backpack must drive it, usually in place of `rw`.";
  const parameters = { key: "e2", parent: "`bus.pins`", meaning };
  return [diagnostic("missing-key", at.locate(["bus", "pins"]), parameters)];
}

function checkPinsDistinct(bus: Backpack, expander: Expander, at: Locator): Diagnostic[] {
  const holders = new Map<number, string>();
  const pinsLocation = JSON.stringify(at.locate(["bus", "pins"]));
  return Object.entries(bus.pins).flatMap(([signal, pin]) => {
    if (typeof pin !== "number") return [];
    const other = holders.get(pin);
    holders.set(pin, signal);
    if (other === undefined) return [];
    const isWritten = JSON.stringify(at.locate(["bus", "pins", signal])) !== pinsLocation;
    const location = at.locate(["bus", "pins", isWritten ? signal : other]);
    return [diagnostic("pin-clash", location, { pin: expander.pinName(pin), signal, other })];
  });
}
