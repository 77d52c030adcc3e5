/** What the decoders of all buses have in common. */
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Board } from "../../simulator/setup.ts";
import type { WireEvent } from "../../simulator/wire_event.ts";
import type { Sample } from "./read_samples.ts";

/** Turns levels into the events that a module sees. */
export interface Decoder {
  /** Takes the next sample. `before` holds the levels until then. */
  take(sample: Sample, before: number): void;
  /** What only the wires show. An outcome goes before the simulator's pass of the same rule. */
  outcomes(): Outcome[];
  /** The capture begins or ends inside a transfer, or holds other devices' traffic. */
  notes(): string[];
}

/** Where a decoder's events go. */
export type Emit = (event: WireEvent) => void;

/** The note on a capture that opens in the middle of something. */
export const BEGINS_INSIDE = "The capture begins inside a transfer, whose start is left out.";

/** The note on a capture that closes in the middle of something. */
export const ENDS_INSIDE = "The capture ends inside a transfer; all before that is checked.";

/** Counts an outcome, and keeps the first of its kind. */
export function tally(faults: Map<string, Outcome>, outcome: Outcome): void {
  const first = faults.get(outcome.expected) ?? outcome;
  faults.set(outcome.expected, { ...first, count: (first.count ?? 0) + 1 });
}

/** A capture's board, and its first samples, from which assumptions are made. */
export interface Scene {
  facts: Facts;
  board: Board;
  periodNs: number;
  head: Sample[];
}
