import type { Context } from "../context.ts";
import type { PlacedWaiver } from "../plan/plan.ts";
import { operationsOf, operationSteps, ROLES, sequenceSteps } from "../steps/expand_steps.ts";

/** The module's waivers, and those on the steps that its driver sends. */
export function waiversOf(context: Context): PlacedWaiver[] {
  const { module } = context;
  const silent = { ...context, diagnostics: [] };
  const steps = [
    ...["init", ...ROLES].flatMap((name) => sequenceSteps(silent, name) ?? []),
    ...[...operationsOf(context).keys()].flatMap((name) => operationSteps(silent, name) ?? []),
  ];
  const ofSteps = steps.flatMap(({ step, at, path }) =>
    (step.waivers ?? []).map((waiver, index) => ({
      ...waiver,
      origin: at.locate([...path, "waivers", index, "rule"]),
      step: { origin: at.locate(path) },
    }))
  );
  const ofModule = module.waivers.map((waiver, index) => {
    return { ...waiver, origin: module.locate(["waivers", index, "rule"]) };
  });
  // A sequence that runs in several others has its waivers once.
  return [...ofModule, ...new Map(ofSteps.map((each) => [JSON.stringify(each), each])).values()];
}
