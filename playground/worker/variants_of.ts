import type { Plan } from "../../compiler/plan/plan.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import { PORT_NAMES, type PortName, targetsOf } from "../../targets/ports/ports.ts";
import type { GeneratedFile, Target } from "../../targets/target.ts";

/** What `gen` writes for one `--target` and `--port`. */
export interface Variant {
  target: Target;
  port?: PortName;
  files: GeneratedFile[];
}

/** A target's files: first with no port, then with each of its ports. */
export function variantsOf(plan: Plan, target: Target): Promise<Variant[]> {
  const ports = PORT_NAMES.filter((port) => targetsOf(port).includes(target));
  return Promise.all([undefined, ...ports].map(async (port) => {
    return { target, port, files: await generateFiles(plan, target, { port }) };
  }));
}
