/// <reference lib="dom" />
import type { Inputs, Job, Outputs, Reply } from "../worker/jobs.ts";

/** How long a worker may take. */
export interface TimeLimits {
  /** For one job, with the time to fetch its code. */
  jobMs: number;
  /** For a job that nobody wants any more, while another waits for it. */
  staleMs: number;
}

/** As much of a worker as is used. */
export type JobWorker = Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror">;

interface Request<Name extends Job> {
  input: Inputs[Name];
  onReply(reply: Reply<Outputs[Name]>): void;
}

type Timer = ReturnType<typeof setTimeout>;

/** Runs one job in a worker of its own. Only the latest request is ever answered. */
export class JobRunner<Name extends Job> {
  #worker: JobWorker | undefined;
  #running: Request<Name> | undefined;
  #wanted: Request<Name> | undefined;
  #timers: Timer[] = [];

  constructor(
    private readonly job: Name,
    private readonly limits: TimeLimits,
    private readonly startWorker: () => JobWorker,
  ) {}

  /** Asks for a result, in place of any that was asked for before. */
  run(input: Inputs[Name], onReply: Request<Name>["onReply"]): void {
    this.#wanted = { input, onReply };
    if (this.#running === undefined) this.#start(this.#wanted);
    else this.#failAfter(this.limits.staleMs);
  }

  /** Drops the result that was asked for. */
  cancel(): void {
    this.#wanted = undefined;
  }

  #start(request: Request<Name>): void {
    this.#running = request;
    this.#worker ??= this.startWorker();
    this.#worker.onmessage = ({ data }) => this.#finish(data);
    this.#worker.onerror = () => this.#finish({ error: "a part of the page did not load" });
    this.#worker.postMessage({ job: this.job, input: request.input });
    this.#failAfter(this.limits.jobMs);
  }

  #failAfter(ms: number): void {
    const error = `it took more than ${ms / 1000} seconds`;
    this.#timers.push(setTimeout(() => this.#finish({ error }), ms));
  }

  #finish(reply: Reply<Outputs[Name]>): void {
    const finished = this.#running;
    this.#running = undefined;
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    // A worker that failed may be stuck, and it never retries an import that failed.
    if ("error" in reply) this.#endWorker();
    if (this.#wanted === finished) finished?.onReply(reply);
    else if (this.#wanted !== undefined) this.#start(this.#wanted);
  }

  #endWorker(): void {
    if (this.#worker === undefined) return;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = undefined;
  }
}
