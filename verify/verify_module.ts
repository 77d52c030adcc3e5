/** From a module and its generated files to a verdict. Pure, so that a browser can use it. */
import type { PlacedWaiver, Plan } from "../compiler/plan/plan.ts";
import type { Facts } from "../dsl/datasheet/facts.ts";
import type { Module } from "../dsl/load_module.ts";
import { type GeneratedFile, type Target, TARGETS } from "../targets/target.ts";
import { ASPECTS, coverageOf } from "./coverage/coverage_of.ts";
import { diagnoseGlass } from "./coverage/diagnose_glass.ts";
import { checkContrastRange } from "./rules/check_contrast_range.ts";
import { checkPinTimes } from "./rules/check_pin_times.ts";
import { checkRom } from "./rules/check_rom.ts";
import { checkSpec } from "./rules/check_spec.ts";
import { DRIVER_RULES, type Finding } from "./rules/finding.ts";
import { subjectOf } from "./scenarios/subject.ts";
import { isAimedAt } from "./scenarios/waiver_for.ts";
import { type Trier, tryTypeScriptOnly } from "./trial/try_target.ts";
import { compareTraces, type TargetTrial } from "./verdict/compare_traces.ts";
import { diagnoseRules, diagnoseWaivers } from "./verdict/diagnose.ts";
import { type FindingGroup, mergeFindings } from "./verdict/merge_findings.ts";
import type { RuleVerdict, TargetVerdict, Verdict } from "./verdict/verdict.ts";

/** What is verified. A target that is missing from `files` is left out. */
export interface Job {
  module: Module;
  facts: Facts;
  plan: Plan;
  files: Partial<Record<Target, GeneratedFile[]>>;
}

/** How a module is verified. */
export interface VerifyOptions {
  /** Runs a target. By default TypeScript runs in this thread, with no time limit, and no other. */
  tryTarget?: Trier;
  /** Ends each target's scenarios at its first failure. */
  stopAtFailure?: boolean;
  /** Runs C under the address and undefined-behaviour sanitizers. */
  sanitize?: boolean;
}

/** Runs the generated files against the simulated controller, and judges what they did. */
export async function verifyModule(job: Job, options: VerifyOptions = {}): Promise<Verdict> {
  const { module, facts, plan } = job;
  const { tryTarget = tryTypeScriptOnly, stopAtFailure, sanitize } = options;
  const subject = subjectOf(module, facts, plan);
  // MicroPython takes longest, so it starts first, and the others share the next thread.
  const attempts = await Promise.all(
    TARGETS.toReversed().flatMap((target) => {
      const files = job.files[target];
      const order = files && { subject, target, files, stopAtFailure, sanitize };
      return order ? [tryTarget(order).then((attempt) => ({ target, ...attempt }))] : [];
    }).toReversed(),
  );
  const trials = attempts.filter((attempt) => "findings" in attempt);
  const rules = mergeFindings(module, plan.waivers, [
    { findings: checkSpec(module, facts) },
    { findings: checkContrastRange(module, facts, subject.panel.contrastMax) },
    {
      findings: plan.bus.kind === "parallel" ? checkPinTimes(module, facts, plan.bus.timesNs) : [],
    },
    ...trials.map((trial) => ({
      ...trial,
      findings: [...trial.findings, ...promisesKept(trial, plan.family.kind === "color")],
    })),
    { findings: checkRom(module, facts, trials[0]?.registers ?? []) },
    ...compareTraces(trials, subject.board),
    UNCHECKED,
  ]);
  const { gaps, datasheet, basis } = coverageOf(module, facts, plan);
  const uncheckedBecause = trials.length > 0 ? gaps : { ...NOT_RUN, ...gaps };
  const isUsed = (waiver: PlacedWaiver): boolean =>
    (waiver.rule === "glass-mounting" && "mounting" in gaps) ||
    rules.some((entry) => entry.status === "waived" && isAimedAt(waiver, entry));
  const isComplete = trials.length > 0 && rules.every(({ status }) => status !== "fail");
  const diagnostics = [
    ...attempts.flatMap((attempt) => "broken" in attempt && attempt.broken ? [attempt.broken] : []),
    ...diagnoseGlass(module, facts),
    ...diagnoseRules(rules, module, plan),
    ...diagnoseWaivers(
      plan.waivers,
      plan.waivers.filter((waiver) => isComplete && !isUsed(waiver)),
    ),
  ];
  return {
    id: module.id,
    ok: diagnostics.every(({ severity }) => severity !== "error"),
    controller: plan.controller,
    datasheet,
    basis,
    ownFacts: facts.isOwn ?? false,
    unchecked: ASPECTS.filter((aspect) => aspect in uncheckedBecause),
    uncheckedBecause,
    oscillator: subject.oscillator,
    targets: attempts.map((attempt): TargetVerdict => {
      if ("findings" in attempt) return targetVerdictOf(attempt, rules);
      return { target: attempt.target, status: "not run", reason: attempt.notRun, scenarios: [] };
    }),
    rules,
    registers: trials[0]?.registers ?? [],
    waivers: plan.waivers.map((waiver) => ({
      rule: waiver.rule,
      reason: waiver.reason,
      used: isUsed(waiver),
    })),
    documents: facts.documents,
    errata: facts.errata,
    cautions: plan.cautions,
    diagnostics,
  };
}

/** What only a running driver can show. */
const NOT_RUN = {
  "power-on-order": "no driver was run",
  "register-values": "no driver was run",
  "timing": "no driver was run",
};

/** Why a driver rule has no other finding. Any real finding replaces these. */
const UNCHECKED: FindingGroup = {
  findings: [
    skipped("stops-on-failure", "no bus failure was injected"),
    skipped("same-trace", "fewer than two targets ran soundly"),
  ],
};

function skipped(rule: keyof typeof DRIVER_RULES, actual: string): Finding {
  return { rule, status: "skipped", expected: DRIVER_RULES[rule], actual };
}

/** Scenarios report only breaches of the driver rules, so the passes are added here. */
function promisesKept({ findings, busFailures }: TargetTrial, isColor: boolean): Finding[] {
  if (findings.some(({ rule }) => rule === "runs")) return [];
  const checked = ["runs", "call-result", "nothing-sent", "picture"] as const;
  const labels = isColor ? ["sent-once" as const] : [];
  return [...checked, ...labels, ...busFailures ? ["stops-on-failure" as const] : []].map(
    (rule) => {
      return { rule, status: "pass", expected: DRIVER_RULES[rule], actual: "so in every run" };
    },
  );
}

function targetVerdictOf(trial: TargetTrial, rules: RuleVerdict[]): TargetVerdict {
  const { target, traces, busFailures } = trial;
  const hasFailed = rules.some(({ status, targets }) => {
    return status === "fail" && (targets.length === 0 || targets.includes(target));
  });
  const status = hasFailed ? "failed" : "verified";
  return { target, status, scenarios: Object.keys(traces), busFailures };
}
