import type { Pending } from "./port.ts";

/** Waits at least `us`. A timer would stretch a short wait to a whole tick. */
export function delay(us: number): Pending {
  // A coarse clock lags by up to one step, so count from the start of a step.
  const end = spinPast(performance.now()) + us / 1000;
  if (us >= 1000) return sleepPast(end);
  spinPast(end);
}

function spinPast(time: number): number {
  let now = performance.now();
  while (now <= time) now = performance.now();
  return now;
}

/** A timer may fire early, so the clock has the last word. */
async function sleepPast(time: number): Promise<void> {
  do {
    const ms = time - performance.now();
    await new Promise((resolve) => setTimeout(resolve, ms));
  } while (time - performance.now() >= 1);
  spinPast(time);
}
