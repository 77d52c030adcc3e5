/** Measures generated MicroPython drivers in real MicroPython, built for WebAssembly. */
import process from "node:process";
import type { Plan } from "../compiler/plan/plan.ts";
import { compileMpy } from "../targets/micropython/compile_mpy.ts";
import { driverSource } from "../targets/micropython/driver_source.ts";
import { firstProgram } from "../targets/micropython/first_program.ts";
import { importHeap } from "../testing/drivers/import_heap.ts";
import { startPython } from "../testing/drivers/start_python.ts";
import { simulatorOf } from "../testing/simulation/simulator_of.ts";
import { planOf } from "../testing/specs/specs.ts";
import { CHARACTER_WIRINGS, PIXEL_WIRINGS, type Wiring } from "./wirings.ts";

/** One workload on one wiring. */
export interface MicroPythonRow {
  wiring: string;
  workload: string;
  /** Bus time and waits of one run, on the simulator's clock. */
  wireUs: number;
  /** The interpreter's own CPU time for one run on this machine, with pins and buses that do nothing. */
  interpreterUs: number;
  /** In one run, once warm. */
  allocatedBytes: number;
  /** The whole driver, after `mpy-cross`. */
  mpyBytes: number;
  /** What importing that allocates, and what a collection then leaves. */
  importBytes: number;
  keptBytes: number;
}

/** Python statements. `turn` is 0 and 1 by turns, so that each run changes what the last one drew. */
type Workload = [name: string, statements: string[]];

const WIRINGS = [...CHARACTER_WIRINGS, ...PIXEL_WIRINGS];

const TEXT = '"jumps over lazy dogs" if turn else "The quick brown fox "';
const SHORT_TEXT = '"jumps over lazy " if turn else "The quick brown "';

/** A timed batch lasts about this long, and the quickest of a few counts. */
const BATCH_MS = 40;
const BATCHES = 3;

/** Measures every workload of each wiring's family. */
export async function measureMicroPython(wirings: Wiring[] = WIRINGS): Promise<MicroPythonRow[]> {
  const rows: MicroPythonRow[] = [];
  const drivers = [];
  // These come first, as each spoils the interpreter that the workloads share.
  for (const [wiring, spec] of wirings) {
    const plan = planOf(spec);
    const mpy = compileMpy("lcd.py", driverSource(plan));
    const { allocated: importBytes, kept: keptBytes } = await importHeap(mpy);
    drivers.push({ wiring, spec, plan, mpyBytes: mpy.length, importBytes, keptBytes });
  }
  for (const { spec, plan, ...driver } of drivers) {
    for (const [workload, statements] of workloadsOf(plan)) {
      const program = programOf(plan, statements);
      const wireUs = await wireTime(spec, plan, program);
      rows.push({ ...driver, workload, wireUs, ...await interpreterCost(plan, program) });
    }
  }
  return rows;
}

function workloadsOf({ family }: Plan): Workload[] {
  switch (family.kind) {
    case "character": {
      const printing = (text: (turn: number, row: number) => string): string[] =>
        [...Array(family.rows).keys()].flatMap((row) => [
          `display.set_cursor(0, ${row})`,
          `display.print("${text(1, row)}" if turn else "${text(0, row)}")`,
        ]);
      const oneCell = (turn: number, row: number): string =>
        "a".repeat(family.columns >> 1).concat(row === 1 ? String(turn) : "")
          .padEnd(family.columns, "a");
      return [
        ["full screen", printing((turn) => String(turn).repeat(family.columns))],
        ["one cell changed", printing(oneCell)],
      ];
    }
    case "color":
      return [
        ["full fill", ["display.fill(0x1234 + turn)"]],
        ["16x16 blit", ["display.blit(8 + turn, 8 + turn, 16, 16, pixels)"]],
        ["one pixel", ["display.draw_pixel(1 + turn, 2 + turn, 0x07E0)"]],
        ["full blit", ["display.blit(0, 0, display.width, display.height, pixels)"]],
        ["full blit, big-endian", [
          "display.blit(0, 0, display.width, display.height, pixels, True)",
        ]],
        ["200 characters, opaque", [
          times(10, `display.draw_label(0, 8 * at, ${TEXT}, 0xFFFF, 0)`),
        ]],
        ["50 double-size digits", [
          times(5, 'display.draw_label(0, 16 * at, "0123456789", 1, 0, 2)'),
        ]],
        ["20 lines", [times(20, "display.draw_line(0, 8 * at, 127, 159 - 8 * at, 0x07E0)")]],
      ];
    case "epaper":
    case "grey":
    case "monochrome":
      return [
        ["full frame", ["display.fill(turn)", "display.show()"]],
        ["one pixel changed", ["display.draw_pixel(21, 10, turn)", "display.show()"]],
        ["128 characters and show", [
          "display.fill(0)",
          times(8, `display.draw_text(0, 8 * at, ${SHORT_TEXT}, 1)`),
          "display.show()",
        ]],
        ["20 lines, no show", [times(20, "display.draw_line(0, 3 * at, 127, 63 - 3 * at, turn)")]],
      ];
  }
}

function times(count: number, statement: string): string {
  return `for at in range(${count}): ${statement}`;
}

/** Starts the display, defines `repeat(count)`, and warms it up. */
function programOf(plan: Plan, statements: string[]): string {
  const atFullClock = firstProgram(plan).replace(", baudrate=BAUDRATE", "");
  return `${atFullClock}
pixels = bytearray(${plan.family.kind === "color" ? 2 * plan.family.width * plan.family.height : 0})
def repeat(count):
    for run in range(count):
        turn = run & 1
        ${statements.join("\n        ")}
repeat(2)`;
}

async function wireTime(spec: string, plan: Plan, program: string): Promise<number> {
  const simulator = simulatorOf(spec);
  const python = await startPython(plan, simulator);
  python(program);
  const start = simulator.nowNs;
  python("repeat(1)");
  const [violation] = simulator.violations;
  if (violation) throw new Error(`${plan.id} breaks the rule ${violation.rule}`);
  return (simulator.nowNs - start) / 1000;
}

async function interpreterCost(
  plan: Plan,
  program: string,
): Promise<Pick<MicroPythonRow, "interpreterUs" | "allocatedBytes">> {
  const python = await startPython(plan);
  python(program);
  const [allocated] = python(`
def measure():
    before = bytes_in_use()
    repeat(2)
    return bytes_in_use() - before
print(measure() // 2)`);
  const millisecondsFor = (count: number): number => {
    const start = process.cpuUsage();
    python(`repeat(${count})`);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  };
  let count = 2;
  while (millisecondsFor(count) < BATCH_MS) count *= 2;
  const quickest = Math.min(...Array.from({ length: BATCHES }, () => millisecondsFor(count)));
  return { interpreterUs: 1000 * quickest / count, allocatedBytes: Number(allocated) };
}
