import type { Worker } from "node:worker_threads";
import { takeThread } from "./threads.ts";
import { crashedTrial } from "./trial.ts";
import type { Attempt, Order } from "./try_target.ts";

/** Threads that carry out orders. One whose driver overruns the time limit is ended and replaced. */
export class WorkerPool {
  #idle: Worker[] = [];
  #vacancies: number;
  #waiting: (() => void)[] = [];

  constructor(size: number, private readonly timeLimitMs: number) {
    this.#vacancies = size;
  }

  /** Carries out an order as soon as a thread is free. */
  async run(order: Order): Promise<Attempt> {
    if (this.#vacancies-- <= 0) await new Promise<void>((resume) => this.#waiting.push(resume));
    const worker = this.#idle.pop() ?? takeThread();
    try {
      const attempt = await ask(worker, order, this.timeLimitMs);
      this.#idle.push(worker);
      return attempt;
    } catch (error) {
      await worker.terminate();
      return crashedTrial(error);
    } finally {
      this.#vacancies++;
      this.#waiting.shift()?.();
    }
  }

  /** Ends the threads, once every order is done. */
  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((worker) => worker.terminate()));
  }
}

async function ask(worker: Worker, order: Order, timeLimitMs: number): Promise<Attempt> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const restartTimer = (): void => {
        clearTimeout(timer);
        const overrun = `it was still running after ${timeLimitMs / 1000} s`;
        timer = setTimeout(() => reject(new Error(overrun)), timeLimitMs);
      };
      worker.on("message", (message: Attempt | "alive") => {
        if (message === "alive") restartTimer();
        else resolve(message);
      });
      worker.on("error", reject);
      worker.on("exit", () => reject(new Error("its thread ended early")));
      // The time runs from the first sign of life, so that starting a thread does not count.
      worker.postMessage({ order, timeLimitMs });
    });
  } finally {
    clearTimeout(timer);
    for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);
  }
}
