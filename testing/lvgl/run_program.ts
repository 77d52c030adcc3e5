import { join } from "node:path";
import type { Glass } from "../../simulator/glass.ts";
import type { SimulatedPort } from "../../simulator/port.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { ROOT } from "../host/root.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";

/** The folder of the stand-in for LVGL, and of `printing_port.h`. */
export const STAND_IN: string = join(ROOT, "testing", "lvgl");

/** The stretch of a run up to a `MARK`. */
export interface Phase {
  mark: number;
  glass: Glass;
  /** What went over the bus. */
  bytes: number;
}

/** Builds a program on `printing_port.h` with `flags`, runs it, and plays its calls to a simulator. */
export function runProgram(files: GeneratedFile[], flags: string[], simulator: Simulator): Phase[] {
  using folder = temporaryFolder(files);
  const sources = files.map(({ path }) => path).filter((path) => path.endsWith(".c"));
  runTool("gcc", [...sources, ...flags, "-I.", `-I${STAND_IN}`, "-o", "program"], folder.path);
  const phases: Phase[] = [];
  let bytes = 0;
  for (const line of runTool(join(folder.path, "program"), []).trim().split("\n")) {
    const [name, ...values]: [keyof SimulatedPort | "mark", ...unknown[]] = JSON.parse(line);
    if (name === "mark") {
      phases.push({ mark: Number(values[0]), glass: simulator.glass(), bytes });
      bytes = 0;
    } else {
      Reflect.apply(simulator.port[name], undefined, values);
      if (Array.isArray(values[1])) bytes += values[1].length;
    }
  }
  return phases;
}
