/** Sorts the catalog into kinds, so that a costly check need not run on every module. */
import type { Plan } from "../../compiler/plan/plan.ts";
import { flagsOf } from "../../targets/shared/flags.ts";
import { catalogIds } from "./catalog.ts";
import { moduleOf, planOf } from "./specs.ts";

/** Drivers of one kind hold the same fixed code, and differ in their constants and steps alone. */
function kindOf(plan: Plan): string {
  return JSON.stringify([plan.family.kind, plan.bus.kind, flagsOf(plan)]);
}

function areaOf(id: string): number {
  const { geometry } = moduleOf(id);
  return "width" in geometry ? geometry.width * geometry.height : geometry.columns * geometry.rows;
}

/** The ids of each kind, from the smallest glass to the largest. */
export function catalogKinds(): string[][] {
  const modules = catalogIds().map((id) => ({ id, kind: kindOf(planOf(id)), area: areaOf(id) }));
  const kinds = Map.groupBy(modules.sort((a, b) => a.area - b.area), ({ kind }) => kind);
  return [...kinds.values()].map((kind) => kind.map(({ id }) => id));
}

/** The largest module of each kind, whose constants are the likeliest to overflow. */
export function largestOfEachKind(): string[] {
  return catalogKinds().map((ids) => ids.at(-1)!);
}
