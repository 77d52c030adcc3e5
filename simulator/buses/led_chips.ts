/** The chips of RGB backlights, which share the I2C bus with a display. */
import type { LedChip } from "../../dsl/buses/led_chip.ts";
import type { Citation } from "../../dsl/citation.ts";
import { hex } from "../../dsl/figures.ts";
import type { Minimum, Monitor } from "../monitor/monitor.ts";
import { type Setup, sideStart } from "../setup.ts";
import type { WireEvent } from "../wire_event.ts";
import type { Bus, Wiring } from "./bus.ts";

interface Model {
  /** Takes a byte of a write. `index` counts from 0 in each transaction. */
  take(value: number, index: number): void;
  /** How bright an output is, to 255. */
  level(output: number): number;
}

const FULL = 0xFF;

function checkRegister(
  monitor: Monitor,
  source: Citation,
  register: number,
  count: number,
): boolean {
  const expected = "a register of the backlight's chip";
  monitor.check({ rule: "bus-framing", expected, source }, register >= count && hex(register));
  return register < count;
}

function pca9632(monitor: Monitor, setup: Setup): Model {
  const source: Citation = { standing: "chip", text: "NXP PCA9632, Rev. 5, pp.10-11" };
  const [MODE1, MODE2, PWM0, PWM3, GRPPWM, GRPFREQ, LEDOUT, COUNT] = [0, 1, 2, 5, 6, 7, 8, 13];
  const [SLEEP, INVRT, INCREMENTS, LEVELS_ONLY] = [0x10, 0x10, 0b100, 0b101];
  const expected = "from the end of the LED chip's sleep to a level";
  const startUp: Minimum = { rule: "instruction-gap", ns: 500_000, expected, source };
  const values = {
    fresh: [SLEEP, 0, 0, 0, 0, 0, FULL, 0, 0],
    disturbed: [SLEEP, INVRT, 0x40, 0x80, 0xC0, 0, 0x20, 0, 0xFF],
    working: [0, 0, FULL, FULL, FULL, FULL, FULL, 0, 0xFF],
  }[sideStart(setup)];
  let [pointer, mode, wokenNs] = [0, 0, -Infinity];
  return {
    take(value: number, index: number): void {
      if (index === 0) return void ([pointer, mode] = [value & 0x1F, value >> 5]);
      if (!checkRegister(monitor, source, pointer, COUNT)) return;
      if (pointer === MODE1 && values[MODE1]! & ~value & SLEEP) wokenNs = monitor.nowNs;
      if (pointer >= PWM0 && pointer <= GRPFREQ) monitor.atLeast(startUp, monitor.nowNs - wokenNs);
      values[pointer] = value;
      if (mode === LEVELS_ONLY && pointer === PWM3) pointer = PWM0;
      else if (mode & INCREMENTS) pointer = (pointer + 1) % COUNT;
    },
    level(output: number): number {
      if (values[MODE1]! & SLEEP) return 0;
      const own = values[PWM0 + output]!;
      // A group that blinks is shown at its mean brightness.
      const level = [
        0,
        FULL,
        own,
        own * values[GRPPWM]! / FULL,
      ][values[LEDOUT]! >> 2 * output & 3]!;
      return values[MODE2]! & INVRT ? FULL - level : level;
    },
  };
}

function sgm31323(monitor: Monitor, setup: Setup): Model {
  const text = "Seeed's library, and drivers for the KTD2026, which has the same registers";
  const source: Citation = { standing: "reconstructed", text };
  const [CONTROL, FIRST_DUTY, SWITCHES, CURRENT0, COUNT] = [0, 2, 4, 6, 9];
  const [RESET, STEPS] = [0b111, 192];
  const expected = "from the LED chip's reset to a write";
  const recovery: Minimum = { rule: "instruction-gap", ns: 200_000, expected, source };
  const fresh = new Array<number>(COUNT).fill(0);
  let values = {
    fresh: [...fresh],
    disturbed: [0, 6, 0x7F, 0x20, 0x3A, 0, 0x10, 0x40, 0x80],
    working: [0, 0, 0, 0, 0x15, 0, FULL, FULL, FULL],
  }[sideStart(setup)];
  let [pointer, resetNs] = [0, -Infinity];
  return {
    take(value: number, index: number): void {
      // Each value follows the address of its register.
      if (index % 2 === 0) return void (pointer = value);
      monitor.atLeast(recovery, monitor.nowNs - resetNs);
      if (!checkRegister(monitor, source, pointer, COUNT)) return;
      values[pointer] = value;
      if (pointer === CONTROL && (value & RESET) === RESET) {
        [values, resetNs] = [[...fresh], monitor.nowNs];
      }
    },
    level(output: number): number {
      // The least current is one step, so only its switch puts an output out.
      const current = Math.min(values[CURRENT0 + output]! + 1, STEPS) / STEPS;
      const duties = [0, FULL, values[FIRST_DUTY]!, values[FIRST_DUTY + 1]!];
      return current * duties[values[SWITCHES]! >> 2 * output & 3]!;
    },
  };
}

const MODELS: Record<LedChip["chip"], typeof pca9632> = { pca9632, sgm31323 };

/** The display's bus, with an LED chip that takes the transactions to its own address. */
export function withLedChip(display: Bus, led: LedChip, wiring: Wiring): Bus {
  const model = MODELS[led.chip](wiring.chips[0].parts.monitor, wiring.setup);
  /** The bytes so far of a write to the chip. */
  let count: number | undefined;
  let isCalled = false;
  return {
    feed(event: WireEvent): void {
      if (event.kind === "i2c_start") {
        isCalled = event.address === led.address;
        count = isCalled && !event.read ? 0 : undefined;
      }
      if (!isCalled) return display.feed(event);
      if (event.kind !== "i2c_byte" || count === undefined) return;
      model.take(event.value, count++);
      wiring.setBacklightColor(led.outputs.map((output) => Math.round(model.level(output))));
    },
    excuse: () => display.excuse?.(),
  };
}
