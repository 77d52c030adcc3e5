/** Runs Arduino sketches on a simulated Uno, wired to a simulated module. */
import assert from "node:assert/strict";
import type { Glass } from "../../simulator/glass.ts";
import { arduinoFiles } from "../../targets/ports/arduino/arduino_files.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { slowSimulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";
import type { Pins } from "./attach_module.ts";
import type { Firmware } from "./build_firmware.ts";
import { buildSketch, sketchHead } from "./build_sketch.ts";
import { type Phase, runFirmware } from "./run_firmware.ts";

const END = 254;

/** In place of the core's `main`: one pass of `loop`, a last mark, and the end of the run. */
const MAIN = `
int main() {
  init();
  setup();
  loop();
  GPIOR0 = ${END};
  GPIOR0 = 255;
}`;

/** What a sketch did. */
export interface SketchRun {
  /** One for each value that the sketch wrote to GPIOR0. */
  phases: Phase[];
  /** Those values. */
  marks: number[];
  /** At the end. */
  glass: Glass;
}

/** The Arduino library of a spec. */
export function libraryOf(spec: string, name = "lcd"): GeneratedFile[] {
  return arduinoFiles(planOf(spec, name));
}

/** Builds a sketch so that it stops after one pass of `loop`. */
export function buildOnePass(sketch: string, libraries: GeneratedFile[]): Firmware {
  return buildSketch(sketch + MAIN, libraries);
}

/**
 * Runs such a firmware against a spec's module with a slow oscillator, on the example sketch's pins
 * unless `pins` moves some. It must finish, and break no rule of the datasheet.
 */
export function runSketch(firmware: Firmware, spec: string, pins: Pins = {}): SketchRun {
  const simulator = slowSimulatorOf(spec, { historyLimit: 0 });
  const phases = runFirmware(firmware, { simulator, pins: { ...planOf(spec).avrPins, ...pins } });
  const last = phases.pop();
  assert.ok(last?.mark === END, "the sketch did not finish");
  // A sketch may address other devices on the bus, which the simulator takes for a mistake.
  assert.deepEqual(simulator.violations.filter(({ rule }) => rule !== "bus-address"), []);
  return { phases, marks: phases.map((phase) => phase.mark), glass: last.glass };
}

/** Runs statements on the example sketch's `display`. `top` goes before the functions. */
export function runStatements(spec: string, statements: string, top = ""): SketchRun {
  const library = libraryOf(spec);
  const sketch = `${sketchHead(library)}${top}\nvoid setup() {${statements}}\nvoid loop() {}`;
  return runSketch(buildOnePass(sketch, library), spec);
}
