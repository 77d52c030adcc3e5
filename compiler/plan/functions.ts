/** The public functions that a spec's own operations become. */
import type { Citation } from "../../dsl/citation.ts";
import type { Location } from "../../dsl/location.ts";
import type { Sequence, Unit } from "./sequence.ts";

/** One argument of a function, and the number that it stands for in a field. */
export type Parameter =
  & { name: string }
  & (
    | { type: "number"; min: number; max: number; offset: number; notBelow?: string }
    | { type: "boolean"; isReversed: boolean }
    | { type: "choice"; choices: { name: string; value: number }[] }
  );

/** An instruction that the driver remembers once a function has sent it, and sends again if lost. */
export interface Setting {
  name: string;
  /** What selects its table. */
  before: Sequence;
  /** As init leaves them. `changes` has the bits that functions write. */
  units: { isData: boolean; value: number; changes: number }[];
  /** Its wait, and the way back to the base table. */
  after: Sequence;
  /** The display switch writes it too, so it is sent only while the display is on. */
  needsLight: boolean;
}

/** Unit `at` of a setting becomes `unit`, but for the bits of `keeps`, which stay as they are. */
export interface Change {
  at: number;
  unit: Unit;
  keeps: number;
}

/** One thing that a function does. `setting` is an index into the plan's settings. */
export type Statement =
  | { kind: "steps"; name: string; steps: Sequence }
  | { kind: "setting"; setting: number; changes: Change[]; meaning: string; origin?: Location };

/** A public function of the driver. */
export interface SpecFunction {
  name: string;
  /** What it does, in one or more sentences. */
  summary: string;
  parameters: Parameter[];
  statements: Statement[];
  /** It sends a code that the controller spec does not know, and may have moved any counter. */
  losesTrack: boolean;
  /** It is a built-in function that shares a setting, and takes the place of the fixed code. */
  isBuiltIn: boolean;
  /** What it puts in each field that has a symbol. It serves verification, and is never emitted. */
  effects: { symbol: string; value: Unit }[];
  sources: Citation[];
  /** It serves reports, and is never emitted. */
  origin: Location;
}

/** All that a spec's operations add to a driver. */
export interface Functions {
  list: SpecFunction[];
  /** In the order in which they are sent again. */
  settings: Setting[];
  /** For `resume`: what ends a scroll and an inversion, where those functions are in `list`. */
  plain: Sequence;
  /** Why the driver lacks a function that its controller spec describes, one sentence each. */
  omissions: string[];
  /** How `send_command` sends parameters. */
  parametersAreData: boolean;
}
