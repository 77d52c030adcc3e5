/** What can honestly be said of the spec, and of each target, so far. */
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Target } from "../../targets/target.ts";
import { SPEC_PATH } from "../data.ts";
import { FIX_FIRST } from "./desk.ts";
import type { Tone } from "./dom.ts";
import type { Results } from "./pipeline.ts";

/** A few words, and the sentence that explains them. */
export interface Standing {
  tone: Tone;
  headline: string;
  detail: string;
}

/** Each target's name, in the order of the page's list. */
export const TARGET_NAMES: Record<Target, string> = {
  c: "C",
  micropython: "MicroPython",
  typescript: "TypeScript",
};

/** The problems that compiling and verifying have found, errors first. */
export function problemsOf({ compilation, verdict }: Results): Diagnostic[] {
  const all = [...compilation?.diagnostics ?? [], ...verdict?.diagnostics ?? []];
  return all.sort((a, b) => a.severity.localeCompare(b.severity));
}

/** How the spec stands as a whole. */
export function specStanding(results: Results): Standing {
  const { compilation, verdict, breakdown } = results;
  const problems = problemsOf(results);
  const first = problems[0] ? placed(problems[0]) : "";
  if (compilation && !compilation.driver) {
    const count = problems.filter(({ severity }) => severity === "error").length;
    const headline = count === 1 ? "The spec has an error." : `The spec has ${count} errors.`;
    return { tone: "bad", headline, detail: first };
  }
  if (verdict === undefined) {
    if (breakdown) return { tone: "warn", headline: "Not verified.", detail: "It did not finish." };
    return { tone: "", headline: compilation ? "Verifying…" : "Compiling…", detail: "" };
  }
  if (!verdict.ok) return { tone: "bad", headline: "Verification failed.", detail: first };
  const namesOf = (wanted: string): string =>
    verdict.targets.filter(({ status }) => status === wanted)
      .map(({ target }) => TARGET_NAMES[target]).join(" and ");
  const gaps = verdict.unchecked.length > 0 ? ` Not checked: ${verdict.unchecked.join(", ")}.` : "";
  const detail = `Run here: ${namesOf("verified")}. Not run here: ${namesOf("not run")}.${gaps}`;
  const headline = `Verified in simulation${problems.length > 0 ? ", with warnings" : ""}.`;
  return { tone: problems.length > 0 || gaps ? "warn" : "good", headline, detail };
}

function placed({ message, location }: Diagnostic): string {
  return `${location?.file === SPEC_PATH ? `Line ${location.line}` : "Cause"}: ${message}`;
}

/** How one target's driver stands. */
export function targetStanding(results: Results, target: Target): Standing {
  const { compilation, verdict, breakdown } = results;
  if (compilation && !compilation.driver) {
    return { tone: "bad", headline: "No driver.", detail: FIX_FIRST };
  }
  if (verdict === undefined) {
    return { tone: "", headline: breakdown ? "Not verified." : "Not verified yet.", detail: "" };
  }
  if (!verdict.ok) {
    const detail = "This driver may not work, and the command line would not write it.";
    return { tone: "bad", headline: "Verification failed.", detail };
  }
  const { status, reason } = verdict.targets.find((each) => each.target === target)!;
  if (status === "verified") {
    return { tone: "good", headline: "Verified in simulation.", detail: "" };
  }
  const detail = `${TARGET_NAMES[target]} was not run here: ${reason}. The command line runs it.`;
  return { tone: "", headline: "The spec passed.", detail };
}
