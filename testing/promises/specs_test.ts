/** The second promise: a spec file that a release accepted opens in every later one. */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { previewCalls } from "../../verify/preview/preview_calls.ts";
import { runDriver } from "../../verify/preview/run_driver.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { jobOf } from "../drivers/jobs.ts";
import { pictureText, RELEASE, released, releasedSpecs } from "./release.ts";

/** A user may have copied a module alone, or all that it names. */
const COPIES = {
  "on today's controllers": releasedSpecs("specs/modules"),
  "with its own controller and datasheets": releasedSpecs("specs"),
};

for (const file of readdirSync(join(RELEASE, "specs/modules"))) {
  const id = basename(file, ".yaml");
  for (const [name, copies] of Object.entries(COPIES)) {
    Deno.test(`the released ${id} verifies and shows the same text, ${name}`, async () => {
      const job = await jobOf(copies[`specs/modules/${file}`], ["typescript"], copies);
      const verdict = await verifyModule(job);
      assert.deepEqual(verdict.diagnostics.filter(({ severity }) => severity === "error"), []);
      const { simulator } = await runDriver(job, previewCalls(job.plan, "21°C\nready"));
      assert.equal(pictureText(simulator.glass()), released(`pictures/${id}.text.txt`));
    });
  }
}
