/** Backpacks with Microchip's I2C expanders. The usual pins are those of Adafruit's boards. */
import { z } from "zod";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import { frequency } from "../values/quantities.ts";
import {
  type Backpack,
  backpackKind,
  optionalPin,
  pinKeys,
  PINS,
  strappedAddress,
} from "./backpack.ts";
import type { BusKind, Expander } from "./bus_kind.ts";
import { CLOCK, maxTransfer } from "./serial_keys.ts";

const MCP23008: Expander = {
  name: "MCP23008",
  signals: ["SDA", "SCL"],
  pinCount: 8,
  pinName: (pin) => `GP${pin}`,
};

const MCP23017: Expander = {
  name: "MCP23017",
  signals: ["SDA", "SCL"],
  pinCount: 16,
  pinName: (pin) => `GP${pin < 8 ? "A" : "B"}${pin % 8}`,
};

const BACKPACK_PINS = { rs: 1, e: 2, db4: 3, db5: 4, db6: 5, db7: 6, backlight: 7 };
const SHIELD_PINS = { rs: 15, rw: 14, e: 13, db4: 12, db5: 11, db6: 10, db7: 9 };

const COLORS = ["red", "green", "blue"] as const;
const ADDRESS = "The 7-bit I2C address.";
const clock = frequency.prefault("100 kHz").describe(CLOCK);

/** The keys of an MCP23008 backpack. */
export const mcp23008Schema = z.strictObject({
  kind: z.literal("mcp23008").describe("A 4-bit parallel module behind an MCP23008 on I2C."),
  address: strappedAddress(MCP23008, [0x20]).prefault("0x20").describe(ADDRESS),
  clock,
  max_transfer: maxTransfer,
  pins: z.strictObject(pinKeys(MCP23008, BACKPACK_PINS)).prefault({}).describe(PINS),
});

/** The keys of an MCP23017 backpack. */
export const mcp23017Schema = z.strictObject({
  kind: z.literal("mcp23017").describe("A 4-bit parallel module behind an MCP23017 on I2C."),
  address: strappedAddress(MCP23017, [0x20]).prefault("0x20").describe(ADDRESS),
  clock,
  max_transfer: maxTransfer,
  pins: z.strictObject({
    ...pinKeys(MCP23017, SHIELD_PINS),
    red: optionalPin(MCP23017, "the red of an RGB backlight"),
    green: optionalPin(MCP23017, "its green"),
    blue: optionalPin(MCP23017, "its blue"),
  }).prefault({}).describe(PINS),
});

/** A 4-bit parallel bus behind an MCP23008. */
export const mcp23008Kind: BusKind<z.output<typeof mcp23008Schema>> = backpackKind(MCP23008);

const wideBackpack = backpackKind(MCP23017);

/** A 4-bit parallel bus on one port of an MCP23017. */
export const mcp23017Kind: BusKind<z.output<typeof mcp23017Schema>> = {
  ...wideBackpack,
  check: (bus, wired, at) => [
    ...wideBackpack.check!(bus, wired, at),
    ...checkOnePort(bus, at),
    ...checkColors(bus, at),
  ],
};

function checkOnePort({ pins }: Backpack, at: Locator): Diagnostic[] {
  const stray = (["rs", "rw", "e2", "db4", "db5", "db6", "db7"] as const)
    .find((key) => (pins[key] ?? pins.e) >> 3 !== pins.e >> 3);
  if (stray === undefined) return [];
  return [diagnostic("invalid-value", at.locate(["bus", "pins", stray]), {
    cause: `\`${stray}\` is on ${MCP23017.pinName(pins[stray]!)} and \`e\` on ` +
      `${MCP23017.pinName(pins.e)}, but the display's lines must share one port`,
    remedy:
      "put them all on pins 0 to 7, or all on 8 to 15. A signal that you do not list keeps its usual pin, " +
      "and `rw` may be `none`",
  })];
}

function checkColors({ pins }: Backpack, at: Locator): Diagnostic[] {
  const lacking = COLORS.filter((color) => pins[color] === undefined);
  if (lacking.length === COLORS.length) return [];
  if (lacking.length > 0) {
    const meaning = "An RGB backlight needs `red`, `green` and `blue`. One colour is `backlight`.";
    const parameters = { key: lacking[0]!, parent: "`bus.pins`", meaning };
    return [diagnostic("missing-key", at.locate(["bus", "pins"]), parameters)];
  }
  if (pins.backlight === undefined) return [];
  return [diagnostic("invalid-value", at.locate(["bus", "pins", "backlight"]), {
    cause: "the backlight has both one pin and three colours",
    remedy: "set `backlight` to `none`, or else `red`, `green` and `blue`",
  })];
}
