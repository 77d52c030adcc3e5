/** How finely a capture was sampled. */
import { LINE } from "../waveform/lines.ts";
import type { Sample } from "./read_samples.ts";

const STROBES = LINE.SCL | LINE.E | LINE.E2 | LINE.WR;

/** The sample period, where a file does not state it: the coarsest grid that the times lie on. */
export function inferPeriodNs(samples: Sample[], tickNs: number): number {
  const ticks = samples.slice(1).map(({ timeNs }) => Math.round(timeNs / tickNs));
  const offsets = ticks.map((tick) => tick - ticks[0]!);
  const divisorOf = (a: number, b: number): number => b === 0 ? a : divisorOf(b, a % b);
  const gridNs = (offsets.reduce(divisorOf, 0) || 1) * tickNs;
  // At a rate such as 24 MHz the times are rounded, and have no common divisor.
  for (let megahertz = 1; 1000 / megahertz > Math.max(gridNs, 4 * tickNs); megahertz++) {
    const period = 1000 / megahertz / tickNs;
    const fits = (offset: number): boolean =>
      Math.abs(offset - Math.round(offset / period) * period) <= 1;
    if (offsets.every(fits)) return 1000 / megahertz;
    if (megahertz === 1000) break;
  }
  return gridNs;
}

/** The shortest time between two edges of the clock or the strobe. */
export function shortestPulseNs(samples: Sample[]): number {
  const edges = samples.filter(({ levels }, at) =>
    at > 0 && (levels ^ samples[at - 1]!.levels) & STROBES
  );
  const pulses = edges.slice(1).map(({ timeNs }, at) => timeNs - edges[at]!.timeNs);
  return pulses.reduce((a, b) => Math.min(a, b), Infinity);
}
