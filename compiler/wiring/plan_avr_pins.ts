import { diagnostic } from "../../dsl/diagnostic.ts";
import { dataLines, type Signal } from "../../dsl/module/signals.ts";
import { type Context, hasReset } from "../context.ts";

type Pins = Partial<Record<Signal, string>>;

/** As in the Arduino LiquidCrystal examples on an Uno: 12, 11, 10, and 5, 4, 3, 2. */
const PARALLEL_LINES = ["PC0", "PC1", "PC2", "PC3", "PD5", "PD4", "PD3", "PD2"];
const I8080_LINES = ["D01234567", "B012345", "C01"].flatMap(([port, ...bits]) =>
  bits.map((bit) => `P${port}${bit}`)
);

/** The pin of each signal that `--port avr` drives: the spec's, or a default for an ATmega328P. */
export function planAvrPins(context: Context, hasBacklightPin: boolean): Record<string, string> {
  const { module, diagnostics } = context;
  const chosen = module.ports?.avr?.pins ?? {};
  const isWide = module.bus.kind === "i8080";
  const defaults: Pins = {
    ...busPins(context),
    ...isWide && chosen.CS !== undefined && { CS: chosen.CS },
    ...hasReset(context) && { RESET: isWide ? "PC4" : "PB0" },
    ...hasBacklightPin && { BACKLIGHT: isWide ? "PC5" : "PD6" },
  };
  const pins: Record<string, string> = {};
  const holders = new Map<string, Signal>();
  for (const [signal, fallback] of Object.entries(defaults) as [Signal, string][]) {
    const pin = pins[signal] = chosen[signal] ?? fallback;
    const other = holders.get(pin);
    holders.set(pin, signal);
    if (other === undefined) continue;
    const location = module.locate(["ports", "avr", "pins", signal in chosen ? signal : other]);
    diagnostics.push(diagnostic("pin-clash", location, { pin, signal, other }));
  }
  return pins;
}

function busPins({ module: { bus, pinout, features } }: Context): Pins {
  const has = (signal: Signal): boolean => pinout.some((pin) => pin.signal === signal);
  switch (bus.kind) {
    case "parallel":
      return {
        RS: "PB4",
        E: "PB3",
        ...features.reads && { RW: "PB2" },
        ...has("E2") && { E2: "PB1" },
        ...linePins(8 - bus.width, bus.width, PARALLEL_LINES),
      };
    case "spi":
      return { SCL: "PB5", SDA: "PB3", RS: "PB1", ...has("CS") && { CS: "PB2" } };
    case "i8080":
      return { RS: "PC2", WR: "PC3", ...linePins(0, bus.width, I8080_LINES) };
    case "i2c":
    case "pcf8574":
      return {};
  }
}

function linePins(first: number, count: number, pins: string[]): Pins {
  return Object.fromEntries(dataLines(first, count).map((line, at) => [line, pins[first + at]]));
}
