import type { Plan } from "../../compiler/plan.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile, TargetOptions } from "../target.ts";
import { driverFile } from "./driver_file.ts";
import { usage } from "./usage.ts";

/** The TypeScript driver and its README. */
export function typescriptFiles(plan: Plan, _options: TargetOptions): GeneratedFile[] {
  return [driverFile(plan), readme(plan, usage(plan))];
}
