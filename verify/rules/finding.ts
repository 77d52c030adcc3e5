import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { type Rule, RULES, TRAFFIC_RULES } from "../../simulator/monitor/rule_names.ts";

/** What every driver promises, whatever the datasheet. These cannot be waived. */
export const DRIVER_RULES = {
  "runs": "the generated code builds, and runs to its end within the limits",
  "call-result": "each call ends with the right status and values",
  "nothing-sent": "a call that is refused or changes nothing sends nothing",
  "sent-once": "an opaque label sends each of its pixels once",
  "stops-on-failure": "a call sends nothing more once a transfer has failed",
  "picture": "after each call the glass shows what it should",
  "function-values": "each field holds what a function from the spec put there, until init",
  "same-trace": "all targets send the same units at the same times",
} as const;

/** The id of a datasheet rule or a driver rule. */
export type AnyRule = Rule | keyof typeof DRIVER_RULES;

/** What each rule demands. */
export const DEMANDS: Record<AnyRule, string> = { ...RULES, ...DRIVER_RULES };

/** What came of one rule in one run. */
export interface Finding extends Omit<Outcome, "rule"> {
  rule: AnyRule;
  /** The scenario and the call, in words. */
  during?: string;
  /** A step waives its rule, so each place where that is broken is a finding of its own. */
  isApart?: boolean;
}

/** Equal for findings that tell of the same check. Of a traffic rule, one pass is example enough. */
export function checkOf({ rule, status, source, expected, isApart, location }: Finding): string {
  const isExample = status === "pass" && rule in TRAFFIC_RULES;
  return [
    rule,
    status,
    source?.text,
    isExample ? "" : expected,
    isApart && JSON.stringify(location),
  ].join();
}
