/** All that is known of one module's verification, for `--verbose`. */
import { hex } from "../../dsl/figures.ts";
import type { RegisterRow } from "../scenarios/cold_start.ts";
import type { RuleVerdict, TargetVerdict, Verdict } from "../verdict/verdict.ts";
import { formatTable } from "./format_table.ts";

const INDENT = " ".repeat(13);

/** The scenarios, every rule with its source and standing, the errata and the register table. */
export function formatDetails(verdict: Verdict): string {
  const { id, oscillator, targets, rules, errata, registers } = verdict;
  const [fastest, slowest] = [oscillator.fastest.toFixed(2), oscillator.slowest.toFixed(2)];
  const scenarios = new Set(targets.flatMap((target) => target.scenarios));
  const hasTwoChips = registers.some(({ chip }) => chip > 0);
  const heading = ["instruction", "field", "default", "after init", "written by"];
  return [
    id,
    "",
    `  Scenarios, with execution times from ${fastest} to ${slowest} times the typical:`,
    ...[...scenarios].map((name) => `    ${name}`),
    ...targets.flatMap(busFailuresOf),
    "",
    "  Rules:",
    ...rules.filter(({ status }) => status !== "skipped").flatMap(linesOf),
    ...skippedLines(rules),
    ...documentLines(verdict),
    ...errataLines(errata),
    "",
    "  Registers after a cold start:",
    formatTable([heading, ...registers.map((register) => rowOf(register, hasTwoChips))], "    "),
  ].join("\n");
}

function busFailuresOf({ target, busFailures }: TargetVerdict): string[] {
  if (!busFailures) return [];
  const { covered, transfers, runs } = busFailures;
  return [`    a bus failure at ${covered} of ${transfers} transfers, in ${runs} runs (${target})`];
}

function linesOf({ status, rule, demands, source, expected, actual }: RuleVerdict): string[] {
  const basis = source ? `[${source.standing}: ${source.text}]` : "";
  const heading = `    ${status.padEnd(7)}  ${rule}: ${demands} ${basis}`.trimEnd();
  return expected === demands
    ? [heading]
    : [heading, `${INDENT}expected ${expected}, found ${actual}`];
}

/** Many rules are skipped for one reason, so they share a line. */
function skippedLines(rules: RuleVerdict[]): string[] {
  const skipped = rules.filter(({ status }) => status === "skipped");
  return [...new Set(skipped.map(({ actual }) => actual))].flatMap((reason) => {
    const names = skipped.filter(({ actual }) => actual === reason).map(({ rule }) => rule);
    return [`    skipped  ${names.join(", ")}`, INDENT + reason];
  });
}

function documentLines({ documents }: Verdict): string[] {
  const lines = documents.map(({ title, version, published }) =>
    `    ${title}, ${version} (${published})`
  );
  return lines.length === 0 ? [] : ["", "  Read from:", ...lines];
}

function errataLines(errata: Verdict["errata"]): string[] {
  const lines = errata.flatMap(({ problem, reading, source }) => {
    return [`    ${problem} [${source.standing}: ${source.text}]`, `      Reading: ${reading}`];
  });
  return lines.length === 0 ? [] : ["", "  Errata of the datasheets:", ...lines];
}

function rowOf(register: RegisterRow, hasTwoChips: boolean): string[] {
  const { chip, instruction, symbol, reset, value, writer = "-", location } = register;
  return [
    hasTwoChips ? `${instruction} (chip ${chip + 1})` : instruction,
    symbol,
    spell(reset?.value),
    spell(value),
    location ? `${writer} (${location.file.split(/[\\/]/).at(-1)}:${location.line})` : writer,
  ];
}

function spell(value: number | undefined): string {
  if (value === undefined) return "-";
  return value < 10 ? String(value) : hex(value);
}
