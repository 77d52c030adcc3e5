/** What the plans of several families hold. */
import type { Operation, Sequence } from "./sequence.ts";

/** Code points `first` to `last` map to `code` and onwards. Tables are sorted by `first`. */
export interface CodeRange {
  first: number;
  last: number;
  code: number;
}

/** Takes `level`, from 0 to `max`. */
export interface Contrast {
  max: number;
  operation: Operation;
}

/** Both sequences are relative to the glass: `off` gives true colours. */
export interface Inversion {
  on: Sequence;
  off: Sequence;
}
