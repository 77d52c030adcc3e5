import { formatFrequency } from "../../../dsl/figures.ts";
import type { Outcome } from "../../../simulator/monitor/outcome.ts";
import { skipped } from "../../rules/skipped.ts";

/** Measures a serial clock, and blames it only when the sample period leaves no doubt. */
export class ClockMeter {
  #undecided = false;

  constructor(readonly limitHz: number, readonly periodNs: number) {}

  /** The rate of some clocks that took `spanNs`. */
  measure(clocks: number, spanNs: number): number {
    const rate = (ns: number): number => clocks * 1e9 / Math.max(ns, 1);
    if (rate(spanNs + this.periodNs) > this.limitHz) return rate(spanNs);
    this.#undecided ||= rate(spanNs - this.periodNs) > this.limitHz;
    return Math.min(rate(spanNs), this.limitHz);
  }

  outcomes(): Outcome[] {
    const reason = `the clock is too close to ${formatFrequency(this.limitHz)} to call`;
    return this.#undecided ? [skipped("bus-clock", reason)] : [];
  }
}
