/** Starts the threads that carry out orders. It imports none of the verifier, so it loads at once. */
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Output } from "../../targets/target.ts";

/** In the bundle, the worker's program is a JavaScript file beside this one. */
const PROGRAM = new URL(
  `./trial_worker.${import.meta.url.endsWith(".ts") ? "ts" : "js"}`,
  import.meta.url,
);

const spares = new Set<Worker>();

/**
 * Starts a thread for each target that can run at once, so that they load while the drivers are
 * generated. If no order comes, they do not keep the process alive.
 */
export function startSpareThreads(targets: readonly Output[]): void {
  while (spares.size < Math.min(targets.length, availableParallelism())) {
    // MicroPython's order is the first to be given.
    const thread = startThread(spares.size === 0 && targets.includes("micropython"));
    spares.add(thread.once("error", () => spares.delete(thread)));
    thread.unref();
  }
}

/** The oldest spare thread, or else a new one. */
export function takeThread(): Worker {
  const [thread = startThread(false)] = spares;
  spares.delete(thread);
  thread.ref();
  return thread;
}

function startThread(loadsPython: boolean): Worker {
  return new Worker(PROGRAM, { workerData: { loadsPython } });
}
