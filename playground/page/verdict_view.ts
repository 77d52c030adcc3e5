import type { RuleVerdict, TargetVerdict, Verdict } from "../../verify/verdict/verdict.ts";
import { type Content, element, prose, table, type Tone } from "./dom.ts";
import { sourceLine } from "./source_line.ts";
import { TARGET_NAMES } from "./standing.ts";

/** In the order in which they matter. */
const RULE_WORDS: Record<RuleVerdict["status"], [Tone, string]> = {
  fail: ["bad", "Failed"],
  warning: ["warn", "Warnings"],
  waived: ["warn", "Waived"],
  pass: ["good", "Passed"],
  skipped: ["", "Skipped"],
};
const TARGET_WORDS: Record<TargetVerdict["status"], [Tone, string]> = {
  "verified": ["good", "verified in simulation"],
  "failed": ["bad", "failed"],
  "not run": ["", "not run here"],
};

/** Which targets ran and how they fared, and every check with its source. */
export function verdictView(verdict: Verdict): Content[] {
  const { basis, unchecked, uncheckedBecause, targets, waivers, rules } = verdict;
  return [
    element("p", "", `Checked against ${basis}. Nothing has run on real glass.`),
    ...unchecked.map((aspect) =>
      element("p", "note warn", `Not checked: ${aspect}, as ${uncheckedBecause[aspect]}.`)
    ),
    table(["Driver", "Result", "What was done"], targets.map(targetRow)),
    ...waivers.filter(({ used }) => used).map(({ rule, reason }) => {
      return element("p", "note warn", `The spec waives the rule ${rule}: ${reason}`);
    }),
    ...Object.entries(RULE_WORDS).flatMap(([status, [tone, word]]) => {
      const group = rules.filter((rule) => rule.status === status);
      if (group.length === 0) return [];
      const summary = element("summary", "", element("strong", tone, `${word}: ${group.length}`));
      const list = table(["Check", "Finding"], group.map(ruleRow));
      return Object.assign(element("details", "", summary, list), { open: status === "fail" });
    }),
  ];
}

function targetRow({ target, status, reason, scenarios, busFailures }: TargetVerdict): Content[] {
  const failures = busFailures ? `, and ${busFailures.runs} runs with a bus failure` : "";
  const done = reason === undefined
    ? `${scenarios.length} scenarios${failures}`
    : `nothing: ${reason}`;
  return [TARGET_NAMES[target], element("strong", ...TARGET_WORDS[status]), done];
}

function ruleRow({ rule, status, demands, source, expected, actual }: RuleVerdict): Content[][] {
  const isPlain = expected === demands || status === "skipped";
  return [
    [element("code", "", rule), element("p", "hint", demands)],
    [
      ...prose(isPlain ? actual : `expected ${expected}, found ${actual}`),
      sourceLine(source),
    ],
  ];
}
