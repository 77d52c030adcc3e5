import type { Plan } from "../../compiler/plan/plan.ts";
import type { Module } from "../../dsl/load_module.ts";
import { isSamePlace, type Location } from "../../dsl/location.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import { sequencesOf } from "../../targets/shared/routines.ts";
import { isAimedAt } from "../scenarios/waiver_for.ts";
import type { RuleVerdict } from "./verdict.ts";

/** How to fix a breach, where it was seen, and the waiver that lifts it if one can. */
export function helpFor(
  problem: RuleVerdict,
  all: RuleVerdict[],
  module: Module,
  plan: Plan,
): string {
  const { rule, during, targets, location } = problem;
  const context = during ? ` (seen in ${during}; ${targets.join(", ")})` : "";
  if (!(rule in RULES)) {
    return (afterWaivers(problem, all) ?? afterOwnSteps(problem, module) ?? problem.remedy) +
      context;
  }
  const isStep = location !== undefined && isStepOf(sequencesOf(plan), location);
  const isInherited = isStep && location.file !== module.locate(["format"]).file;
  const remedy = problem.remedy + (isInherited ? whereToChange(plan, location) : "");
  if (problem.harm) {
    const isTried = plan.waivers.some((waiver) => isAimedAt(waiver, problem));
    return remedy + context +
      (isTried
        ? ". The waiver does not apply, as the display would not work or could be damaged"
        : "");
  }
  const waiver = `\`waivers: [{ rule: ${rule}, reason: ... }]\``;
  const holder = isStep && !isInherited ? "this step" : "the spec";
  return `${remedy}${context}. If your display is known to work as it is, add ${waiver} to ${holder}`;
}

/** A driver that goes wrong after a breach which was let pass most likely does so because of it. */
function afterWaivers({ rule }: RuleVerdict, all: RuleVerdict[]): string | undefined {
  const waived = new Set(
    all.filter(({ status }) => status === "waived").map((each) => `\`${each.rule}\``),
  );
  if (waived.size === 0 || rule === "runs") return undefined;
  return `the simulated chip does not forgive all that the spec waives. Remove the waiver of ${
    [...waived].join(" and ")
  }, and follow the help that you then get`;
}

/** Steps of the spec's own are the likeliest cause of a wrong picture that breaks no other rule. */
function afterOwnSteps({ rule }: RuleVerdict, module: Module): string | undefined {
  const key = ["amend", "init"].find((each) => module.isOwn([each]));
  if (rule !== "picture" || key === undefined) return undefined;
  return `check the steps under \`${key}\`, at line ${module.locate([key]).line}. Look for one ` +
    "that scrolls, mirrors or darkens the picture, and for one that this call needs and lacks";
}

/** `amend` reaches only the steps of init. */
function whereToChange(plan: Plan, location: Location): string {
  const inits = sequencesOf(plan).filter(([name]) => name.includes("init"));
  return isStepOf(inits, location)
    ? ". The step is inherited, so change it under `amend`"
    : ". The step is inherited, so replace its sequence under `sequences`";
}

function isStepOf(sequences: ReturnType<typeof sequencesOf>, location: Location): boolean {
  const steps = sequences.flatMap(([_, sequence]) => sequence);
  return steps.some(({ origin, isWritten }) => isWritten && isSamePlace(location, origin));
}
