import { kindOf, type WrittenBus } from "../buses/bus_schema.ts";
import type { Signal } from "../buses/signals.ts";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import type { ModuleSpec } from "./module_schema.ts";
import type { Pin } from "./pinout_schema.ts";

/** Signals that a connector may bring out on several pins. SDA often has an in and an out pin. */
const REPEATABLE: Signal[] = ["VSS", "VDD", "VCI", "LED+", "LED-", "NC", "OTHER", "SDA"];

/** What a bus lacks among the signals of a pinout, if anything. */
export function missingSignals(
  bus: WrittenBus,
  present: Set<Signal>,
): { need: string; signals: Signal[] } | undefined {
  // With a backpack, the pinout may be that of the module or the few pins of the backpack.
  if (kindOf(bus).expander?.signals.every((signal) => present.has(signal))) return undefined;
  const signals = kindOf(bus).signals(bus).filter((signal) => !present.has(signal));
  const need = "width" in bus ? `the ${bus.width}-bit ${bus.kind} bus` : `the ${bus.kind} bus`;
  return signals.length === 0 ? undefined : { need, signals };
}

/** Holds pinout, bus and features against each other, as far as each of them is valid. */
export function checkWiring(spec: Partial<ModuleSpec>, at: Locator): Diagnostic[] {
  const { board, bus, features } = spec;
  const pinout = board?.pins ?? spec.pinout;
  const repeats = pinout === undefined ? [] : signalsDistinct(pinout, at);
  if (bus === undefined) return repeats;
  const signals = pinout && new Set(pinout.map((pin) => pin.signal));
  // A repeated signal is most often the missing one, mistyped.
  const sound = repeats.length === 0 ? signals : undefined;
  const missing = sound && board === undefined ? signalsPresent(bus, sound, at) : [];
  return [
    ...repeats,
    ...missing,
    ...kindOf(bus).check?.(bus, sound, at) ?? [],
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
  const missing = missingSignals(bus, signals);
  if (missing === undefined) return [];
  const isOwn = at.locate(["pinout"]).file === at.locate(["format"]).file;
  const location = at.locate(isOwn ? ["pinout"] : ["bus"]);
  return [diagnostic("missing-signal", location, missing)];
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
  const kind = kindOf(bus);
  if (kind.whyNoReads) return kind.whyNoReads(bus, signals);
  return `drivers only write on the ${bus.kind} bus`;
}
