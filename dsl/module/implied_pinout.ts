import { type Bus, kindOf } from "../buses/bus_schema.ts";
import type { Signal } from "../buses/signals.ts";
import type { Controller } from "../controller/controller_schema.ts";
import type { Pin } from "./pinout_schema.ts";

/** For a spec with no pinout: the signals that its bus implies. Their pin numbers are unknown. */
export function impliedPinout(bus: Bus, controller: Controller): Pin[] {
  const { family } = controller;
  const kind = kindOf(bus);
  const signals: Signal[] = [
    "VSS",
    "VDD",
    ...kind.signals(bus),
    ...kind.usualSignals(bus, controller),
  ];
  if (family !== "character" && kind.chipInterface !== "i2c") signals.push("RESET");
  if (family === "epaper") signals.push("BUSY");
  return signals.map((signal) => ({ pin: "-", signal, label: signal }));
}
