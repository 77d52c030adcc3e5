import type { Plan } from "../compiler/plan/plan.ts";
import type { GeneratedFile, Target, TargetOptions } from "./target.ts";

/** Spells a plan in one target. Each target is loaded only when it is asked for. */
export async function generateFiles(
  plan: Plan,
  target: Target,
  options: TargetOptions = {},
): Promise<GeneratedFile[]> {
  switch (target) {
    case "c":
      return (await import("./c/c_files.ts")).cFiles(plan, options);
    case "typescript":
      return (await import("./typescript/typescript_files.ts")).typescriptFiles(plan, options);
    case "micropython":
      return (await import("./micropython/micropython_files.ts")).micropythonFiles(plan);
  }
}
