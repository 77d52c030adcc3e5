import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { JobRunner, type JobWorker, type TimeLimits } from "./job_runner.ts";

const NEVER = 1e6;

/** A worker that answers only when the test says so. */
class ManualWorker {
  asked: string[] = [];
  isEnded = false;
  onmessage: ((event: { data: unknown }) => void) | null = null;
  onerror: (() => void) | null = null;

  postMessage({ input }: { input: { yaml: string } }): void {
    this.asked.push(input.yaml);
  }

  terminate(): void {
    this.isEnded = true;
  }

  answer(): void {
    this.onmessage?.({ data: { output: this.asked.at(-1) } });
  }
}

function start(
  limits: TimeLimits,
): { workers: ManualWorker[]; replies: unknown[]; run(yaml: string): void; cancel(): void } {
  const workers: ManualWorker[] = [];
  const replies: unknown[] = [];
  const runner = new JobRunner("compile", limits, () => {
    workers.push(new ManualWorker());
    return workers.at(-1) as JobWorker;
  });
  const run = (yaml: string): void => runner.run({ yaml, files: [] }, (each) => replies.push(each));
  return { workers, replies, run, cancel: () => runner.cancel() };
}

Deno.test("of several requests only the last is answered, and those between never run", () => {
  const { workers, replies, run } = start({ jobMs: NEVER, staleMs: NEVER });
  for (const yaml of ["a", "b", "c"]) run(yaml);
  workers[0]!.answer();
  workers[0]!.answer();
  assert.deepEqual(workers.map(({ asked }) => asked), [["a", "c"]]);
  assert.deepEqual(replies, [{ output: "c" }]);
});

Deno.test("a cancelled request is not answered", () => {
  const { workers, replies, run, cancel } = start({ jobMs: NEVER, staleMs: NEVER });
  run("a");
  cancel();
  workers[0]!.answer();
  assert.deepEqual(replies, []);
});

Deno.test("a worker that passes its time limit is ended, and a new one serves", async () => {
  const { workers, replies, run } = start({ jobMs: 1, staleMs: NEVER });
  run("endless");
  while (replies.length === 0) await sleep(1);
  run("b");
  workers[0]!.answer();
  workers[1]!.answer();
  assert.deepEqual(workers.map(({ isEnded }) => isEnded), [true, false]);
  assert.deepEqual(replies, [{ error: "it took more than 0.001 seconds" }, { output: "b" }]);
});

Deno.test("a stale job that keeps another waiting is ended in silence", async () => {
  const { workers, replies, run } = start({ jobMs: NEVER, staleMs: 1 });
  run("slow");
  run("b");
  while (workers.length === 1) await sleep(1);
  workers[1]!.answer();
  assert.ok(workers[0]!.isEnded);
  assert.deepEqual(replies, [{ output: "b" }]);
});

Deno.test("a worker that does not load is reported", () => {
  const { workers, replies, run } = start({ jobMs: NEVER, staleMs: NEVER });
  run("a");
  workers[0]!.onerror!();
  assert.deepEqual(replies, [{ error: "a part of the page did not load" }]);
});
