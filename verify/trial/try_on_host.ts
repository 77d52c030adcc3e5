import process from "node:process";
import { findCompiler } from "../runners/host_compiler.ts";
import { loadRunner } from "../runners/load_runner.ts";
import { probeHost } from "../runners/probe_host.ts";
import type { Runner } from "../runners/runner.ts";
import { type Attempt, type Order, tryRunner } from "./try_target.ts";

/** Tries any target in this thread. `onCall` is a sign of life, as each call of the driver ends. */
export async function tryOnHost(
  order: Order,
  { timeLimitMs, onCall }: { timeLimitMs?: number; onCall?(): void } = {},
): Promise<Attempt> {
  const { subject: { plan }, target, files, sanitize } = order;
  const compiler = target === "c" ? findCompiler() : undefined;
  if (target === "c" && !compiler) {
    const notRun = process.env.CC?.trim()
      ? "the C compiler that CC names does not start; mend CC, or unset it"
      : "no C compiler was found; install one, or set CC";
    return { notRun };
  }
  const trial = await tryRunner(order, async () => {
    const runner = await loadRunner(plan, target, files, { sanitize, timeLimitMs });
    const run: Runner["run"] = (script, port, onOutcome) => {
      return runner.run(script, port, (outcome) => {
        onCall?.();
        onOutcome(outcome);
      });
    };
    onCall?.();
    return { ...runner, run };
  });
  // Before a driver is blamed for a crash, the host must show that it can run anything at all.
  const broken = compiler && trial.findings.some(({ rule }) => rule === "runs") &&
    probeHost(compiler);
  return broken ? { notRun: "this computer cannot build and run C", broken } : trial;
}
