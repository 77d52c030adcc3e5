import type { Job } from "../worker/jobs.ts";
import { JobRunner } from "./job_runner.ts";

/** A worker that starts from a blob is bound by the page's security policy, on any host. */
const WORKER = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL("worker.js", import.meta.url))};`], {
    type: "text/javascript",
  }),
);

/** A runner of one job. Its worker starts with the first request. */
export function runnerOf<Name extends Job>(
  job: Name,
  jobMs: number,
  staleMs: number,
): JobRunner<Name> {
  return new JobRunner(job, { jobMs, staleMs }, () => new Worker(WORKER, { type: "module" }));
}
