/** The score of a run, and the list of its survivors. */
import { TARGETS } from "../../targets/target.ts";
import { formatTable } from "../../verify/report/format_table.ts";
import type { Fate, Mutant, Tried } from "./mutant.ts";
import { REASONS } from "./survivors/reasons.ts";

const KINDS: Fate["kind"][] = ["refused", "caught", "warned", "survived"];
const PARTS = ["module", "controller", "inserted", ...TARGETS];

function partOf(mutant: Mutant): string {
  return "isInsertion" in mutant ? "inserted" : mutant.part;
}

/** Tables by module, by what was mutated, by the rule that caught it, and by reason. */
export function formatScore(tried: Tried[]): string {
  const byPart = (list: Tried[]): Tried[][] => {
    return PARTS.map((part) => list.filter(({ mutant }) => partOf(mutant) === part));
  };
  const modules = [...Map.groupBy(tried, ({ mutant }) => mutant.module)].map(([id, own]) => {
    return [id, ...byPart(own).map((list) => countsOf(list).join("/"))];
  });
  const parts = [...byPart(tried), tried].map((list, index) => {
    return [PARTS[index] ?? "all", String(list.length), ...countsOf(list)];
  });
  const rules = Map.groupBy(tried, ({ fate }) => fate.kind === "caught" ? fate.by : "");
  const catches = [...rules].filter(([rule]) => rule !== "")
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, list]) => [rule, String(list.length)]);
  const reasons = Object.keys(REASONS).map((reason) => {
    return [reason, String(survivorsOf(tried, reason).length)];
  });
  return [
    [[KINDS.join("/"), ...PARTS], ...modules],
    [["mutated", "mutants", ...KINDS], ...parts],
    [["caught by", "mutants"], ...catches],
    [["survived as", "mutants"], ...reasons],
  ].map((table) => formatTable(table)).join("\n\n");
}

/** Every survivor under its reason. One that is the same in several modules has one line. */
export function formatSurvivors(tried: Tried[]): string {
  return Object.entries(REASONS).flatMap(([reason, meaning]) => {
    const alike = Map.groupBy(survivorsOf(tried, reason), ({ mutant, fate }) => {
      return `${partOf(mutant)} ${mutant.label}  [${"evidence" in fate && fate.evidence}]`;
    });
    const groups = Map.groupBy(
      alike,
      ([, list]) => list.map(({ mutant }) => mutant.module).join(", "),
    );
    const lines = [...groups].flatMap(([modules, group]) => {
      return [`  ${modules}`, ...group.map(([line]) => `    ${line}`)];
    });
    return lines.length > 0 ? [`${reason}: ${meaning}`, ...lines, ""] : [];
  }).join("\n");
}

/** The survivors that have one reason. */
export function survivorsOf(tried: Tried[], reason: string): Tried[] {
  return tried.filter(({ fate }) => fate.kind === "survived" && fate.reason === reason);
}

function countsOf(tried: Tried[]): string[] {
  return KINDS.map((kind) => String(tried.filter(({ fate }) => fate.kind === kind).length));
}
