import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Signal } from "../../dsl/buses/signals.ts";
import type { Module } from "../../dsl/load_module.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import { type Context, hasReset, isWired } from "../context.ts";

/** A logic pin, with the name that the wiring table gives it. */
export interface LogicPin {
  signal: Signal;
  label: string;
}

/** The pins that a host may drive. The backlight's is left out, as it is no input of the chip. */
export function hostPins(module: Module): LogicPin[] {
  const { bus, pinout } = module;
  const context: Context = { module, controller: module.controller.value, diagnostics: [] };
  const connections = compilerOf(bus).connections(context, bus);
  const pins: LogicPin[] = pinout.filter(({ signal }) => {
    if (signal === "RESET") return hasReset(context);
    // A port may hold RD high with a pin.
    const connection = connections[signal];
    return connection !== undefined && (signal === "RD" || /\bhost\b/.test(connection));
  });
  const { expander } = kindOf(bus);
  if (!expander || isWired(context, "SDA")) return pins;
  return [...expander.signals.map((signal) => ({ signal, label: signal })), ...pins];
}

/** Pins in words, with the data lines as one range: "RS, E and DB4 to DB7". */
export function listPins(pins: LogicPin[]): string {
  const lineOf = ({ signal }: LogicPin): number => Number(/^DB(\d+)$/.exec(signal)?.[1] ?? -1);
  const lines = pins.filter((pin) => lineOf(pin) >= 0).sort((a, b) => lineOf(a) - lineOf(b));
  const names = pins.filter((pin) => lineOf(pin) < 0).map(({ label }) => label);
  if (lines.length > 0) names.push(`${lines[0]!.label} to ${lines.at(-1)!.label}`);
  return names.join(", ").replace(/, (?!.*, )/, " and ");
}
