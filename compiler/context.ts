import type { Controller } from "../dsl/controller/controller_schema.ts";
import type { Diagnostic } from "../dsl/diagnostic.ts";
import type { Module } from "../dsl/load_module.ts";

/** What every pass works on. A pass adds its findings to `diagnostics` and carries on. */
export interface Context {
  module: Module;
  controller: Controller;
  diagnostics: Diagnostic[];
}

/** Whether the host drives the controller's reset pin. */
export function hasReset({ module, controller }: Context): boolean {
  return controller.reset !== undefined && module.pinout.some((pin) => pin.signal === "RESET");
}
