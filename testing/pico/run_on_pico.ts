import assert from "node:assert/strict";
import type { Glass } from "../../simulator/glass.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { picoFiles } from "../../targets/ports/pico/pico_files.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { contentOf } from "../drivers/generated_files.ts";
import { hasTool } from "../host/tools.ts";
import { slowSimulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";
import { Board, type Wiring, wiringIn } from "./board.ts";
import { buildFirmware } from "./build_firmware.ts";
import { MARK_MACRO } from "./chip.ts";

/** The options of a test that builds a firmware. */
export const NEEDS_ARM_GCC: { ignore: boolean } = { ignore: !hasTool("arm-none-eabi-gcc") };

/** The same with CMake. */
export const NEEDS_CMAKE: { ignore: boolean } = {
  ignore: NEEDS_ARM_GCC.ignore || !hasTool("cmake"),
};

const END = 0x7fffffff;
const LIMIT_MS = 3000;

/** One display of a program. For the name `lcd`, the program has `lcd`, `lcd_port` and `lcd_wiring`. */
export interface Display {
  spec: string;
  name?: string;
  /** Changes to the first program's pins. `undefined` is a pin that is not wired. */
  pins?: Partial<Wiring>;
  /** What is at the end of the wires, if not the spec's module. `null` is nothing. */
  simulator?: Simulator | null;
}

/** What else a run may have. */
export interface RunOptions {
  flags?: string[];
  /** Called at each `MARK`, and with none before the start. */
  onMark?(board: Board, mark?: number): void;
}

/** What a run leaves: the value of each `MARK`, and the glass of each display that is there. */
export interface Run {
  marks: number[];
  glasses: Glass[];
  board: Board;
}

/**
 * Runs `body` as a program's `main`, in which `START(lcd)` opens a port and starts its display. The
 * program must end, and break no rule of a datasheet.
 */
export function runOnPico(displays: Display[], body: string, options: RunOptions = {}): Run {
  const parts = displays.map(partOf);
  const content = `#include "hardware/clocks.h"
    #include "hardware/dma.h"
    #include "hardware/i2c.h"
    #include "hardware/spi.h"
    #include "pico/stdlib.h"
    ${MARK_MACRO}
    #define OPEN(name) name##_pico_open(&name##_port, &name##_wiring)
    #define START(name) (OPEN(name), name##_init(&name, &name##_port))
    ${parts.map(({ declarations }) => declarations).join("\n")}
    int main(void) { ${body} MARK(${END}); for (;;) {} }\n`;
  const files = [...parts.flatMap(({ files }) => files), { path: "main.c", content }];
  const board = new Board(buildFirmware(files, options.flags));
  for (const { wiring, simulator } of parts) board.connect(wiring, simulator);

  const marks: number[] = [];
  board.chip.onMark = (mark) => {
    if (mark === END) return board.chip.stop();
    marks.push(mark);
    options.onMark?.(board, mark);
  };
  options.onMark?.(board);
  assert.ok(board.chip.run(LIMIT_MS), "the program hangs");
  const simulators = parts.flatMap(({ simulator }) => simulator ?? []);
  for (const { violations } of simulators) assert.deepEqual(violations, []);
  return { marks, glasses: simulators.map((simulator) => simulator.glass()), board };
}

interface Part {
  files: GeneratedFile[];
  declarations: string;
  wiring: Wiring;
  simulator?: Simulator;
}

function partOf({ spec, name = "lcd", pins, simulator }: Display): Part {
  const files = picoFiles(planOf(spec, name));
  const program = contentOf(files, "main.c");
  const unwired = [...program.matchAll(/\.(\w+) = \w+_NO_PIN/g)].map(([, field]) => [field]);
  const all = Object.entries({ ...Object.fromEntries(unwired), ...wiringIn(program), ...pins });
  const fields = all.map(([field, pin]) => {
    const value = Array.isArray(pin) ? `{${pin}}` : pin ?? `${name.toUpperCase()}_PICO_NO_PIN`;
    return `.${field} = ${value}`;
  });
  return {
    files: files.filter(({ path }) => path.startsWith(name)),
    declarations: `#include "${name}_pico.h"
      ${name}_t ${name};
      ${name}_pico_t ${name}_port;
      ${name}_pico_wiring_t ${name}_wiring = {${fields.join(", ")}};`,
    wiring: Object.fromEntries(all.filter(([, pin]) => pin !== undefined)) as Wiring,
    simulator: simulator === undefined ? slowSimulatorOf(spec) : simulator ?? undefined,
  };
}
