/** A time as a port's delay can keep it: in whole microseconds, and at least one. */
export function wholeUs(ns: number): number {
  return Math.max(1, Math.ceil(ns / 1000));
}

/** The time of some clocks, rounded down so that the bus is never counted on for too much. */
export function clocksNs(count: number, hertz: number): number {
  return Math.max(1, Math.floor(count * 1e9 / hertz));
}
