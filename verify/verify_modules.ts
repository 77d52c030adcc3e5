import { availableParallelism } from "node:os";
import type { Trier } from "./trial/try_target.ts";
import { WorkerPool } from "./trial/worker_pool.ts";
import type { Verdict } from "./verdict/verdict.ts";
import { type Job, verifyModule } from "./verify_module.ts";

/** A call takes well under a second, so this is generous even on a slow and busy machine. */
const TIME_LIMIT_MS = 60_000;

/** How many modules are verified. */
export interface PoolOptions {
  /** Counts drivers: one module has up to three. */
  onProgress?(done: number, total: number): void;
  /** How long one call of a driver may run before its thread is ended. */
  timeLimitMs?: number;
}

/** Verifies modules on all cores, with generated code under a time limit. */
export async function verifyModules(jobs: Job[], options: PoolOptions = {}): Promise<Verdict[]> {
  const { onProgress, timeLimitMs = TIME_LIMIT_MS } = options;
  const pool = new WorkerPool(availableParallelism(), timeLimitMs);
  const total = jobs.flatMap(({ files }) => Object.values(files)).length;
  let done = 0;
  const tryTarget: Trier = async (order) => {
    const attempt = await pool.run(order);
    onProgress?.(++done, total);
    return attempt;
  };
  onProgress?.(done, total);
  try {
    return await Promise.all(jobs.map((job) => verifyModule(job, { tryTarget })));
  } finally {
    await pool.close();
  }
}
