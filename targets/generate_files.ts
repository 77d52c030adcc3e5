import type { Plan } from "../compiler/plan/plan.ts";
import { type PortName, PORTS } from "./ports/ports.ts";
import type { Emitter, GeneratedFile, Output } from "./target.ts";

/** Choices that do not change the plan. */
export interface TargetOptions {
  /** Ignored by a target that does not have it. */
  port?: PortName;
}

const EMITTERS: Record<Output, Emitter> = {
  typescript: async () => (await import("./typescript/typescript_files.ts")).typescriptFiles,
  c: async () => (await import("./c/plain_files.ts")).plainFiles,
  micropython: async () => (await import("./micropython/micropython_files.ts")).micropythonFiles,
  javascript: async () => (await import("./typescript/javascript_files.ts")).javascriptFiles,
};

/** Spells a plan in one target. */
export async function generateFiles(
  plan: Plan,
  target: Output,
  { port }: TargetOptions = {},
): Promise<GeneratedFile[]> {
  const emitters: Record<Output, Emitter> = { ...EMITTERS, ...port && PORTS[port] };
  return (await emitters[target]())(plan);
}
