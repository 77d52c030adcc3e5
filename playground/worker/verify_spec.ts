import { generateFiles } from "../../targets/generate_files.ts";
import { TARGETS } from "../../targets/target.ts";
import { sharedInterpreter } from "../../verify/runners/interpreter.ts";
import { loadMicroPythonRunner } from "../../verify/runners/micropython_runner.ts";
import {
  type Attempt,
  type Order,
  tryRunner,
  tryTypeScriptOnly,
} from "../../verify/trial/try_target.ts";
import type { Verdict } from "../../verify/verdict/verdict.ts";
import { type Job, verifyModule } from "../../verify/verify_module.ts";
import type { Spec } from "./jobs.ts";
import { reopenSpec } from "./open_spec.ts";

/** Verifies a spec as the command line does, with the targets that a browser can run. */
export async function verifySpec(input: Spec): Promise<Verdict> {
  const spec = await reopenSpec(input);
  const files: Job["files"] = {};
  for (const target of TARGETS) files[target] = await generateFiles(spec.plan, target);
  return await verifyModule({ ...spec, files }, { tryTarget });
}

async function tryTarget(order: Order): Promise<Attempt> {
  const { target, files, subject: { plan } } = order;
  if (target === "typescript") return await tryTypeScriptOnly(order);
  if (target === "c") return { notRun: "a browser has no C compiler" };
  // An interpreter that does not start says nothing about the driver.
  const hasStarted = await sharedInterpreter().then(() => true, () => false);
  if (!hasStarted) return { notRun: "its interpreter did not start in this browser" };
  return await tryRunner(order, () => loadMicroPythonRunner(files, plan));
}
