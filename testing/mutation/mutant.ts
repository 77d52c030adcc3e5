/** A mutant and what became of it. Both are plain data, and go between processes. */
import type { Path } from "../../dsl/location.ts";
import type { Target } from "../../targets/target.ts";
import type { Reason } from "./survivors/reasons.ts";

/** A spec as it is written, with `extends` resolved. Every scalar is text. */
export type Written = string | Written[] | { [key: string]: Written };

/** A module's spec or its controller's, with another value at one place. */
export interface SpecMutant {
  module: string;
  part: "module" | "controller";
  /** It adds an instruction that init did not send there. */
  isInsertion?: true;
  /** The change in words. */
  label: string;
  path: Path;
  value: Written;
}

/** A generated driver with other text on one line. */
export interface CodeMutant {
  module: string;
  part: Target;
  label: string;
  file: string;
  /** From 0. */
  line: number;
  text: string;
}

/** One small fault. */
export type Mutant = SpecMutant | CodeMutant;

/** Why a mutant passed verification, and what was measured to show it. */
export interface Explanation {
  reason: Reason;
  evidence: string;
}

/** `by` is the diagnostic code or the rule that stopped the mutant, or that warned of it. */
export type Fate =
  | { kind: "refused" | "caught" | "warned"; by: string }
  | ({ kind: "survived" } & Explanation);

/** A mutant that was tried. */
export interface Tried {
  mutant: Mutant;
  fate: Fate;
}
