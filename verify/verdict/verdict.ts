/** What verification found. All of it is plain data, and is the form of `verify --json`. */
import type { Citation } from "../../dsl/citation.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import type { Target } from "../../targets/target.ts";
import type { Aspect } from "../coverage/coverage_of.ts";
import type { AnyRule } from "../rules/finding.ts";
import type { Trial } from "../trial/trial.ts";

/** How one target fared. "verified" always means: in simulation. */
export interface TargetVerdict {
  target: Target;
  status: "verified" | "failed" | "not run";
  /** Why it was not run. */
  reason?: string;
  /** The scenarios that ran to their end, but for the bus failures. */
  scenarios: string[];
  busFailures?: Trial["busFailures"];
}

/** One check of one rule, however many targets and scenarios made it. */
export interface RuleVerdict {
  rule: AnyRule;
  demands: string;
  status: "pass" | "fail" | "warning" | "waived" | "skipped";
  /** Absent for a promise of the driver, and for a rule that was skipped. */
  source?: Citation;
  expected: string;
  actual: string;
  /** Empty for a rule on the spec itself. */
  targets: Target[];
  /** Of a breach: it is harm, which no waiver lifts. If not, it is a departure. */
  harm?: boolean;
  /** How to mend a breach. */
  remedy?: string;
  /** The first call and scenario in which it went wrong. */
  during?: string;
  /** The spec line at fault. */
  location?: Location;
}

/** The verdict on one module. */
export interface Verdict {
  id: string;
  /** Nothing failed. A target may still be "not run". */
  ok: boolean;
  controller: string;
  /** The module's own datasheet, if that covers its glass. Without one, only the chip's counted. */
  datasheet?: string;
  /** What it was checked against, in a few words. */
  basis: string;
  /** Some of the facts do not come with lcdgen. */
  ownFacts: boolean;
  /** What no fact covered, or nothing put to the test. */
  unchecked: Aspect[];
  /** Why, for each of those. */
  uncheckedBecause: Partial<Record<Aspect, string>>;
  /** The factors on the execution times that were run. */
  oscillator: { fastest: number; slowest: number };
  targets: TargetVerdict[];
  rules: RuleVerdict[];
  registers: Trial["registers"];
  waivers: { rule: string; reason: string; used: boolean }[];
  /** What its facts were read from. */
  documents: Facts["documents"];
  /** The misprints and gaps of its datasheets, each with the reading that was verified against. */
  errata: Facts["errata"];
  /** What a user must know before applying power. */
  cautions: string[];
  /** The failures and warnings, each once. */
  diagnostics: Diagnostic[];
}
