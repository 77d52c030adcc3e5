/** What following a function finds. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { Location } from "../../dsl/location.ts";
import { millisecondsOf } from "./call_names.ts";
import type { Routine } from "./syntax.ts";
import type { List, Value } from "./values.ts";

/** A call that was not followed further. */
export interface Call {
  name: string;
  /** What it is called on, such as `Wire`. */
  receiver?: string;
  values: Value[];
  keys: (string | undefined)[];
  location: Location;
  comment?: string;
  doubts: Diagnostic[];
  /** Its definition, if the source has that. */
  routine?: Routine;
  /** Of a function that sends: the calls in it that wait, with the arguments that are known. */
  waits?: Call[];
  /** In place of a call: code that may send, and could not be followed. */
  fault?: Diagnostic;
  /** That code is a loop, which on a lit display is taken to draw. */
  isLoop?: boolean;
}

/** What a function does. */
export interface Course {
  calls: Call[];
  /** The functions that were followed, and the tables that were read on the way. */
  uses: Set<object>;
  doubts: Set<Diagnostic>;
  /** The last value that was made from each table. */
  tables: Map<object, List>;
  result?: Value;
}

/** The warning for a wait that the source gives in no unit of time. */
export function unknownWait(location: Location): Diagnostic {
  const remedy =
    "the driver keeps the datasheet's waits; if this one is longer, add it to the spec";
  return diagnostic("not-imported", location, { what: "this wait of unknown length", remedy });
}

/** The warning for a wait whose unit is not known. */
export function assumedUnit(name: string, location: Location): Diagnostic {
  const unit = millisecondsOf(name, 1) > 1 ? "seconds" : "ms";
  return diagnostic("assumed-reading", location, {
    assumed: `the time of ${quote(name)} was taken to be in ${unit}`,
    remedy: "if it has another unit, correct the step's `wait` in the spec",
  });
}
