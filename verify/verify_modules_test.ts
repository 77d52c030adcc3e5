import assert from "node:assert/strict";
import { boardOf } from "../simulator/board_of.ts";
import { Simulator } from "../simulator/simulator.ts";
import { jobOf, tampered } from "../testing/drivers/jobs.ts";
import { findCompiler } from "./runners/host_compiler.ts";
import { loadRunner } from "./runners/load_runner.ts";
import { verifyModules } from "./verify_modules.ts";

Deno.test("one module of each pixel family is verified, in order, with progress", async () => {
  const ids = ["st7735-80x160", "pcd8544-84x48"];
  const jobs = await Promise.all(ids.map((id) => jobOf(id, ["typescript", "micropython"])));
  const progress: string[] = [];
  const verdicts = await verifyModules(jobs, {
    onProgress: (done, total) => progress.push(`${done}/${total}`),
  });
  assert.deepEqual(verdicts.map(({ id, ok }) => [id, ok]), ids.map((id) => [id, true]));
  assert.deepEqual(progress, ["0/4", "1/4", "2/4", "3/4", "4/4"]);
  assert.ok(verdicts.every(({ targets }) => targets[0]?.scenarios.includes("rotations")));
});

Deno.test("TypeScript and Python that never end are stopped at the time limit", async () => {
  let job = await jobOf("amc0802b-i2c", ["typescript", "micropython"]);
  job = tampered(job, "lcd.ts", /^/, "for (;;);\n");
  job = tampered(job, "lcd.py", /^/, "while True: pass\n");
  const [verdict] = await verifyModules([job], { timeLimitMs: 1000 });
  const overrun = verdict?.rules.find(({ status }) => status === "fail");
  assert.equal(overrun?.actual, "it was still running after 1 s");
  assert.deepEqual(overrun.targets, ["typescript", "micropython"]);
});

Deno.test(
  "C that never ends is killed at the time limit",
  { ignore: !findCompiler() },
  async () => {
    const sound = await jobOf("amc0802b-i2c", ["c"]);
    const { module, facts, plan, files } = tampered(
      sound,
      "lcd.c",
      "memset(lcd,",
      "for (;;) {} $&",
    );
    const runner = await loadRunner(plan, "c", files.c ?? [], { timeLimitMs: 200 });
    const { port } = new Simulator({ facts, board: boardOf(module) });
    await assert.rejects(runner.run({ calls: [["init"]] }, port, () => {}), /still running/);
    await runner.close();
  },
);
