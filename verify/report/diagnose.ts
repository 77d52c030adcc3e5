import type { Citation } from "../../dsl/citation.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Module } from "../../dsl/load_module.ts";
import { RULES } from "../simulator/rule_names.ts";
import type { RuleVerdict, Verdict } from "../verdict.ts";

/** A source with its standing. A datasheet's own text already names the module or the chip. */
export function cite({ standing, text }: Citation): string {
  return standing === "reconstructed" ? `reconstructed from ${text}` : text;
}

/** The failures and warnings as diagnostics: one for each rule and spec line. */
export function diagnoseRules(rules: RuleVerdict[]): Diagnostic[] {
  const problems = rules.filter(({ status }) => status === "fail" || status === "warning");
  // A wrong picture follows from a broken datasheet rule, and would only distract from its cause.
  const hasCause = problems.some(({ rule, status }) => rule in RULES && status === "fail");
  const distinct = new Map<string, Diagnostic>();
  for (const problem of problems) {
    if (hasCause && !(problem.rule in RULES) && problem.rule !== "runs") continue;
    const key = JSON.stringify([problem.rule, problem.status, problem.location]);
    if (!distinct.has(key)) distinct.set(key, diagnoseRule(problem));
  }
  return [...distinct.values()];
}

/** Tells of waivers that name no rule. With `isComplete`, also of those that nothing needed. */
export function diagnoseWaivers(
  module: Module,
  waivers: Verdict["waivers"],
  isComplete: boolean,
): Diagnostic[] {
  return waivers.flatMap(({ rule, used }, index) => {
    const location = module.locate(["waivers", index, "rule"]);
    const choices = Object.keys(RULES);
    if (!choices.includes(rule)) return diagnostic("unknown-waiver", location, { rule, choices });
    return used || !isComplete ? [] : diagnostic("unused-waiver", location, { rule });
  });
}

function diagnoseRule(problem: RuleVerdict): Diagnostic {
  const { rule, status, source, expected, actual, during, targets, location } = problem;
  const basis = source ? cite(source) : problem.demands;
  const context = during ? `seen in ${during} (${targets.join(", ")}): ` : "";
  const datasheetCode = status === "fail" ? "rule-broken" : "rule-warning";
  const code = rule in RULES ? datasheetCode : "driver-misbehaves";
  return diagnostic(code, location, { rule, expected, actual, basis, context });
}
