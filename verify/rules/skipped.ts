import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { type Rule, RULES } from "../../simulator/monitor/rule_names.ts";

/** The outcome of a rule that could not be checked. */
export function skipped(rule: Rule, reason: string): Outcome {
  return { rule, status: "skipped", expected: RULES[rule], actual: reason };
}
