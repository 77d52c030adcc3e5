import type { Plan } from "../../compiler/plan/plan.ts";
import { linuxFile } from "../ports/linux/typescript_files.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile, TargetOptions } from "../target.ts";
import { driverFile } from "./driver_file.ts";
import { linuxUsage, ownPortUsage } from "./usage.ts";

/** The TypeScript driver, its port if one is asked for, and a README. */
export function typescriptFiles(plan: Plan, { port }: TargetOptions): GeneratedFile[] {
  if (port !== "linux") return [driverFile(plan), readme(plan, ownPortUsage(plan))];
  const { file, packages } = linuxFile(plan);
  return [driverFile(plan), file, readme(plan, linuxUsage(plan, packages))];
}
