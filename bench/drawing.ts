/** Drawing on a colour and a monochrome display, in C and on Arduino, beside other libraries. */
import assert from "node:assert/strict";
import { compile } from "../compiler/compile.ts";
import type { Plan } from "../compiler/plan/plan.ts";
import { loadModule } from "../dsl/load_module.ts";
import { arduinoFiles } from "../targets/ports/arduino/arduino_files.ts";
import { avrFiles } from "../targets/ports/avr/avr_files.ts";
import { buildFirmware, type Firmware } from "../testing/avr/build_firmware.ts";
import { buildSketch, sketchHead } from "../testing/avr/build_sketch.ts";
import type { Phase } from "../testing/avr/run_firmware.ts";
import { markedPixels } from "../testing/simulation/glass.ts";
import { sourceOf, valueOf } from "../testing/specs/specs.ts";
import type { Drawing } from "./drawings.ts";
import arduinoCalls from "./firmware/drawing/arduino_calls.h" with { type: "text" };
import cCalls from "./firmware/drawing/c_calls.h" with { type: "text" };
import { PICTURE_KEYS, pictureArrays, pictureFiles } from "./pictures.ts";
import { type Run, runWorkload } from "./run_workload.ts";

/** The mark of a phase that has a row. */
const TIMED = 1;

/** A row for each work, and two for memory. It throws unless both ports drew what they should. */
export function drawingTable(drawing: Drawing): string[][] {
  const { spec, peers, works, flash, ram } = drawing;
  const runs = [buildForAvr, buildForArduino].map((build) =>
    runWorkload(spec, "avr", (plan) => build(plan, drawing))
  );
  const timed = runs.map(({ phases }) => phases.filter(({ mark }) => mark === TIMED));
  const rows = works.map(({ name, lit, figures }, at) => {
    const phases = timed.map((each) => each[at] ?? assert.fail(`${name}: it was not reached`));
    checkPictures(name, phases, lit);
    return [name, ...phases.map(({ ns }) => milliseconds(ns)), ...figures];
  });
  return [
    ["work, ms", "avr", "arduino", "limit", ...peers],
    ...rows,
    ["flash B", ...runs.map(({ firmware }) => String(firmware.image.length)), "", ...flash],
    ["RAM with stack, B", ...runs.map((run) => String(ramOf(run))), "", ...ram],
  ];
}

function buildForAvr(plan: Plan, { spec, work, hasPictures }: Drawing): Firmware {
  const driver = avrFiles(hasPictures ? planWithPictures(spec) : plan);
  return buildFirmware([...driver, { path: "main.c", content: cCalls + work }]);
}

function planWithPictures(id: string): Plan {
  const { reference, files } = sourceOf(`extends: ${id}\n${PICTURE_KEYS}`, pictureFiles());
  return valueOf(compile(valueOf(loadModule(reference, files)), { name: "lcd" }));
}

function buildForArduino(plan: Plan, { work, hasPictures }: Drawing): Firmware {
  const library = arduinoFiles(plan);
  const arrays = hasPictures ? pictureArrays() : "";
  return buildSketch(sketchHead(library) + arrays + arduinoCalls + work, library);
}

function checkPictures(name: string, phases: Phase[], [least, most = least]: number[]): void {
  const [first = [], second] = phases.map(({ glass }) => markedPixels(glass));
  assert.deepEqual(first, second, `${name}: the ports drew different pictures`);
  assert.ok(first.length >= least! && first.length <= most!, `${name}: ${first.length} are lit`);
}

function ramOf({ firmware, phases }: Run): number {
  return firmware.ram + Math.max(...phases.map(({ stack }) => stack));
}

function milliseconds(ns: number): string {
  return (ns / 1e6).toFixed(ns < 10e6 ? 2 : 1);
}
