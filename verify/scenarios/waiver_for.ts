import type { PlacedWaiver } from "../../compiler/plan/plan.ts";
import { isSamePlace } from "../../dsl/location.ts";
import { isHarm } from "../../simulator/monitor/is_harm.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import type { Finding } from "../rules/finding.ts";

/** The waiver that lifts a finding, once that is placed. Nothing lifts harm, or a driver's own rule. */
export function waiverFor(finding: Finding, waivers: PlacedWaiver[]): PlacedWaiver | undefined {
  return finding.rule in RULES && !isHarm(finding)
    ? waivers.find((waiver) => isAimedAt(waiver, finding))
    : undefined;
}

/** Whether a waiver names a finding's rule, and stands on its step or on the whole module. */
export function isAimedAt(
  { rule, step }: PlacedWaiver,
  finding: Pick<Finding, "rule" | "location">,
): boolean {
  return rule === finding.rule &&
    (step === undefined || isSamePlace(step.origin, finding.location));
}
