/** What the backpacks have in common. A state is one setting of all the expander's pins. */
import type { Backpack, BackpackPins } from "../../dsl/buses/backpack.ts";
import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Context } from "../context.ts";
import type { BackpackPlan } from "../plan/bus.ts";
import type { BySignal, WirePace } from "./bus_compiler.ts";
import { type Pace, pacingOf } from "./pace.ts";

/** A nibble is latched with every second state. */
export const LATCH_STATES = 2;

/** A new RS and the two edges of E. */
export const NIBBLE_STATES = 3;

/** The pace of a stream of states, which idle ones slow down to the controller's. */
export function paddedPace(stateNs: number, unitNs: number): WirePace {
  const states = Math.max(LATCH_STATES, Math.ceil(unitNs / stateNs));
  return { gapNs: states * stateNs, streamed: true, padding: states - LATCH_STATES };
}

/** The states of an address and the longest run of data after it. */
export function statesOfRun({ padding }: Pace, longestRun: number): number {
  // Each unit is two pulses of two edges, and RS goes out alone before the address and the data.
  return (1 + longestRun) * (2 * LATCH_STATES + padding) + 2;
}

/** The bits of some pins. Those that are not wired have none. */
export function maskOf(...pins: (number | undefined)[]): number {
  return pins.reduce<number>((mask, pin) => pin === undefined ? mask : mask | 1 << pin, 0);
}

/** The bits of the backlight's pins. */
export function lightMask({ backlight, red, green, blue }: BackpackPins): number {
  return maskOf(backlight, red, green, blue);
}

/** The levels of the pins in `mask` that switch the backlight. */
export function lightLevels(pins: BackpackPins, mask: number): BackpackPlan["light"] {
  return pins.backlight_active === "low" ? { on: 0, off: mask } : { on: mask, off: 0 };
}

/** The plan for the port of eight pins that has the display's lines. */
export function planBackpack(
  { module }: Context,
  { pins }: Backpack,
  pace: Pace,
  stateNs: number,
): Omit<BackpackPlan, "summary" | "maxStates"> {
  const first = pins.e & ~7;
  const onPort = (mask: number): number => mask >> first & 0xFF;
  const mask = (pin: number | undefined): number => onPort(maskOf(pin));
  const { rs, rw, e, e2, db4, db5, db6, db7 } = pins;
  const lines = [db4, db5, db6, db7];
  const nibbles = Array.from(
    { length: 16 },
    (_, nibble) => onPort(maskOf(...lines.filter((_, bit) => nibble >> bit & 1))),
  );
  const backlight = onPort(lightMask(pins));
  return {
    ...pacingOf(pace),
    pins: { rs: mask(rs), rw: mask(rw), e: mask(e), e2: mask(e2), backlight },
    light: lightLevels(pins, backlight),
    parked: 0,
    nibbles,
    nibbleShift: lines.every((pin, bit) => pin === db4 + bit) ? db4 - first : undefined,
    padding: pace.padding,
    gapUs: Math.ceil((LATCH_STATES + pace.padding) * stateNs / 1000),
    reads: module.features.reads,
  };
}

/** Whether the expander switches the backlight. */
export function switchesBacklight({ pins }: Backpack): boolean {
  return lightMask(pins) !== 0;
}

/** What the wiring table connects the module's own pins to. */
export function backpackConnections({ module }: Context, { pins }: Backpack): BySignal {
  const { pinName } = kindOf(module.bus).expander!;
  const to = (pin: number | undefined, otherwise?: string): string | undefined =>
    pin === undefined ? otherwise : `backpack, ${pinName(pin)}`;
  const switches = [pins.backlight, pins.red, pins.green, pins.blue]
    .flatMap((pin) => pin === undefined ? [] : pinName(pin));
  const light = switches.length === 0 ? "" : `, switched by ${switches.join(", ")}`;
  return {
    VO: "backpack, contrast trimmer",
    RS: to(pins.rs),
    RW: to(pins.rw, "ground"),
    E: to(pins.e),
    E2: to(pins.e2),
    DB4: to(pins.db4),
    DB5: to(pins.db5),
    DB6: to(pins.db6),
    DB7: to(pins.db7),
    "LED+": `backpack, backlight${light}`,
    "LED-": `backpack, backlight${light}`,
  };
}
