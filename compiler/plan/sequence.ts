/** What a driver sends: fixed sequences, and operations that take arguments at run time. */
import type { Citation } from "../../dsl/citation.ts";
import type { Location } from "../../dsl/location.ts";

/**
 * One thing that a driver does. A unit is a byte, or a word on a 16-bit bus.
 *
 * `command` and `data` send one unit, followed by the bus's own pacing. `sync` is one enable pulse
 * with `value` on the wired data lines (a nibble on a 4-bit bus), and no polling. Waits are
 * what remains after pacing, from 1 to 16000 of their unit. `wait_busy` waits for the BUSY pin;
 * with a 1, the pin must be seen to be active.
 */
export type Action =
  | { kind: "command" | "data" | "sync"; value: number }
  | { kind: "wait_us" | "wait_ms"; value: number }
  | { kind: "reset" | "wait_busy"; value: 0 | 1 };

/** One line of a generated table: an instruction with its parameters and waits. */
export interface Step {
  actions: Action[];
  /** Such as "display control: display on, cursor off, blink off". */
  meaning: string;
  source?: Citation;
  /** The spec's sequence that has the step, such as "power_on". */
  sequence?: string;
  /** The spec line that asked for the step. It serves reports, and is never emitted. */
  origin?: Location;
  /** That line is a step in a list, and not a key such as a time. */
  isWritten?: boolean;
}

/** Steps that run in order. */
export type Sequence = Step[];

/** Some bits of an argument: `((argument >> from) & mask) << to`. */
export interface Splice {
  argument: string;
  from: number;
  /** Absent when the argument has no bits above the field. */
  mask?: number;
  to: number;
}

/** A unit that is put together at run time, by OR. */
export interface Unit {
  constant: number;
  splices: Splice[];
}

/** Units of one kind that go out together, and the wait after them (0 for none, at most 16000). */
export interface Transfer {
  isData: boolean;
  units: Unit[];
  waitUs: number;
  /** Empty for parameters, which the instruction before them explains. */
  meaning: string;
}

/** A private function of the driver. The family fixes its arguments' names and order. */
export interface Operation {
  arguments: string[];
  transfers: Transfer[];
}
