/** Runs the product's own verification on one target, and keeps what it saw. */
import { boardOf } from "../../simulator/board_of.ts";
import type { Board } from "../../simulator/setup.ts";
import type { Target } from "../../targets/target.ts";
import { type Subject, subjectOf } from "../../verify/scenarios/subject.ts";
import type { Trial } from "../../verify/trial/trial.ts";
import { tryOnHost } from "../../verify/trial/try_on_host.ts";
import type { Attempt, Order } from "../../verify/trial/try_target.ts";
import type { Verdict } from "../../verify/verdict/verdict.ts";
import { type Job, verifyModule } from "../../verify/verify_module.ts";
import type { Fate } from "./mutant.ts";
import { C_TIME_LIMIT_MS, showLife } from "./watchdog.ts";

/** A driver after verification. */
export interface Examined {
  job: Job;
  subject: Subject;
  trial: Trial;
  verdict: Verdict;
}

/**
 * Verifies one target, up to its first failure. `witness` is the trial of a sound driver. It stands
 * for the other targets, so that `same-trace` has its say without running them again.
 */
export async function examine(job: Job, target: Target, witness?: Trial): Promise<Examined> {
  let attempt: Attempt = { notRun: "no trial took place" };
  const tryTarget = async (order: Order): Promise<Attempt> => {
    if (witness && order.target !== target) return witness;
    return attempt = await tryOnHost(order, { timeLimitMs: C_TIME_LIMIT_MS, onCall: showLife });
  };
  const other: Target = target === "typescript" ? "c" : "typescript";
  const files = { [target]: job.files[target], ...witness && { [other]: [] } };
  const verdict = await verifyModule({ ...job, files }, { tryTarget, stopAtFailure: true });
  if ("notRun" in attempt) throw new Error(`${target} was not run: ${attempt.notRun}`);
  return { job, subject: subjectOf(job.module, job.facts, job.plan), trial: attempt, verdict };
}

/** A module's board. A mutant inherits nothing, so which keys are its own does not count. */
export function hardwareOf({ module }: Job): Board {
  return { ...boardOf(module), ownKeys: undefined };
}

/** The rule that a verdict fails by. */
export function failureOf({ rules }: Verdict): Fate | undefined {
  const failed = rules.find(({ status }) => status === "fail");
  return failed && { kind: "caught", by: failed.rule };
}

/** A warning that the original does not get, or an aspect that is no longer checked. */
export function newWarningOf(verdict: Verdict, original: Verdict): Fate | undefined {
  const known = original.rules.filter(({ status }) => status === "warning");
  const warning = verdict.rules.find(({ status, rule, actual }) => {
    return status === "warning" && !known.some((old) => old.rule === rule && old.actual === actual);
  });
  const by = warning?.rule ?? verdict.unchecked.find((each) => !original.unchecked.includes(each));
  return by && { kind: "warned", by };
}
