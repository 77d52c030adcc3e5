/** The search for a spec and calls on which the targets and the model disagree. */
import * as fc from "fast-check";
import { warmStates } from "../../simulator/chip/warm_states.ts";
import { TARGETS } from "../../targets/target.ts";
import type { Subject } from "../../verify/scenarios/subject.ts";
import type { Job } from "../../verify/verify_module.ts";
import { Drivers } from "../drivers/drivers.ts";
import { jobOf } from "../drivers/jobs.ts";
import { findDisagreement, scenarioOf, type Start } from "./find_disagreement.ts";
import { ASSET_FILES } from "./random_assets.ts";
import { randomSteps } from "./random_steps.ts";

/** Each poll of a busy flag is a round trip to the C process, so such a spec gets fewer scripts. */
const POLLING_COST = 10;

/** How far to search: the number of specs, and of scripts for each. */
export interface Depth {
  seed: number;
  specs: number;
  scripts: number;
}

function randomStarts({ facts, board, oscillator }: Subject): fc.Arbitrary<Start> {
  return fc.record({
    start: fc.constantFrom<Start["start"]>("cold", ...warmStates(facts, board)),
    oscillator: fc.constantFrom(oscillator.slowest, oscillator.fastest),
    seed: fc.noShrink(fc.nat(999)),
  });
}

/** Tries random scripts on a job's drivers, and tells of the first that fails. */
export async function searchScripts(
  job: Job,
  parameters: Pick<fc.Parameters, "seed" | "numRuns" | "endOnFailure">,
): Promise<string | undefined> {
  await using drivers = new Drivers(job);
  const { subject } = drivers;
  let report: string | undefined;
  const property = fc.asyncProperty(
    randomSteps(subject),
    randomStarts(subject),
    async (steps, start) => {
      const scenario = await scenarioOf(drivers, steps, start);
      const disagreement = await findDisagreement(drivers, scenario);
      if (disagreement === undefined) return true;
      // Each failure that shrinking meets is smaller than the one before.
      const calls = scenario.calls.map((call) => JSON.stringify(call));
      const setup = JSON.stringify({ ...start, fault: scenario.fault });
      report = [disagreement, "", setup, ...calls].join("\n");
      return false;
    },
  );
  await fc.assert(property, parameters).catch((error) => {
    if (report === undefined) throw error;
  });
  return report;
}

/** Tells of the smallest spec and script that were found to fail, if any did. */
export async function search(
  specs: fc.Arbitrary<string>,
  depth: Depth,
): Promise<string | undefined> {
  let smallest: { spec: string; job: Job; seed: number; numRuns: number } | undefined;
  const property = fc.asyncProperty(specs, fc.noShrink(fc.nat()), async (spec, seed) => {
    const job = await jobOf(spec, TARGETS, ASSET_FILES);
    const { bus } = job.plan;
    const isPolled = bus.kind === "parallel" && bus.busyFlag;
    const numRuns = Math.ceil(depth.scripts / (isPolled ? POLLING_COST : 1));
    // A new spec costs a build of each driver, so the script shrinks only once the spec has.
    if (await searchScripts(job, { seed, numRuns, endOnFailure: true }) === undefined) return true;
    smallest = { spec, job, seed, numRuns };
    return false;
  });
  await fc.assert(property, { seed: depth.seed, numRuns: depth.specs }).catch((error) => {
    if (smallest === undefined) throw error;
  });
  if (smallest === undefined) return undefined;
  const { spec, job, seed, numRuns } = smallest;
  return `${await searchScripts(job, { seed, numRuns })}\n\n${spec}`;
}
