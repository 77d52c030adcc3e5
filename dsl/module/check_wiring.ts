import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import type { WrittenBus } from "./bus_schema.ts";
import type { ModuleSpec } from "./module_schema.ts";
import type { Pin } from "./pinout_schema.ts";
import { dataLines, type Signal } from "./signals.ts";

/** Signals that a connector may bring out on several pins. SDA often has an in and an out pin. */
const REPEATABLE: Signal[] = ["VSS", "VDD", "VCI", "LED+", "LED-", "NC", "OTHER", "SDA"];

/** The signals that a bus cannot do without. */
export function neededSignals(bus: WrittenBus): Signal[] {
  switch (bus.kind) {
    case "parallel":
      return ["RS", "E", ...dataLines(8 - bus.width, bus.width)];
    case "pcf8574":
      return ["RS", "E", ...dataLines(4, 4)];
    case "i2c":
      return ["SCL", "SDA"];
    case "spi":
      return ["RS", "SCL", "SDA"];
    case "i8080":
      return ["RS", "WR", ...dataLines(0, bus.width)];
  }
}

/** What a bus lacks among the signals of a pinout, if anything. */
export function missingSignals(
  bus: WrittenBus,
  present: Set<Signal>,
): { need: string; signals: Signal[] } | undefined {
  // With a backpack, the pinout may be that of the module or the four pins of the backpack.
  if (bus.kind === "pcf8574" && present.has("SCL") && present.has("SDA")) return undefined;
  const signals = neededSignals(bus).filter((signal) => !present.has(signal));
  const need = "width" in bus ? `the ${bus.width}-bit ${bus.kind} bus` : `the ${bus.kind} bus`;
  return signals.length === 0 ? undefined : { need, signals };
}

/** Holds pinout, bus and features against each other, as far as each of them is valid. */
export function checkWiring(spec: Partial<ModuleSpec>, at: Locator): Diagnostic[] {
  const { pinout, bus, features } = spec;
  const repeats = pinout === undefined ? [] : signalsDistinct(pinout, at);
  if (bus === undefined) return repeats;
  const signals = pinout && new Set(pinout.map((pin) => pin.signal));
  // A repeated signal is most often the missing one, mistyped.
  const missing = signals && repeats.length === 0 ? signalsPresent(bus, signals, at) : [];
  return [
    ...repeats,
    ...missing,
    ...backpackPinsDistinct(bus, at),
    ...readsPossible(bus, features?.reads ?? false, missing.length > 0 ? undefined : signals, at),
  ];
}

function signalsDistinct(pinout: Pin[], at: Locator): Diagnostic[] {
  const holders = new Map<Signal, string>();
  return pinout.flatMap(({ pin, signal }) => {
    const other = holders.get(signal);
    if (!REPEATABLE.includes(signal)) holders.set(signal, pin);
    if (other === undefined) return [];
    // The file that wrote `pinout` last is the one that can be mended.
    const isOwn = at.locate(["pinout", pin]).file === at.locate(["pinout"]).file;
    const pins = isOwn ? { pin, other } : { pin: other, other: pin };
    return [diagnostic("duplicate-signal", at.locate(["pinout", pins.pin]), { signal, ...pins })];
  });
}

function signalsPresent(bus: WrittenBus, signals: Set<Signal>, at: Locator): Diagnostic[] {
  if (bus.kind === "pcf8574" && signals.has("E2") && bus.pins.e2 === undefined) {
    const meaning = "The pinout has E2, so the backpack must drive it, usually in place of `rw`.";
    const parameters = { key: "e2", parent: "`bus.pins`", meaning };
    return [diagnostic("missing-key", at.locate(["bus", "pins"]), parameters)];
  }
  const missing = missingSignals(bus, signals);
  if (missing === undefined) return [];
  const isOwn = at.locate(["pinout"]).file === at.locate(["format"]).file;
  const location = at.locate(isOwn ? ["pinout"] : ["bus"]);
  return [diagnostic("missing-signal", location, missing)];
}

function backpackPinsDistinct(bus: WrittenBus, at: Locator): Diagnostic[] {
  if (bus.kind !== "pcf8574") return [];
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

function readsPossible(
  bus: WrittenBus,
  reads: boolean,
  signals: Set<Signal> | undefined,
  at: Locator,
): Diagnostic[] {
  const polls = bus.kind === "parallel" && bus.busy_flag;
  const cause = polls || reads ? whyNoReads(bus, signals) : undefined;
  if (cause === undefined) return [];
  const path = polls ? ["bus", "busy_flag"] : ["features", "reads"];
  return [diagnostic("cannot-read", at.locate(path), { key: path.join("."), cause })];
}

function whyNoReads(bus: WrittenBus, signals: Set<Signal> | undefined): string | undefined {
  if (bus.kind === "pcf8574") {
    return bus.pins.rw === undefined ? "the backpack does not drive R/W" : undefined;
  }
  if (bus.kind !== "parallel") return `drivers only write on the ${bus.kind} bus`;
  return signals?.has("RW") === false ? "the pinout has no R/W" : undefined;
}
