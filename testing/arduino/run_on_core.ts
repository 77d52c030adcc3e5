/** Builds sketches with the host's compiler, and runs them on a double of an Arduino core. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Glass } from "../../simulator/glass.ts";
import type { Setup } from "../../simulator/setup.ts";
import { pinsOf } from "../../targets/ports/arduino/pins_of.ts";
import { WARNINGS } from "../../verify/runners/host_compiler.ts";
import { sketchHead } from "../avr/build_sketch.ts";
import { libraryOf } from "../avr/run_sketch.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";
import type { Pins } from "../simulation/attach_pins.ts";
import { slowSimulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";
import { Board } from "./board.ts";
import { type CoreName, CORES } from "./cores.ts";

const CORE_FOLDER = fileURLToPath(new URL("core", import.meta.url));

/** What a sketch did in `setup` and one pass of `loop`. */
export interface CoreRun {
  board: Board;
  glass: Glass;
  /** False if the time was up before. */
  finished: boolean;
}

/** Conditions of a run. */
export interface CoreOptions extends Pick<Setup, "start" | "onWire"> {
  /** The spec of the module on the bus, if it is not the library's. */
  wiredAs?: string;
  /** Signals on other pins than the example sketch's. */
  pins?: Pins;
  /** The sketch's own time. */
  limitMs?: number;
}

/**
 * Runs a sketch with a spec's library, on the example sketch's pins. The module has a slow
 * oscillator, and the sketch must break no rule of its datasheet.
 */
export async function runOnCore(
  core: CoreName,
  spec: string,
  sketch: string,
  { wiredAs = spec, pins, limitMs = 20_000, ...conditions }: CoreOptions = {},
): Promise<CoreRun> {
  const sources = libraryOf(spec).filter(({ path }) => path.startsWith("src/"));
  const units = sources.filter(({ path }) => /\.c(pp)?$/.test(path)).map(({ path }) => path);
  using folder = temporaryFolder([
    ...sources,
    { path: "sketch.cpp", content: `#include <Arduino.h>\n${sketch}` },
  ]);
  // The C driver is built apart, as it would take `__AVR__` for avr-libc.
  const macros = CORES[core].macros.map((macro) => `-D${macro}`);
  const driverMacros = ["-DARDUINO", ...macros.filter((macro) => macro !== "-D__AVR__")];
  runTool("gcc", ["-c", `-I${CORE_FOLDER}`, ...driverMacros, "src/lcd.c"], folder.path);
  runTool("g++", [
    ...["-std=gnu++11", "-Os", ...WARNINGS, "-Isrc", `-I${CORE_FOLDER}`],
    ...macros,
    ...["sketch.cpp", join(CORE_FOLDER, "core.cpp")],
    ...units.map((path) => path === "src/lcd.c" ? "lcd.o" : path),
  ], folder.path);

  const simulator = slowSimulatorOf(wiredAs, {
    historyLimit: 0,
    ...conditions,
  });
  const wired = pinsOf(planOf(spec)).filter(({ unoPin }) => unoPin !== undefined);
  const usual = Object.fromEntries(wired.map(({ signal, unoPin }) => [signal, `${unoPin}`]));
  const board = new Board(CORES[core], simulator, { ...usual, ...pins });
  const finished = await serve(join(folder.path, "a.out"), board, limitMs);
  assert.deepEqual(simulator.violations.filter(({ rule }) => rule !== "bus-address"), []);
  return { board, glass: simulator.glass(), finished };
}

/** Runs statements on the example sketch's `display`. `top` goes before the functions. */
export async function runStatementsOnCore(
  core: CoreName,
  spec: string,
  statements: string,
  top = "",
): Promise<CoreRun> {
  const head = sketchHead(libraryOf(spec));
  const run = await runOnCore(
    core,
    spec,
    `${head}${top}\nvoid setup() {${statements}} void loop() {}`,
  );
  assert.ok(run.finished, "the sketch did not finish");
  return run;
}

/** Answers the program's calls. Returns whether it came to its end. */
async function serve(program: string, board: Board, limitMs: number): Promise<boolean> {
  const child = spawn(program, { stdio: ["pipe", "pipe", "inherit"] });
  const closed = new Promise((resolve) => child.on("close", resolve));
  try {
    for await (const line of createInterface(child.stdout)) {
      const [name = "", ...values] = line.split(" ");
      if (name === "finish") return true;
      const result = board.call(name, values.map(Number));
      if (board.nowNs > limitMs * 1e6) return false;
      if (result !== undefined) child.stdin.write(`${result}\n`);
    }
    assert.fail("the sketch crashed");
  } finally {
    child.kill();
    child.stdin.destroy();
    child.stdout.destroy();
    await closed;
  }
}
