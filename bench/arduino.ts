/** The character workload through the Arduino class. Flash and RAM include the Arduino core. */
import type { Plan } from "../compiler/plan/plan.ts";
import { arduinoFiles } from "../targets/ports/arduino/arduino_files.ts";
import type { Firmware } from "../testing/avr/build_firmware.ts";
import { buildSketch, sketchHead } from "../testing/avr/build_sketch.ts";
import { characterRow } from "./character.ts";
import workload from "./firmware/character.ino" with { type: "text" };
import { runWorkload, workloadRows } from "./run_workload.ts";
import { CHARACTER_WIRINGS } from "./wirings.ts";

/** A row under `CHARACTER_HEADING` for each bus. */
export function arduinoRows(): string[][] {
  return CHARACTER_WIRINGS.map(([name, spec]) =>
    characterRow(name, "arduino", runWorkload(spec, "plain", buildWorkloadSketch))
  );
}

function buildWorkloadSketch(plan: Plan): Firmware {
  const library = arduinoFiles(plan);
  const [top, bottom] = workloadRows(plan.family.kind === "character" ? plan.family.columns : 0);
  const rows = `#define TOP_ROW "${top}"\n#define BOTTOM_ROW "${bottom}"\n`;
  return buildSketch(sketchHead(library) + rows + workload, library);
}
