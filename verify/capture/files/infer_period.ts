import type { Sample } from "./recording.ts";

/** Rounded times tell nothing of a grid that is finer than this many ticks. */
const FINEST = 4;
const MOST_STEPS = 1000;

/** The sample period, where a file does not state it: the coarsest grid that the times lie on. */
export function inferPeriodNs(samples: Sample[], tickNs: number): number {
  // The first and the last time need not be those of samples.
  const ticks = samples.slice(1, -1).map(({ timeNs }) => Math.round(timeNs / tickNs));
  const gaps = [...new Set(ticks.slice(1).map((tick, at) => tick - ticks[at]!))]
    .filter((gap) => gap > 0).sort((a, b) => a - b);
  const divisorOf = (a: number, b: number): number => b === 0 ? a : divisorOf(b, a % b);
  const grid = gaps.reduce(divisorOf, 0) || 1;
  // At a rate such as 24 MHz the times are rounded, and have no common divisor.
  for (let steps = 1; grid === 1 && steps <= MOST_STEPS && gaps[0]! / steps > FINEST; steps++) {
    const period = fitGrid(gaps, steps);
    if (period !== undefined) return 1e3 / Number((1e3 / period / tickNs).toPrecision(4));
  }
  return grid * tickNs;
}

/** The period, if there is one, of which the first gap is `steps` and each other a multiple. */
function fitGrid(gaps: number[], steps: number): number | undefined {
  let [least, most] = [(gaps[0]! - 1) / steps, (gaps[0]! + 1) / steps];
  for (const gap of gaps) {
    const [fewest, count] = [Math.ceil((gap - 1) / most), Math.floor((gap + 1) / least)];
    if (fewest > count) return undefined;
    if (fewest < count) continue;
    [least, most] = [Math.max(least, (gap - 1) / count), Math.min(most, (gap + 1) / count)];
  }
  return (least + most) / 2;
}
