import type { Citation } from "../../dsl/citation.ts";
import type { Locator } from "../../dsl/load_spec.ts";
import type { Path } from "../../dsl/location.ts";
import type { SpecStep } from "../../dsl/values/step_schema.ts";

/** A step, and where it is written. */
export interface PlacedStep<Step = Exclude<SpecStep, { kind: "run" }>> {
  step: Step;
  at: Locator;
  path: Path;
  source?: Citation;
}

/** The steps of the list at `path`. `source` serves those that cite none. */
export function place(
  steps: SpecStep[],
  at: Locator,
  path: Path,
  source?: Citation,
): PlacedStep<SpecStep>[] {
  return steps.map((step, index) => {
    return { step, at, path: [...path, index], source: step.source ?? source };
  });
}
