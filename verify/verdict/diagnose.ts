import type { Citation } from "../../dsl/citation.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Module } from "../../dsl/load_module.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import type { AnyRule } from "../rules/finding.ts";
import type { RuleVerdict, Verdict } from "./verdict.ts";

const WRONG_STATE: AnyRule[] = ["register-values", "warm-defaults", "display-lit"];
/** These send init's values again. */
const POWER_FLOWS: AnyRule[] = ["sleep-order", "standby-order", "wake-order", "power-off-order"];
const LOST_WRITE: AnyRule[] = [
  ...WRONG_STATE,
  "power-on-order",
  "address-range",
  "known-instruction",
  "parameters",
  "bus-mode",
];
const LOST_START: AnyRule[] = [...LOST_WRITE, "busy"];

/** The rules that break by themselves once another has, and would only distract from it. */
const CONSEQUENCES: Partial<Record<AnyRule, AnyRule[]>> = {
  "power-on-wait": LOST_START,
  "reset-pulse": LOST_START,
  "busy": LOST_WRITE,
  "power-on-order": [...WRONG_STATE, ...POWER_FLOWS],
};

/** A source with its standing. A datasheet's own text already names the module or the chip. */
function cite({ standing, text }: Citation): string {
  return standing === "reconstructed" ? `reconstructed from ${text}` : text;
}

/** The failures and warnings as diagnostics: one for each rule and spec line. */
export function diagnoseRules(rules: RuleVerdict[]): Diagnostic[] {
  const problems = rules.filter(({ status }) => status === "fail" || status === "warning");
  const causes = problems.filter(({ status }) => status === "fail").map(({ rule }) => rule);
  const distinct = new Map<string, Diagnostic>();
  for (const problem of problems) {
    if (causes.some((cause) => followsFrom(problem.rule, cause))) continue;
    // After one lost write the chip is out of step, and finds fault with sound times too.
    const place = problem.rule === "busy" ? undefined : problem.location;
    const key = JSON.stringify([problem.rule, problem.status, place]);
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

function followsFrom(rule: AnyRule, cause: AnyRule): boolean {
  const isDriverRule = !(rule in RULES) && rule !== "runs";
  return (isDriverRule && cause in RULES) || CONSEQUENCES[cause]?.includes(rule) === true;
}

function diagnoseRule(problem: RuleVerdict): Diagnostic {
  const { rule, status, source, expected, actual, during, targets, location } = problem;
  const basis = source ? cite(source) : problem.demands;
  const context = during ? `seen in ${during} (${targets.join(", ")}): ` : "";
  const datasheetCode = status === "fail" ? "rule-broken" : "rule-warning";
  const code = rule in RULES ? datasheetCode : "driver-misbehaves";
  return diagnostic(code, location, { rule, expected, actual, basis, context });
}
