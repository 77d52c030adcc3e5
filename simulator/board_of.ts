import type { Module } from "../dsl/load_module.ts";
import type { Board, BoardBus } from "./setup.ts";

function busOf({ bus }: Module): BoardBus {
  switch (bus.kind) {
    case "parallel":
      return { kind: bus.kind, width: bus.width };
    case "i8080":
      return { kind: bus.kind, width: bus.width };
    case "spi":
      return { kind: bus.kind, clockHz: bus.clock, mode: bus.mode };
  }
  const i2c = { address: bus.address, clockHz: bus.clock, maxTransfer: bus.max_transfer };
  if (bus.kind === "i2c") return { kind: bus.kind, ...i2c };
  const { rs, rw, e, e2, backlight, db4, db5, db6, db7, backlight_active } = bus.pins;
  return {
    kind: bus.kind,
    ...i2c,
    pins: { rs, rw, e, e2, backlight, data: [db4, db5, db6, db7] },
    backlightActiveLow: backlight_active === "low",
  };
}

/** The hardware that a module spec describes, without anything that it says of the driver. */
export function boardOf(module: Module): Board {
  const { supply, geometry, chips, pinout, features } = module;
  return {
    supply,
    geometry: geometry.family === "character"
      ? { width: geometry.columns, height: geometry.rows, split: geometry.split }
      : geometry,
    bus: busOf(module),
    chips,
    hasReset: pinout.some(({ signal }) => signal === "RESET"),
    hasBacklightPin: features.backlight,
  };
}
