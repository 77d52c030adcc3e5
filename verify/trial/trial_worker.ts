/** The program of each thread in the pool: it takes orders, one at a time. */
import { parentPort, workerData } from "node:worker_threads";
import { tryOnHost } from "./try_on_host.ts";
import type { Order } from "./try_target.ts";

// A C program must be ended by this thread before the pool ends the thread, or it would run on.
const timeLimitMs = workerData.timeLimitMs / 2;

function showLife(): void {
  parentPort?.postMessage("alive");
}

parentPort?.on("message", async (order: Order) => {
  showLife();
  parentPort?.postMessage(await tryOnHost(order, { timeLimitMs, onCall: showLife }));
});
