import type { Action, Step, Unit } from "../plan/sequence.ts";

/** A step before the bus's pacing is known. */
export interface Draft extends Omit<Step, "actions"> {
  /** The instruction, if it is one that the controller spec knows. */
  name?: string;
  /** What it does with single pins, before any unit. */
  pulse?: Action;
  units?: (Unit & { isData: boolean })[];
  /** The least time until the next step, whatever the bus. */
  waitNs?: number;
  /** The wait for the BUSY pin that ends it. */
  busyWait?: Action;
  /** It gives no value, and so only asks that the instruction's fields be as they should. */
  isBare?: boolean;
  /** It takes as long as a clear. */
  isSlow?: boolean;
}
