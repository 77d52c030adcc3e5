import type { Verdict } from "../../verify/verdict/verdict.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { jobOf } from "../drivers/jobs.ts";

/** The verdict on a spec's TypeScript driver. `spec` and `others` are as in specs/specs.ts. */
export async function verdictOf(
  spec: string,
  others: Record<string, string | Uint8Array> = {},
): Promise<Verdict> {
  return await verifyModule(await jobOf(spec, ["typescript"], others), { stopAtFailure: true });
}

/** Each error as its message and its help. */
export function errorsOf({ diagnostics }: Verdict): string[] {
  return diagnostics.filter(({ severity }) => severity === "error")
    .map(({ message, help }) => `${message}. Help: ${help}`);
}

/** Small glass of the colour chips, which is quick to fill. */
export const SMALL = "datasheet: none\ngeometry: { width: 32, height: 24 }";

/** A change that adds one raw step before the display goes on. */
export function adding(command: string, data = ""): string {
  return `amend: [{ before: display, add: [{ command: ${command}, data: [${data}] }] }]`;
}
