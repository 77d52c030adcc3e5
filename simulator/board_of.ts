import type { Module } from "../dsl/load_module.ts";
import { lightsWhenLow } from "../dsl/module/pinout_schema.ts";
import { frontEndOf } from "./buses/front_end_of.ts";
import type { Board } from "./setup.ts";

/** The hardware that a module spec describes, without anything that it says of the driver. */
export function boardOf(module: Module): Board {
  const { supply, geometry, chips, pinout, features } = module;
  return {
    supply,
    geometry: geometry.family === "character"
      ? { width: geometry.columns, height: geometry.rows, split: geometry.split }
      : geometry,
    bus: frontEndOf(module.bus).boardBus(module.bus),
    chips,
    hasReset: pinout.some(({ signal }) => signal === "RESET"),
    hasBacklightPin: features.backlight,
    ...geometry.family === "epaper" && { hasBusyPin: true },
    lightsWhenLow: lightsWhenLow(pinout),
    ownKeys: Object.keys(geometry).filter((key) => module.isOwn(["geometry", key])),
    panelSupply: module.panel_supply,
    lightsAnyway: module.waivers.some(({ rule }) => rule === "display-lit"),
  };
}
