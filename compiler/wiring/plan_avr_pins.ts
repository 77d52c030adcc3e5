import type { Signal } from "../../dsl/buses/signals.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import { type Context, hasReset } from "../context.ts";

/** The pin of each signal that `--port avr` drives: the spec's, or a default for an ATmega328P. */
export function planAvrPins(context: Context, hasBacklightPin: boolean): Record<string, string> {
  const { module, diagnostics } = context;
  const chosen = module.ports?.avr?.pins ?? {};
  const defaults = compilerOf(module.bus).avrPins?.(context, module.bus) ?? {};
  if (hasReset(context)) defaults.RESET ??= "PB0";
  if (context.controller.family === "epaper") defaults.BUSY ??= "PD7";
  if (hasBacklightPin) defaults.BACKLIGHT ??= "PD6";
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
