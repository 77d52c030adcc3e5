/** The verdicts as text for a terminal. Diagnostics are rendered apart, with their source lines. */
import { type Target, TARGETS } from "../../targets/target.ts";
import type { RuleVerdict, Verdict } from "../verdict/verdict.ts";
import { formatDetails } from "./format_details.ts";
import { formatTable } from "./format_table.ts";

const COLORS: Record<string, number> = { "verified": 32, "FAILED": 31, "not run": 33 };

/** A table by module and target, what a reader must know besides, and with `verbose` every rule. */
export function formatReport(
  verdicts: Verdict[],
  options: { verbose: boolean; color: boolean },
): string {
  const asked = verdicts.flatMap(({ targets }) => targets.map(({ target }) => target));
  const columns = TARGETS.filter((target) => asked.includes(target));
  const table = formatTable([
    ["module", ...columns, "checks", "not checked", "checked against"],
    ...verdicts.map((verdict) => rowOf(verdict, columns)),
  ]);
  const blocks = [
    ...options.verbose ? verdicts.map(formatDetails) : [],
    options.color ? paint(table) : table,
    [...verdicts.flatMap(notesOf), ...reasonsNotRun(verdicts)].join("\n"),
    summaryOf(verdicts),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}

function rowOf(
  { id, targets, rules, unchecked, basis }: Verdict,
  columns: Target[],
): string[] {
  return [
    id,
    ...columns.map((column) => targets.find(({ target }) => target === column)?.status ?? "-")
      .map((status) => status === "failed" ? "FAILED" : status),
    countChecks(rules),
    unchecked.join(", ") || "-",
    basis,
  ];
}

/** A pass against a fact that no datasheet states is worth less, so those are counted apart. */
function countChecks(rules: RuleVerdict[]): string {
  const counts = (["pass", "fail", "warning", "waived"] as const).flatMap((status) => {
    const checks = rules.filter((rule) => rule.status === status);
    const weak = checks.filter(({ source }) => source?.standing === "reconstructed").length;
    if (checks.length === 0) return [];
    return `${checks.length} ${status}${weak === 0 ? "" : ` (${weak} reconstructed)`}`;
  });
  return counts.join(", ");
}

function paint(table: string): string {
  return table.replace(/(?<= {2})(verified|FAILED|not run)(?= {2})/g, (status) => {
    return `\x1B[${COLORS[status]}m${status}\x1B[0m`;
  });
}

function notesOf({ id, cautions, waivers, unchecked, uncheckedBecause }: Verdict): string[] {
  return [
    ...unchecked.map((aspect) => `${id}: ${aspect} is not checked: ${uncheckedBecause[aspect]}`),
    ...cautions.map((caution) => `${id}: caution: ${caution}`),
    ...waivers.filter(({ used }) => used).map(({ rule, reason }) =>
      `${id}: ${rule} is waived: ${reason}`
    ),
  ];
}

function reasonsNotRun(verdicts: Verdict[]): string[] {
  const lines = verdicts.flatMap(({ targets }) => targets).flatMap(({ target, reason }) => {
    return reason === undefined ? [] : `${target} was not run: ${reason}`;
  });
  return [...new Set(lines)];
}

function summaryOf(verdicts: Verdict[]): string {
  const statuses = verdicts.flatMap(({ targets }) => targets.map(({ status }) => status));
  const count = (wanted: string): number => statuses.filter((status) => status === wanted).length;
  const verified = count("verified");
  const others = ["failed", "not run"].filter(count).map((status) =>
    `, ${count(status)} ${status}`
  );
  const drivers = `${verified} ${verified === 1 ? "driver" : "drivers"}`;
  const partial = verdicts.filter(({ unchecked }) => unchecked.length > 0).length;
  const caveat = partial === 0
    ? ""
    : ` For ${partial} ${partial === 1 ? "module" : "modules"}, some things were not checked.`;
  return `${drivers} verified in simulation${others.join("")}.${caveat}`;
}
