/** Writes a waiver for each way in which the source departs from the datasheet without harm. */
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { isSamePlace } from "../../dsl/location.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import type { Specimen } from "../../verify/preview/run_driver.ts";
import type { RuleVerdict } from "../../verify/verdict/verdict.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import type { ImportContext } from "../context.ts";
import { compileDraft, type Draft } from "../import_spec.ts";

/** A verdict names the first breach of each kind, so a waiver can bring others to light. */
const MOST_ROUNDS = 8;
/** The rules that init code can break. The others are about the board, for which it cannot vouch. */
const OF_THE_SOURCE =
  /-order$|^(known-instruction|parameters|register-values|instruction-gap|memory-cleared|quiet-asleep|safe-limits|warm-defaults)$/;

/** Adds the waivers to the draft, and gives its driver if that then passes in TypeScript. */
export async function waiveDepartures(
  context: ImportContext,
  draft: Draft,
): Promise<Specimen | undefined> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { module, plan } = compileDraft(context, draft);
    const facts = loadFacts(module, context.files);
    // Facts that do not load are for verification to report.
    if (!facts.ok) break;
    const specimen = { module, plan, facts: facts.value };
    const files = { typescript: await generateFiles(plan, "typescript", {}) };
    const { ok, rules } = await verifyModule({ ...specimen, files }, { stopAtFailure: true });
    if (ok) return specimen;
    const departures = rules.filter(({ status, harm, rule }) =>
      status === "fail" && !harm && OF_THE_SOURCE.test(rule)
    );
    if (departures.filter((departure) => waive(context, draft, specimen, departure)).length === 0) {
      break;
    }
  }
}

/** False if the waiver is there already. */
function waive(
  { warnings }: ImportContext,
  draft: Draft,
  { module }: Specimen,
  departure: RuleVerdict,
): boolean {
  const { rule, expected, actual, location } = departure;
  const step = draft.steps.find((_, at) => isSamePlace(module.locate(["init", at]), location));
  const holder = step ?? draft;
  // A list in the new spec replaces the one that it inherits.
  const before = holder.waivers ?? (step ? [] : module.waivers);
  if (before.some((waiver) => waiver.rule === rule)) return false;
  holder.waivers = [...before, {
    rule,
    reason: `As in the source. The datasheet asks for ${expected}, and the source has ${actual}.`,
  }];
  warnings.push(
    diagnostic("waived-departure", (step ?? draft.steps[0]!).location, { rule, expected, actual }),
  );
  return true;
}
