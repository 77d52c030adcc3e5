import { join } from "node:path";
import process from "node:process";
import type { Simulator } from "../../simulator/simulator.ts";
import type { GeneratedFile } from "../../targets/target.ts";
import { STRICT_C } from "../../verify/runners/host_compiler.ts";
import { hasTool, runTool, temporaryFolder } from "../host/tools.ts";
import type { Quirks } from "./fake_kernel.ts";
import { type Ending, runOnSimulator } from "./run_on_simulator.ts";

/** Whether `runCProgram` can work here. */
export function canRunLinuxC(): boolean {
  return process.platform === "linux" && hasTool("cc");
}

/** Builds the C files among `files` strictly, and runs them with `inputs` as their arguments. */
export async function runCProgram(
  files: GeneratedFile[],
  simulator: Simulator,
  { quirks, inputs = [] }: { quirks?: Quirks; inputs?: string[] } = {},
): Promise<Ending> {
  using folder = temporaryFolder(files);
  const sources = files.map((file) => file.path).filter((path) => path.endsWith(".c"));
  const strict = [...STRICT_C, "-O1"];
  runTool("cc", [...strict, ...sources, "-o", "program"], folder.path);
  const paths = inputs.map((input) => join(folder.path, input));
  return await runOnSimulator([join(folder.path, "program"), ...paths], simulator, quirks);
}
