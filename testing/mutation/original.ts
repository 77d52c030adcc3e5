/** A module before any mutation. */
import { readSpec } from "../../dsl/read_spec.ts";
import { plainValue } from "../../dsl/yaml/source_tree.ts";
import type { Job } from "../../verify/verify_module.ts";
import { jobOf } from "../drivers/jobs.ts";
import { catalogFiles } from "../specs/catalog.ts";
import { valueOf } from "../specs/specs.ts";
import type { SpecMutant, Written } from "./mutant.ts";

/** A catalog module's drivers, and the two specs that they come from. */
export interface Original {
  job: Job;
  specs: Record<SpecMutant["part"], Record<string, Written>>;
}

/** Loads a catalog module. */
export async function loadOriginal(id: string): Promise<Original> {
  const module = written("module", id);
  const controller = written("controller", String(module.controller));
  return { job: await jobOf(id), specs: { module, controller } };
}

function written(kind: SpecMutant["part"], id: string): Record<string, Written> {
  const { tree } = valueOf(readSpec(kind, id, catalogFiles()));
  const { extends: _, ...spec } = plainValue(tree) as Record<string, Written>;
  return spec;
}
