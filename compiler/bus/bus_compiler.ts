import type { Signal } from "../../dsl/buses/signals.ts";
import type { Context } from "../context.ts";
import type { BusPlan } from "../plan/bus.ts";
import type { Pace } from "./pace.ts";

/** A text for some of the signals. */
export type BySignal = Partial<Record<Signal, string>>;

/** What the wire is sure to do by itself. */
export interface WirePace {
  /** The least time from one latch to the next. */
  gapNs: number;
  streamed: boolean;
  padding?: number;
}

/** All that the compiler decides about one kind of bus. */
export interface BusCompiler<OfKind> {
  /** Holds the bus against the limits of the chip, which has its interface. */
  check?(context: Context, bus: OfKind): void;
  /** `unitNs` is the longest that the chip takes for an ordinary unit. */
  wire(context: Context, bus: OfKind, unitNs: number): WirePace;
  /** `longestRun` is the most units of data that follow one instruction. */
  plan(context: Context, bus: OfKind, pace: Pace, longestRun: number): BusPlan;
  /** What one more transfer costs in the middle of a stream, in units of data. Default: 0. */
  transferCost?(pace: Pace): number;
  /** What an address costs between two runs of text, in cells, if the waits do not decide it. */
  addressCost?(pace: Pace): number | undefined;
  /** What the wiring table connects each of its signals to. */
  connections(context: Context, bus: OfKind): BySignal;
  /** Its pins on an ATmega328P, unless the spec moves them. */
  avrPins?(context: Context, bus: OfKind): BySignal;
  /** The bus switches the backlight, so that no pin of the host has to. */
  switchesBacklight?(bus: OfKind): boolean;
}
