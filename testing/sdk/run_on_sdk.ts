/** Builds programs with the host's compiler, and runs them on the stand-in of an SDK. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Glass } from "../../simulator/glass.ts";
import type { Setup } from "../../simulator/setup.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { STRICT_C } from "../../verify/runners/host_compiler.ts";
import { readmeProgram } from "../drivers/generated_files.ts";
import { hasTool, runTool, temporaryFolder } from "../host/tools.ts";
import type { Pins } from "../simulation/attach_pins.ts";
import { slowSimulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";
import { Board } from "./board.ts";
import { type Chip, CHIPS, type StandIn } from "./stand_ins.ts";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/** Pass it to `Deno.test`, so that a skip shows. */
export const NEEDS_GCC = { ignore: !hasTool("gcc") };

/** A module on the board. */
export interface Wired extends Pick<Setup, "start"> {
  spec: string;
  /** C with the fields of its wiring, such as `.rs = 4,`. */
  wiring: string;
}

/** What a program did. It broke no rule of any module's datasheet. */
export interface SdkRun {
  board: Board;
  /** Of the first module, and of each. */
  glass: Glass;
  glasses: Glass[];
}

/** A spec's files for a chip. */
export function filesFor(chip: Chip, spec: string, name = "lcd"): Promise<GeneratedFile[]> {
  return generateFiles(planOf(spec, name), "c", { port: CHIPS[chip].port });
}

/** Runs a program with the files of its drivers. */
export async function runOnSdk(
  chip: Chip,
  files: GeneratedFile[],
  program: string,
  modules: Wired[],
  { setUpAs = modules.map(({ wiring }) => wiring) } = {},
): Promise<SdkRun> {
  const standIn = CHIPS[chip];
  const sources = [
    ...files.filter(({ path }) => /^\w+\.[ch]$/.test(path)),
    ...standIn.projectFiles(setUpAs.map((wiring) => pinsIn(wiring, standIn))),
    { path: "program.c", content: `#include "board.h"\n${program}` },
  ];
  using folder = temporaryFolder(sources);
  const sdk = join(HERE, standIn.stem);
  const units = [
    ...sources.map(({ path }) => path),
    ...readdirSync(sdk).map((name) => join(sdk, name)),
    join(HERE, "board.c"),
  ].filter((path) => path.endsWith(".c"));
  const flags = [...STRICT_C, `-D${standIn.macro}`, "-I.", `-I${HERE}`, `-I${sdk}`];
  runTool("gcc", [...flags, ...units], folder.path);

  const board = new Board();
  const simulators = modules.map(({ spec, wiring, start }) => {
    const simulator = slowSimulatorOf(spec, { historyLimit: 0, start });
    board.attach(simulator, pinsIn(wiring, standIn));
    return simulator;
  });
  await serve(join(folder.path, "a.out"), board);
  assert.deepEqual(simulators.flatMap(({ violations }) => violations), []);
  const glasses = simulators.map((simulator) => simulator.glass());
  return { board, glass: glasses[0]!, glasses };
}

/** How a run differs from the README's first program, and from the module that it is for. */
export interface Changes extends Pick<Setup, "start"> {
  /** Statements in place of the greeting. */
  body?: string;
  /** Replacements in the program. The module stays on the README's pins. */
  edits?: [from: string | RegExp, to: string][];
  /** The spec of the module that is really there, or null for none. */
  wiredAs?: string | null;
}

/** Runs the first program of a spec's README. */
export async function runFirstProgram(
  chip: Chip,
  spec: string,
  { body, edits = [], wiredAs = spec, start }: Changes = {},
): Promise<SdkRun> {
  const files = await filesFor(chip, spec);
  const wiring = readmeProgram(files);
  const greeting: Changes["edits"] = body === undefined
    ? []
    : [[/lcd_(print|draw_text)\(.*(\n *lcd_show.*)?/, `{ ${body} }`]];
  const program = [...greeting, ...edits].reduce((text, [from, to]) => {
    assert.notEqual(text.replace(from, to), text, `the program has no ${from}`);
    return text.replace(from, to);
  }, wiring);
  const modules = wiredAs === null ? [] : [{ spec: wiredAs, wiring, start }];
  return await runOnSdk(chip, files, program, modules, { setUpAs: [wiring] });
}

function pinsIn(wiring: string, { pin, pinNumber }: StandIn): Pins {
  const fields =
    /\.(cs|rs|rw|e2?|wr|rd|data|reset|busy|backlight) = (\{\{[^]*?\}\}|\{[^}]*\}|\w+)/g;
  return Object.fromEntries([...wiring.matchAll(fields)].flatMap(([, field, value]) => {
    const pins = [...value!.matchAll(pin)].map(([, ...groups]) => `${pinNumber(groups)}`);
    return pins.map((each, bit) => [field === "data" ? `DB${bit}` : field!.toUpperCase(), each]);
  }));
}

async function serve(program: string, board: Board): Promise<void> {
  const child = spawn(program, { stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(child, "close");
  const lines = createInterface(child.stdout);
  let failure: unknown;
  lines.on("line", (line) => {
    try {
      const answer = failure ? undefined : board.handle(line);
      if (answer !== undefined) child.stdin.write(`${answer}\n`);
    } catch (error) {
      failure = error;
      child.kill();
    }
  });
  const [status] = await closed;
  child.stdin.destroy();
  if (failure) throw failure;
  assert.equal(status, 0, "the program crashed");
}
