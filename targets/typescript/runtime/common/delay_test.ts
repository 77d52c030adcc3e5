import assert from "node:assert/strict";
import { delay } from "./delay.ts";

/** Runs a delay on a clock with steps of `stepUs`, and timers that fire `earlyUs` too soon. */
async function simulate(
  us: number,
  stepUs: number,
  earlyUs = 0,
): Promise<{ waitedUs: number; timers: number; isSynchronous: boolean }> {
  const real = { now: performance.now, setTimeout };
  // Just before a step, the clock lags the most.
  const startUs = 10 * stepUs - 2;
  let [nowUs, timers] = [startUs, 0];
  performance.now = () => Math.floor(++nowUs / stepUs) * stepUs / 1000;
  Object.assign(globalThis, {
    setTimeout(callback: () => void, ms: number): void {
      timers++;
      nowUs += Math.max(1000, ms * 1000 - earlyUs);
      callback();
    },
  });
  try {
    const pending = delay(us);
    await pending;
    return { waitedUs: nowUs - startUs, timers, isSynchronous: pending === undefined };
  } finally {
    performance.now = real.now;
    globalThis.setTimeout = real.setTimeout;
  }
}

Deno.test("a wait below a millisecond takes no timer and no promise", async () => {
  for (const us of [1, 53, 999]) {
    const { waitedUs, timers, isSynchronous } = await simulate(us, 1);
    assert.ok(waitedUs >= us && waitedUs <= us + 4, `${waitedUs} for ${us}`);
    assert.deepEqual([timers, isSynchronous], [0, true]);
  }
});

Deno.test("a wait is never short, with a coarse clock or an early timer", async () => {
  for (const stepUs of [1, 100, 1000]) {
    for (const us of [1, 53, 150, 1000, 2682, 50_000]) {
      const { waitedUs, timers } = await simulate(us, stepUs, 1500);
      assert.ok(waitedUs >= us, `${waitedUs} for ${us}, in steps of ${stepUs}`);
      assert.equal(timers > 0, us >= 1000);
    }
  }
});
