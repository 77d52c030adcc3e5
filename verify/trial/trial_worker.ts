/** The program of each thread in the pool: it takes orders, one at a time. */
import { parentPort, workerData } from "node:worker_threads";
import { tryOnHost } from "./try_on_host.ts";
import type { Order } from "./try_target.ts";

function showLife(): void {
  parentPort?.postMessage("alive");
}

parentPort?.on("message", async (task: { order: Order; timeLimitMs: number }) => {
  showLife();
  // A C program must be ended by this thread before the pool ends the thread, or it would run on.
  const timeLimitMs = task.timeLimitMs / 2;
  parentPort?.postMessage(await tryOnHost(task.order, { timeLimitMs, onCall: showLife }));
});

if (workerData.loadsPython) {
  // A failure shows in the trial, which asks for the same interpreter.
  import("../runners/interpreter.ts").then((module) => module.sharedInterpreter()).catch(() => {});
}
