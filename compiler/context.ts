import { kindOf } from "../dsl/buses/bus_schema.ts";
import type { Signal } from "../dsl/buses/signals.ts";
import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Diagnostic } from "../dsl/diagnostic.ts";
import type { Module } from "../dsl/load_module.ts";

/** What every pass works on. A pass adds its findings to `diagnostics` and carries on. */
export interface Context {
  module: Module;
  controller: Controller;
  diagnostics: Diagnostic[];
}

/** Whether the module's connector has a signal. */
export function isWired({ module }: Context, signal: Signal): boolean {
  return module.pinout.some((pin) => pin.signal === signal);
}

/** Whether the host drives the controller's reset pin. */
export function hasReset(context: Context): boolean {
  return context.controller.reset !== undefined && isWired(context, "RESET");
}

/** Whether the host drives a chip select, on the module or on its backpack. */
export function hasChipSelect(context: Context): boolean {
  const { expander } = kindOf(context.module.bus);
  return isWired(context, "CS") || (expander?.signals.includes("CS") ?? false);
}
