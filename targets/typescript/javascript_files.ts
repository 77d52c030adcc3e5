import type { Plan } from "../../compiler/plan/plan.ts";
import { readme } from "../shared/readme.ts";
import type { GeneratedFile } from "../target.ts";
import { asJavaScript } from "./as_javascript.ts";
import { driverFile } from "./driver_file.ts";
import { ownPortUsage } from "./usage.ts";

/** The TypeScript driver as plain JavaScript with declarations, and a README. */
export function javascriptFiles(plan: Plan): GeneratedFile[] {
  return [...asJavaScript(driverFile(plan)), readme(plan, ownPortUsage(plan, "mjs"))];
}
