import type { Family } from "../../dsl/families.ts";
import { formatTime, hex } from "../../dsl/figures.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { formatTable } from "../report/format_table.ts";
import type { Decoded } from "./decode_events.ts";
import { describeFault } from "./explain.ts";
import type { CaptureVerdict } from "./verdict.ts";

const MOST_WARNINGS = 5;
const MOST_INSTRUCTIONS = 500;
const MOST_BYTES = 16;
const BEYOND_THE_BUS = "Nothing on the bus would blank it. If your display is blank, check its ";
const SUSPECTS: Record<Family, string> = {
  character: "contrast, supply and backlight",
  color: "supply, and the backlight if it has one",
  epaper: "supply, its ribbon cable, and which controller it has",
  grey: "supply",
  monochrome: "contrast, supply and backlight",
};
const DARK_FOR_NOW = "The traffic does no harm: the display is not yet on, or is off on purpose.";
const UNSEEN_INIT = "This traffic would not blank it, but init may: record from power-on.";

/** The report on a capture. The answer comes last, where a terminal leaves it in sight. */
export function formatCapture(verdict: CaptureVerdict, family: Family, verbose: boolean): string {
  const { id, endNs, samplePeriodNs, notes, rules, shows, cause, unreadable, atNs } = verdict;
  const warnings = rules.filter(({ status }) => status === "warning").slice(0, MOST_WARNINGS);
  const faults = rules.filter((rule) => rule.status === "fail" || warnings.includes(rule));
  // A skipped rule with a source was put to the test, but the sample period could not decide it.
  const undecided = rules.filter(({ status, source }) => status === "skipped" && source);
  const listed = verbose ? rules : [...faults, ...undecided];
  const counts = ["pass", "fail", "warning", "skipped"].map((status) => {
    return `${rules.filter((rule) => rule.status === status).length} ${status}`;
  });
  const channels = Object.entries(verdict.channels).map(([signal, name]) => {
    return name === signal ? signal : `${name}=${signal}`;
  });
  const unlessDark = verdict.start === "running"
    ? UNSEEN_INIT
    : `${BEYOND_THE_BUS}${SUSPECTS[family]}.`;
  const allClear = shows === "nothing" ? DARK_FOR_NOW : unlessDark;
  const of = channels.length > 0 ? ` of ${channels.join(", ")}` : "";
  const title = `${id}: ${formatTime(endNs)}${of}, a sample every ${formatTime(samplePeriodNs)}`;
  const when = atNs === undefined ? "" : ` at ${formatTime(atNs)}`;
  const blocks = unreadable !== undefined ? [title, unreadable] : [
    title,
    notes.map((note) => `note: ${note}`).join("\n"),
    verbose ? instructionTable(verdict.instructions) : "",
    formatTable(listed.map((rule) => [rule.status, rule.rule, detailOf(rule)]), "  "),
    verbose ? registerTable(verdict) : "",
    `Checks: ${counts.join(", ")}${
      verbose ? "" : " (`--verbose` lists them, and the instructions)"
    }.`,
    `In simulation, the glass shows ${shows}${when}.\n${
      cause ? `First cause: ${cause}.` : allClear
    }`,
  ];
  // The names of channels come from the file.
  return blocks.filter((block) => block !== "").join("\n\n").replace(/[^\n\P{Cc}]/gu, "?");
}

function instructionTable(instructions: Decoded[]): string {
  const rows = instructions.slice(0, MOST_INSTRUCTIONS).map((line) => {
    const { kind, timeNs, chip, bytes, count, loneNibble, meaning } = line;
    const digits = bytes.slice(0, MOST_BYTES).map((byte) => hex(byte).slice(2, loneNibble ? 3 : 6));
    const text = String.fromCharCode(...bytes).replace(/[^ -~]/g, ".");
    const detail = kind !== "data" ? "" : bytes.length > 0 ? ` "${text}"` : `: ${count} bytes`;
    const spelled = digits.join(" ") + (digits.length > 0 && count > MOST_BYTES ? " ..." : "");
    const time = `${(timeNs / 1e6).toFixed(3)} ms`;
    return [time, `${spelled.padEnd(14)}  ${chip ? "E2: " : ""}${meaning}${detail}`];
  });
  const more = instructions.length - rows.length;
  return formatTable(rows, "  ") + (more > 0 ? `\n  and ${more} more, which \`--json\` lists` : "");
}

function detailOf(outcome: Outcome): string {
  const { status, expected, actual } = outcome;
  return status === "skipped" ? `${expected}: ${actual}` : describeFault(outcome);
}

function registerTable({ registers }: CaptureVerdict): string {
  const spell = (value?: number): string => value === undefined ? "-" : hex(value);
  const rows = registers.map(({ instruction, symbol, reset, value, writer = "-" }) => {
    const author = typeof writer === "number" ? "the capture" : writer;
    return [instruction, symbol, spell(reset?.value), spell(value), author];
  });
  return formatTable(
    [["instruction", "field", "default", "at the end", "written by"], ...rows],
    "  ",
  );
}
