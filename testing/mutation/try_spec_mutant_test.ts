import assert from "node:assert/strict";
import { examine } from "./examine.ts";
import { insertionMutants } from "./mutants/insertion_mutants.ts";
import { loadOriginal } from "./original.ts";
import { trySpecMutant } from "./try_spec_mutant.ts";

Deno.test("a fault that the facts are blind to is an unexplained survivor", async () => {
  const original = await loadOriginal("st7789-135x240");
  const mutant = insertionMutants(original).find(({ label }) => label.endsWith("PSL = 0x01"))!;
  const { job } = original;
  const sound = await examine(job, "typescript");
  assert.deepEqual(await trySpecMutant(mutant, original, sound), {
    kind: "caught",
    by: "register-values",
  });

  const defaults = job.facts.defaults.map(({ values: { PSL: _, ...values }, ...rest }) => ({
    ...rest,
    values,
  }));
  const blind = await examine({ ...job, facts: { ...job.facts, defaults } }, "typescript");
  assert.deepEqual(await trySpecMutant(mutant, original, blind), {
    kind: "survived",
    reason: "unexplained",
    evidence: "PSL undefined → 0x01 after init",
  });
});
