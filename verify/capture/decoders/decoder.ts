/** What the decoders of all buses have in common. */
import type { Facts } from "../../../dsl/datasheet/facts.ts";
import type { Outcome } from "../../../simulator/monitor/outcome.ts";
import type { Board } from "../../../simulator/setup.ts";
import type { WireEvent } from "../../../simulator/wire_event.ts";
import type { Sample } from "../files/recording.ts";

/** Turns levels into the events that a module sees. */
export interface Decoder {
  /** Takes the next sample. `before` holds the levels until then. */
  take(sample: Sample, before: number): void;
  /** The verdict of the wires as a whole. An outcome goes before the simulator's pass of the same rule. */
  outcomes(): Outcome[];
  /** The capture begins or ends inside a transfer, or holds other devices' traffic. */
  notes(): string[];
  /** How many transfers there were, and how many of them lack a pulse or have one too many. */
  readonly frames: Frames;
}

/** A count of transfers, which tells whether the analyser missed pulses. */
export interface Frames {
  all: number;
  broken: number;
}

/** Where a decoder's findings go. */
export interface Listener {
  feed(event: WireEvent): void;
  /** Takes a fault that only the wires show. */
  report(fault: Outcome): void;
}

/** The note on a capture that opens in the middle of something. */
export const BEGINS_INSIDE = "The capture begins inside a transfer, whose start is left out.";

/** The note on a capture that closes in the middle of something. */
export const ENDS_INSIDE = "The capture ends inside a transfer; all before that is checked.";

/** A capture's board, and its first samples, from which assumptions are made. */
export interface Scene {
  facts: Facts;
  board: Board;
  periodNs: number;
  head: Sample[];
}
