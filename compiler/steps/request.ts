import type { Citation } from "../../dsl/citation.ts";
import type { Location } from "../../dsl/location.ts";
import type { FieldValues } from "./registers.ts";

/** The bits of a run-time argument that fill a field. */
export interface Slice {
  argument: string;
  from: number;
  width: number;
}

/** What a step asks for. With neither `name` nor `raw`, it only waits. */
export interface Request {
  /** The instruction. A raw code that the controller spec does not know has none. */
  name?: string;
  /** The code and its parameters, where the step gives them as numbers. */
  raw?: number[];
  values: FieldValues;
  slices?: ReadonlyMap<string, Slice>;
  waitNs?: number;
  /** Why it is sent. */
  note?: string;
  source?: Citation;
  /** The spec's sequence that has the step. */
  sequence?: string;
  origin?: Location;
}
