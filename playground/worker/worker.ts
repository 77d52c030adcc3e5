/** A worker's entry. Each job's code is fetched when that job is first asked for. */
/// <reference lib="dom" />
import { config } from "zod";
import type { Inputs, Job, Outputs } from "./jobs.ts";

// The security policy forbids the `new Function` that zod would try.
config({ jitless: true });

const JOBS: { [Name in Job]: (input: Inputs[Name]) => Promise<Outputs[Name]> } = {
  compile: async (spec) => (await import("./compile_spec.ts")).compileSpec(spec),
  simulate: async (input) => (await import("./simulate_spec.ts")).simulateSpec(input),
  verify: async (spec) => (await import("./verify_spec.ts")).verifySpec(spec),
  import: async (input) => (await import("./import_source.ts")).importSource(input),
  capture: async (input) => (await import("./check_capture_file.ts")).checkCaptureFile(input),
};

addEventListener("message", async ({ data }: MessageEvent<{ job: Job; input: never }>) => {
  try {
    postMessage({ output: await JOBS[data.job](data.input) });
  } catch (error) {
    postMessage({ error: error instanceof Error ? error.message : String(error) });
  }
});
