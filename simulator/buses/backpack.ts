/** What lies between a backpack's expander and the controller. */
import type { Backpack } from "../../dsl/buses/backpack.ts";
import type { BackpackWiring } from "../setup.ts";
import type { ParallelPins } from "../wire_event.ts";
import type { Wiring } from "./bus.ts";
import { SharedParallelBus } from "./parallel.ts";

/** The wiring that a spec's `pins` describe. */
export function backpackWiring({ pins }: Backpack): BackpackWiring {
  const { rs, rw, e, e2, backlight, red, green, blue, db4, db5, db6, db7 } = pins;
  const colors = red === undefined ? undefined : [red, green!, blue!];
  return {
    pins: { rs, rw, e, e2, backlight, ...colors && { colors }, data: [db4, db5, db6, db7] },
    backlightActiveLow: pins.backlight_active === "low",
  };
}

/** Whether the expander switches the backlight. */
export function hasLight({ pins }: BackpackWiring): boolean {
  return pins.backlight !== undefined || pins.colors !== undefined;
}

/** The module and the backlight, as an expander's pins drive them. */
export class BackpackLines {
  readonly module: SharedParallelBus;
  readonly #backpack: BackpackWiring;
  readonly #wiring: Wiring;

  /** `startsHigh`: every line is high until the first call of `drive`. */
  constructor(backpack: BackpackWiring, wiring: Wiring, startsHigh: boolean) {
    this.module = new SharedParallelBus(
      wiring.chips,
      4,
      wiring.setup.stuckBusy ?? false,
      startsHigh,
    );
    this.#backpack = backpack;
    this.#wiring = wiring;
  }

  /**
   * Sets the pins. One that is `released` is not driven: the controller's pull-ups then hold RS, R/W
   * and the data high, E makes no pulse, and a light is off.
   */
  drive(levels: number, released = 0): void {
    const { pins, backlightActiveLow } = this.#backpack;
    const { chips, setup, setBacklight, setBacklightColor } = this.#wiring;
    const has = (bits: number, pin?: number): boolean =>
      pin !== undefined && (bits >> pin & 1) === 1;
    const [pulledUp, driven] = [levels | released, levels & ~released];
    const nibble = pins.data.reduce((sum, pin, bit) => sum | Number(has(pulledUp, pin)) << bit, 0);
    const event: ParallelPins = {
      kind: "parallel",
      timeNs: chips[0].parts.monitor.nowNs,
      rs: has(pulledUp, pins.rs),
      rw: has(pulledUp, pins.rw),
      e: has(driven, pins.e),
      e2: has(driven, pins.e2),
      data: pins.data.every((pin) => has(released, pin)) ? undefined : nibble,
    };
    if (setup.behindBackpack) setup.behindBackpack(event, (passed) => this.module.feed(passed));
    else this.module.feed(event);
    const lit = (backlightActiveLow ? ~levels : levels) & ~released;
    if (pins.colors) setBacklightColor(pins.colors.map((pin) => has(lit, pin) ? 0xFF : 0));
    else if (pins.backlight !== undefined) setBacklight(has(lit, pins.backlight));
  }
}
