/** The `bus` of a new spec. */
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { formatFrequency, hex } from "../../dsl/figures.ts";
import type { BoardBus } from "../../simulator/setup.ts";
import { type BareGlass, BUSES } from "../context.ts";
import type { Head } from "../spell_spec.ts";

const EXPANDER_HZ = 100_000;

/** The bus that the user names or the chip usually has, at the chip's highest clock. */
export function busOf(controller: Controller, named: BareGlass["bus"], width: number): Head {
  const kind = named ?? BUSES.find((kind) => kind !== "pcf8574" && controller.buses[kind]) ?? "spi";
  if (kind === "i8080" || kind === "parallel") return { kind, width: String(width) };
  const limit = kind === "pcf8574" ? undefined : clockLimit(controller, kind);
  return { kind, clock: limit === undefined ? undefined : formatFrequency(limit) };
}

/** The bus of a capture. Its clock is held to the rating, though the board may run faster. */
export function capturedBus(bus: BoardBus, controller: Controller): Head {
  if ("width" in bus) return { kind: bus.kind, width: String(bus.width) };
  // A capture of a shift register tells its bits, but not its clock.
  if (bus.kind === "74hc595") return { kind: bus.kind };
  const limit = "pins" in bus ? EXPANDER_HZ : clockLimit(controller, bus.kind) ?? Infinity;
  const clock = formatFrequency(Math.min(Number(bus.clockHz.toPrecision(2)), limit));
  // The words of a 3-wire capture are told, but not its clock and mode.
  if (bus.kind === "spi3") return { kind: bus.kind, clock: formatFrequency(limit) };
  if (bus.kind === "spi") return { kind: bus.kind, clock, mode: String(bus.mode) };
  const keys = { kind: bus.kind, address: hex(bus.address), clock };
  if (bus.kind === "i2c") return keys;
  const { data, rs, e, rw = "none", backlight = "none" } = bus.pins;
  const pins = [
    ...Object.entries({ rs, rw, e, backlight }),
    ...data.map((pin, at) => [`db${4 + at}`, pin]),
  ];
  return { ...keys, pins: Object.fromEntries(pins.map(([signal, pin]) => [signal, String(pin)])) };
}

/** The highest clock that the chip takes at any supply. */
function clockLimit({ buses }: Controller, kind: "spi" | "spi3" | "i2c"): number | undefined {
  const clocks = buses[kind]?.limits.map((row) => row.max_clock);
  return clocks && Math.min(...clocks);
}
