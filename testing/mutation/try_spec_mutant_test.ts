import assert from "node:assert/strict";
import { examine } from "./examine.ts";
import { specMutants } from "./mutants/spec_mutants.ts";
import { loadOriginal } from "./original.ts";
import { trySpecMutant } from "./try_spec_mutant.ts";

Deno.test("a fault that the facts are blind to is an unexplained survivor", async () => {
  const original = await loadOriginal("us2066-16x2-i2c");
  const mutant = specMutants(original, "module").find(({ label }) => label.endsWith("rom: C → A"))!;
  const { job } = original;
  const sound = await examine(job, "typescript");
  assert.deepEqual(await trySpecMutant(mutant, original, sound), { kind: "caught", by: "picture" });

  const blind = await examine({ ...job, facts: { ...job.facts, glass: undefined } }, "typescript");
  assert.deepEqual(await trySpecMutant(mutant, original, blind), {
    kind: "survived",
    reason: "unexplained",
    evidence: "ROM 0x02 → 0x00 after init",
  });
});
