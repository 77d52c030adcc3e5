import type { Plan } from "../../compiler/plan/plan.ts";
import type { GeneratedFile, Target } from "../../targets/target.ts";
import { callNames } from "../calls/calls_of.ts";
import { type CRunnerOptions, loadCRunner } from "./c_runner.ts";
import { driverText } from "./driver_text.ts";
import type { Runner } from "./runner.ts";
import { loadTypeScriptRunner } from "./typescript_runner.ts";

/** Loads any target's generated files on this host. MicroPython is imported only when needed. */
export async function loadRunner(
  plan: Plan,
  target: Target,
  files: GeneratedFile[],
  options: CRunnerOptions = {},
): Promise<Runner> {
  const { name } = plan;
  const text = (extension: string): string => driverText(files, name, extension);
  if (target === "typescript") return await loadTypeScriptRunner(text("ts"));
  if (target === "c") {
    const driver = { name, source: text("c"), header: text("h"), functions: callNames(plan), plan };
    return loadCRunner(driver, options);
  }
  const { loadMicroPythonRunner } = await import("./micropython_runner.ts");
  return await loadMicroPythonRunner(files, plan);
}
