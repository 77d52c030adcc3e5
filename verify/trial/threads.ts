/** Starts the threads that carry out orders. It imports none of the verifier, so it loads at once. */
import { Worker } from "node:worker_threads";
import type { Output } from "../../targets/target.ts";

/** In the bundle, the worker's program is a JavaScript file beside this one. */
const PROGRAM = new URL(
  `./trial_worker.${import.meta.url.endsWith(".ts") ? "ts" : "js"}`,
  import.meta.url,
);

let spare: Worker | undefined;

/**
 * Starts a thread ahead of need, so that it loads while another core generates the drivers. If no
 * order comes, it does not keep the process alive.
 */
export function startSpareThread(targets: readonly Output[]): void {
  if (spare) return;
  const workerData = { loadsPython: targets.includes("micropython") };
  spare = new Worker(PROGRAM, { workerData }).once("error", forgetSpare);
  spare.unref();
}

/** The spare thread, or else a new one. */
export function takeThread(): Worker {
  const thread = spare ?? new Worker(PROGRAM, { workerData: { loadsPython: false } });
  forgetSpare();
  thread.off("error", forgetSpare).ref();
  return thread;
}

function forgetSpare(): void {
  spare = undefined;
}
