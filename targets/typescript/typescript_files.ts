import type { Plan } from "../../compiler/plan/plan.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile } from "../target.ts";
import { driverFile } from "./driver_file.ts";
import { ownPortUsage } from "./usage.ts";

/** The TypeScript driver for a port that the user writes, and a README. */
export function typescriptFiles(plan: Plan): GeneratedFile[] {
  return [driverFile(plan), readme(plan, ownPortUsage(plan))];
}
