/** The character workload on Arduino, beside other libraries. Memory includes the core. */
import type { Plan } from "../compiler/plan/plan.ts";
import { arduinoFiles } from "../targets/ports/arduino/arduino_files.ts";
import { replacedLibrary } from "../targets/ports/arduino/liquid_crystal_files.ts";
import type { Firmware } from "../testing/avr/build_firmware.ts";
import { buildSketch, sketchHead } from "../testing/avr/build_sketch.ts";
import { CHARACTER_HEADING, characterRow } from "./character.ts";
import workload from "./firmware/character.ino" with { type: "text" };
import { runWorkload, workloadRows } from "./run_workload.ts";
import { CHARACTER_WIRINGS } from "./wirings.ts";

/** Measured apart, at the typical oscillator, and only quoted. */
const PEERS: Record<string, [library: string, screenUs: number, flash: number][]> = {
  "4-bit parallel 16x2": [["LiquidCrystal", 9814, 1810], ["hd44780 1.3.2", 3235, 3404]],
  "RW1063 I2C 100 kHz 20x2": [["hd44780 1.3.2", 15156, 4150]],
  "RW1063 I2C 400 kHz 20x2": [["hd44780 1.3.2", 6079, 4150]],
  "PCF8574 100 kHz 16x2": [["LiquidCrystal_I2C", 52265, 3406], ["hd44780 1.3.2", 19198, 6212]],
};

/** How a sketch for each of the replaced libraries declares its display. */
const DECLARATIONS: Record<string, string> = {
  LiquidCrystal: "LiquidCrystal display(12, 11, 5, 4, 3, 2);",
  LiquidCrystal_I2C: "LiquidCrystal_I2C display(0x27, 16, 2);",
};

/** For each bus: the display's class, the one for existing sketches, and the peers. */
export function arduinoTable(): string[][] {
  const rows = CHARACTER_WIRINGS.flatMap(([name, spec]) => {
    const run = runWorkload(spec, "plain", buildDisplaySketch);
    const ours = [characterRow(name, "LcdDisplay", run)];
    if (replacedLibrary(run.plan) !== undefined) {
      const existing = runWorkload(spec, "plain", buildExistingSketch);
      ours.push(characterRow(name, "LcdLiquidCrystal", existing));
    }
    // A peer sends every cell each time.
    const peers = (PEERS[name] ?? []).map(([library, screenUs, flash]) =>
      [name, library, "", screenUs, "", screenUs, flash, ""].map(String)
    );
    return [...ours, ...peers];
  });
  return [CHARACTER_HEADING.with(1, "class or library"), ...rows];
}

function buildDisplaySketch(plan: Plan): Firmware {
  const library = arduinoFiles(plan);
  return buildSketch(sketchHead(library) + definitions(plan, "") + workload, library);
}

function buildExistingSketch(plan: Plan): Firmware {
  const head = `#include <lcd_liquid_crystal.h>\n${DECLARATIONS[replacedLibrary(plan)!]}\n`;
  return buildSketch(head + definitions(plan, "COLUMNS, 2") + workload, arduinoFiles(plan));
}

function definitions({ family }: Plan, size: string): string {
  const columns = family.kind === "character" ? family.columns : 0;
  const [top, bottom] = workloadRows(columns);
  const macros = { COLUMNS: columns, SIZE: size, TOP_ROW: `"${top}"`, BOTTOM_ROW: `"${bottom}"` };
  return Object.entries(macros).map(([name, value]) => `#define ${name} ${value}\n`).join("");
}
