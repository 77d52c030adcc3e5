import { formatTime, hex } from "../../dsl/figures.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { formatTable } from "../report/format_table.ts";
import type { CaptureVerdict } from "./check_capture.ts";
import { describeFault } from "./explain.ts";

const MOST_FAULTS = 5;
const BEYOND_THE_BUS = "Nothing on the bus would blank it. If your display is blank, check its " +
  "contrast, supply and backlight.";
const UNSEEN_INIT = "This traffic would not blank it, but init may: record from power-on.";

/** The report on a capture. The answer comes last, where a terminal leaves it in sight. */
export function formatCapture(verdict: CaptureVerdict, verbose: boolean): string {
  const { id, endNs, samplePeriodNs, notes, rules, shows, cause } = verdict;
  const faults = rules.filter(({ status }) => status === "fail" || status === "warning");
  // A skipped rule with a source was put to the test, but the sample period could not decide it.
  const undecided = rules.filter(({ status, source }) => status === "skipped" && source);
  const listed = verbose ? rules : [...faults.slice(0, MOST_FAULTS), ...undecided];
  const counts = ["pass", "fail", "warning", "skipped"].map((status) => {
    return `${rules.filter((rule) => rule.status === status).length} ${status}`;
  });
  const channels = Object.entries(verdict.channels).map(([signal, name]) => {
    return name === signal ? signal : `${name.replace(/\p{Cc}/gu, "?")}=${signal}`;
  });
  const allClear = verdict.start === "running" ? UNSEEN_INIT : BEYOND_THE_BUS;
  return [
    `${id}: ${formatTime(endNs)} of ${channels.join(", ")}, a sample every ${
      formatTime(samplePeriodNs)
    }`,
    notes.map((note) => `note: ${note}`).join("\n"),
    formatTable(listed.map((rule) => [rule.status, rule.rule, detailOf(rule)]), "  "),
    verbose ? registerTable(verdict) : "",
    `Checks: ${counts.join(", ")}${verbose ? "" : " (`--verbose` lists them)"}.`,
    `In simulation, the glass shows ${shows}.\n${cause ? `First cause: ${cause}.` : allClear}`,
  ].filter((block) => block !== "").join("\n\n");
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
