import type { Bus } from "./bus_schema.ts";
import { neededSignals } from "./check_wiring.ts";
import type { Geometry } from "./geometry.ts";
import type { Pin } from "./pinout_schema.ts";
import type { Signal } from "./signals.ts";

/** For a spec with no pinout: the signals that its bus implies. Their pin numbers are unknown. */
export function impliedPinout(bus: Bus, family: Geometry["family"]): Pin[] {
  const signals: Signal[] = ["VSS", "VDD", ...neededSignals(bus)];
  if (bus.kind === "parallel" || bus.kind === "pcf8574") signals.push("RW");
  if (bus.kind === "pcf8574" && bus.pins.e2 !== undefined) signals.push("E2");
  if (bus.kind === "spi" || bus.kind === "i8080") signals.push("CS");
  if (bus.kind === "i8080") signals.push("RD");
  if (family !== "character" && bus.kind !== "i2c") signals.push("RESET");
  return signals.map((signal) => ({ pin: "-", signal, label: signal }));
}
