/** A module before any mutation. */
import { readSpec } from "../../dsl/read_spec.ts";
import { plainValue } from "../../dsl/yaml/source_tree.ts";
import { loadRunner } from "../../verify/runners/load_runner.ts";
import { COLD_START } from "../../verify/scenarios/cold_start.ts";
import { play } from "../../verify/scenarios/play.ts";
import { subjectOf } from "../../verify/scenarios/subject.ts";
import type { Job } from "../../verify/verify_module.ts";
import { jobOf } from "../drivers/jobs.ts";
import { catalogFiles } from "../specs/catalog.ts";
import { valueOf } from "../specs/specs.ts";
import type { SpecMutant, Written } from "./mutant.ts";

/** A catalog module's drivers, and the two specs that they come from. */
export interface Original {
  job: Job;
  specs: Record<SpecMutant["part"], Record<string, Written>>;
  /** The chip's fields after a cold start, by the datasheet's names. */
  afterInit: Record<string, number>;
}

/** Loads a catalog module. */
export async function loadOriginal(id: string): Promise<Original> {
  const module = written("module", id);
  const controller = written("controller", String(module.controller));
  const job = await jobOf(id);
  return { job, specs: { module, controller }, afterInit: await fieldsAfterInit(job) };
}

async function fieldsAfterInit(
  { module, facts, plan, files }: Job,
): Promise<Original["afterInit"]> {
  const runner = await loadRunner(plan, "typescript", files.typescript ?? []);
  const { simulator } = await play(subjectOf(module, facts, plan), runner, COLD_START);
  return Object.fromEntries(simulator.registers().map(({ symbol, value = 0 }) => [symbol, value]));
}

function written(kind: SpecMutant["part"], id: string): Record<string, Written> {
  const { tree } = valueOf(readSpec(kind, id, catalogFiles()));
  const { extends: _, ...spec } = plainValue(tree) as Record<string, Written>;
  return spec;
}
