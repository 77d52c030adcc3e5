import { findCompiler } from "./runners/compile_harness.ts";
import { loadRunner } from "./runners/load_runner.ts";
import { type Attempt, type Order, tryRunner } from "./try_target.ts";

/** Tries any target in this thread. `onScript` is called as each script starts. */
export function tryOnHost(
  order: Order,
  { timeLimitMs, onScript }: { timeLimitMs?: number; onScript?(): void } = {},
): Promise<Attempt> {
  const { subject: { plan }, target, files, sanitize } = order;
  if (target === "c" && !findCompiler()) {
    return Promise.resolve({ notRun: "no C compiler was found; install one, or set CC" });
  }
  const load = (): ReturnType<typeof loadRunner> =>
    loadRunner(plan, target, files, { sanitize, timeLimitMs });
  return tryRunner(order, load, onScript);
}
