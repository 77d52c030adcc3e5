import assert from "node:assert/strict";
import { loadOriginal } from "../original.ts";
import { specMutants } from "./spec_mutants.ts";

const original = await loadOriginal("pcd8544-84x48");

/** What becomes of the value at `place`. */
function changesAt(part: "module" | "controller", place: string): string[] {
  return specMutants(original, part).map(({ label }) => label)
    .filter((label) => label.startsWith(`${place}: `) && label.includes("→"))
    .map((label) => label.replace(/^.*→ /, ""));
}

Deno.test("a step is dropped, repeated and swapped", () => {
  const orders = specMutants(original, "module")
    .filter(({ label }) => label.startsWith("init.1.temperature: ") && !label.includes("→"))
    .map(({ value }) => Object.values(value).map((step) => Object.keys(step)[0]).slice(1, 4));
  assert.deepEqual(orders, [
    ["bias", "contrast", "function_set"],
    ["temperature", "temperature", "bias"],
    ["bias", "temperature", "contrast"],
  ]);
});

Deno.test("each bit of a field's value is flipped, however the value is written", () => {
  assert.deepEqual(changesAt("module", "init.2.bias"), ["2", "1", "7"]);
  assert.deepEqual(
    changesAt("module", "init.3.contrast"),
    ["0x41", "0x42", "0x44", "0x48", "0x50", "0x60", "0x00"],
  );
  assert.deepEqual(changesAt("module", "init.0.function_set.table"), ["basic"]);
});

Deno.test("waits shrink, clocks rise, fields move and defaults change", () => {
  assert.deepEqual(changesAt("controller", "reset.low"), ["0.9 ms", "0.5 ms"]);
  assert.deepEqual(changesAt("module", "bus.clock"), ["8 MHz"]);
  const field = "instructions.function_set.fields.power_down";
  assert.deepEqual(changesAt("controller", `${field}.bits`), ["3", "1"]);
  assert.deepEqual(changesAt("controller", `${field}.default`), ["off"]);
});
