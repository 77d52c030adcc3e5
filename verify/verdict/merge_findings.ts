import type { PlacedWaiver } from "../../compiler/plan/plan.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Location } from "../../dsl/location.ts";
import { isHarm } from "../../simulator/monitor/is_harm.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import type { Target } from "../../targets/target.ts";
import { checkOf, DEMANDS, type Finding } from "../rules/finding.ts";
import { waiverFor } from "../scenarios/waiver_for.ts";
import { REMEDIES } from "./remedies.ts";
import type { RuleVerdict } from "./verdict.ts";

/** The findings of one target, or without one, those on the spec itself. */
export interface FindingGroup {
  target?: Target;
  findings: Finding[];
}

/** One entry for each check, in the order of the rules, with the module's waivers applied. */
export function mergeFindings(
  module: Module,
  waivers: PlacedWaiver[],
  groups: FindingGroup[],
): RuleVerdict[] {
  const merged = new Map<string, RuleVerdict>();
  for (const { target, findings } of groups) {
    for (const finding of findings) {
      const entry = ruleVerdictOf(module, waivers, finding);
      const key = checkOf(finding);
      const { targets } = merged.get(key) ?? entry;
      if (!merged.has(key)) merged.set(key, entry);
      if (target && !targets.includes(target)) targets.push(target);
    }
  }
  const entries = [...merged.values()];
  return Object.keys(DEMANDS).flatMap((rule) => {
    return withoutOutdated(entries.filter((entry) => entry.rule === rule));
  });
}

/** A rule that one scenario skipped or kept, and another checked or broke, gets the later word. */
function withoutOutdated(entries: RuleVerdict[]): RuleVerdict[] {
  const checked = entries.filter(({ status }) => status !== "skipped");
  if (checked.length === 0) return entries.slice(0, 1);
  const broken = checked.filter(({ status }) => status !== "pass");
  return checked.filter((entry) => {
    return entry.status !== "pass" ||
      !broken.some(({ source }) => source?.text === entry.source?.text);
  });
}

function ruleVerdictOf(module: Module, waivers: PlacedWaiver[], finding: Finding): RuleVerdict {
  const { rule, status, source, expected, actual, during } = finding;
  const entry = { rule, demands: DEMANDS[rule], status, source, expected, actual, targets: [] };
  if (status === "pass" || status === "skipped") return entry;
  return {
    ...entry,
    status: waiverFor(finding, waivers) ? "waived" : status,
    harm: !(rule in RULES) || isHarm(finding),
    remedy: finding.remedy ?? REMEDIES[rule],
    during,
    location: locate(module, finding),
  };
}

function locate(module: Module, { key, location }: Finding): Location {
  return location ?? module.locate(key ?? ["id"]);
}
