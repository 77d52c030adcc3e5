import type { Target } from "../../targets/target.ts";
import type { Job } from "../../verify/verify_module.ts";
import { searchScripts } from "../differential/search.ts";
import { recompiled } from "../drivers/jobs.ts";
import { examine, type Examined, failureOf, newWarningOf } from "./examine.ts";
import type { CodeMutant, Explanation, Fate } from "./mutant.ts";
import { codeLines, isStatement } from "./mutants/code_lines.ts";
import { showSurvival } from "./watchdog.ts";

/** The random scripts that a survivor must pass as well. */
const SEARCH = { seed: 1, numRuns: 30, endOnFailure: true };

/** A statement that ends the run. */
const TRAPS: Record<Target, string> = {
  typescript: "throw new Error();",
  c: "__builtin_trap();",
  micropython: "raise AssertionError",
};

/** Verifies a mutated driver. `sound` is the verification of the original in TypeScript. */
export async function tryCodeMutant(mutant: CodeMutant, sound: Examined): Promise<Fate> {
  const job = withLine(sound.job, mutant, mutant.text);
  const examined = await examine(job, mutant.part, sound.trial);
  if (failedToBuild(examined)) return { kind: "refused", by: "build" };
  return failureOf(examined.verdict) ?? newWarningOf(examined.verdict, sound.verdict) ??
    { kind: "survived", ...await explain(mutant, examined, sound) };
}

/** A crash within a scenario has that scenario's name. */
function failedToBuild({ trial }: Examined): boolean {
  return trial.findings.some(({ rule, during }) => rule === "runs" && during === undefined);
}

function sourceOf({ files }: Job, { part, file }: CodeMutant): string {
  return String(files[part]?.find(({ path }) => path === file)?.content);
}

/** The job of the mutant's target, and of TypeScript, with which random scripts compare it. */
function withLine(job: Job, mutant: CodeMutant, text: string): Job {
  const content = sourceOf(job, mutant).split("\n").with(mutant.line, text).join("\n");
  const own = job.files[mutant.part]?.map((file) => {
    return file.path === mutant.file ? { ...file, content } : file;
  });
  return {
    ...job,
    files: { typescript: job.files.typescript, [mutant.part]: own && recompiled(own) },
  };
}

async function explain(
  mutant: CodeMutant,
  examined: Examined,
  sound: Examined,
): Promise<Explanation> {
  showSurvival();
  const report = await searchScripts(examined.job, SEARCH);
  if (report) return { reason: "found-by-search", evidence: report.split("\n")[0]!.slice(0, 120) };
  const { traces, busFailures } = examined.trial;
  const scenarios = Object.keys(traces).length + (busFailures?.runs ?? 0);
  if (await isUnreached(mutant, sound)) {
    return {
      reason: "unreached",
      evidence: `a trap on this line stays shut in ${scenarios} scenarios`,
    };
  }
  const evidence = `${scenarios} scenarios and ${SEARCH.numRuns} random scripts`;
  return { reason: "same-behaviour", evidence };
}

/** Puts a trap before the mutated line, where that is a statement, and sees whether it springs. */
async function isUnreached(mutant: CodeMutant, sound: Examined): Promise<boolean> {
  const { part, line } = mutant;
  const source = sourceOf(sound.job, mutant);
  if (!isStatement(codeLines(source, part), line, part)) return false;
  const text = source.split("\n")[line]!;
  const trapped = `${text.slice(0, text.search(/\S/))}${TRAPS[part]}\n${text}`;
  return (await examine(withLine(sound.job, mutant, trapped), part)).verdict.ok;
}
