import type { PlacedWaiver, Plan } from "../../compiler/plan/plan.ts";
import type { Citation } from "../../dsl/citation.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Module } from "../../dsl/load_module.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import type { AnyRule } from "../rules/finding.ts";
import { helpFor } from "./help_for.ts";
import type { RuleVerdict } from "./verdict.ts";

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
  "register-values": ["display-lit", "memory-cleared"],
};

/** A source with its standing. A datasheet's own text already names the module or the chip. */
function cite({ standing, text }: Citation): string {
  return standing === "reconstructed" ? `reconstructed from ${text}` : text;
}

/** The failures and warnings as diagnostics: one for each rule and spec line. */
export function diagnoseRules(rules: RuleVerdict[], module: Module, plan: Plan): Diagnostic[] {
  const problems = rules.filter(({ status }) => status === "fail" || status === "warning");
  const causes = problems.filter(({ status }) => status === "fail");
  const distinct = new Map<string, Diagnostic>();
  for (const problem of problems) {
    if (causes.some((cause) => followsFrom(problem, cause))) continue;
    // After one lost write the chip is out of step, and finds fault with sound times too.
    const place = problem.rule === "busy" ? undefined : problem.location;
    const what = problem.rule === "register-values" && problem.harm ? problem.expected : undefined;
    const key = JSON.stringify([problem.rule, problem.status, place, what]);
    const help = helpFor(problem, rules, module, plan);
    if (!distinct.has(key)) distinct.set(key, diagnoseRule(problem, help));
  }
  return [...distinct.values()];
}

/** Tells of waivers that name no rule, and of those among `idle`, which nothing needed. */
export function diagnoseWaivers(waivers: PlacedWaiver[], idle: PlacedWaiver[]): Diagnostic[] {
  const choices = Object.keys(RULES);
  return waivers.flatMap((waiver) => {
    const { rule, origin, step } = waiver;
    if (!choices.includes(rule)) return diagnostic("unknown-waiver", origin, { rule, choices });
    const holder = step ? "this step" : "the module";
    return idle.includes(waiver) ? diagnostic("unused-waiver", origin, { rule, holder }) : [];
  });
}

/** A departure hides no harm of the datasheet's, as waiving it would only bring that to light. */
function followsFrom({ rule, harm }: RuleVerdict, cause: RuleVerdict): boolean {
  if (!(rule in RULES)) return rule !== "runs" && cause.rule in RULES;
  // Only this finding tells a board with its own panel supply what to write.
  if (rule === "display-lit" && harm === false && cause.rule === "power-on-order") return false;
  return CONSEQUENCES[cause.rule]?.includes(rule) === true && (cause.harm === true || !harm);
}

function diagnoseRule(problem: RuleVerdict, help: string): Diagnostic {
  const { rule, status, source, expected, actual, location } = problem;
  const basis = source ? cite(source) : problem.demands;
  const datasheetCode = status === "fail" ? "rule-broken" : "rule-warning";
  const code = rule in RULES ? datasheetCode : "driver-misbehaves";
  return diagnostic(code, location, { rule, expected, actual, basis, help });
}
