import type { Citation } from "../../dsl/citation.ts";
import type { Location, Path } from "../../dsl/location.ts";
import type { Rule } from "./rule_names.ts";

/** What came of one rule. It is plain data. */
export interface Outcome {
  rule: Rule;
  status: "pass" | "fail" | "warning" | "skipped";
  /** Absent only when the rule was skipped. */
  source?: Citation;
  /** Whether a breach is harm, where the rule alone does not tell. See `isHarm`. */
  harm?: boolean;
  /** How to mend it, where there is more to say than for the rule as a whole. */
  remedy?: string;
  expected: string;
  /** For a skipped rule, the reason. */
  actual: string;
  /** The index of the event at fault: the one that is wrong, or whose wait was too short. */
  event?: number;
  timeNs?: number;
  /** How often the same thing went wrong. The other keys tell of the first time. */
  count?: number;
  /** The key of the module spec that is concerned. */
  key?: Path;
  /** The place at fault, where that is in the controller spec. */
  location?: Location;
}
