import type { Glass } from "../../simulator/glass.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { attachModule, type Pins } from "./attach_module.ts";
import type { Firmware } from "./build_firmware.ts";
import { Atmega } from "./chip.ts";

const GPIOR0 = 0x3e;
const STOP = 255;

/** The stretch of a run up to a write to GPIOR0. */
export interface Phase {
  /** The value written. */
  mark: number;
  ns: number;
  glass: Glass;
  /** The most bytes that the stack has held since the start of the run. */
  stack: number;
}

/** A module and the pins that it is on. */
export interface Attachment {
  simulator: Simulator;
  pins: Pins;
}

/**
 * Runs a firmware cycle by cycle, until it writes 255 to GPIOR0 or `limitMs` of its own time have
 * passed. `onMark` is called at each other write there, after the phase is recorded.
 */
export function runFirmware(
  firmware: Firmware,
  { simulator, pins }: Attachment,
  { limitMs = 5000, onMark }: { limitMs?: number; onMark?: (mark: number) => void } = {},
): Phase[] {
  const chip = new Atmega(firmware.image);
  attachModule(chip, simulator, pins);
  const phases: Phase[] = [];
  let startNs = 0;
  let endNs = limitMs * 1e6;
  chip.cpu.writeHooks[GPIOR0] = (mark) => {
    if (mark === STOP) endNs = 0;
    else {
      phases.push({
        mark,
        ns: chip.nowNs - startNs,
        glass: simulator.glass(),
        stack: chip.deepestStack,
      });
      onMark?.(mark);
    }
    startNs = chip.nowNs;
    return true;
  };
  while (chip.nowNs < endNs) chip.step();
  return phases;
}
