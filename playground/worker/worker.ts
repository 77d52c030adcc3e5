/** A worker's entry. Each job's code is fetched when that job is first asked for. */
/// <reference lib="dom" />
import { config } from "zod";
import type { Input, Job, Outputs } from "./jobs.ts";

// The security policy forbids the `new Function` that zod would try.
config({ jitless: true });

const JOBS: { [Name in Job]: (input: Input) => Promise<Outputs[Name]> } = {
  compile: async ({ yaml }) => (await import("./compile_spec.ts")).compileSpec(yaml),
  simulate: async (input) => (await import("./simulate_spec.ts")).simulateSpec(input),
  verify: async ({ yaml }) => (await import("./verify_spec.ts")).verifySpec(yaml),
};

addEventListener("message", async ({ data }: MessageEvent<{ job: Job; input: Input }>) => {
  try {
    postMessage({ output: await JOBS[data.job](data.input) });
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
});
