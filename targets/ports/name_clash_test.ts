import assert from "node:assert/strict";
import { generateDrivers } from "../../library/generate_drivers.ts";
import { sourceOf } from "../../testing/specs/specs.ts";

async function codesOf(spec, name, port) {
  const { reference, files } = sourceOf(spec);
  const { diagnostics = [] } = await generateDrivers([reference], files, {
    targets: ["c"],
    name,
    port,
  });
  return diagnostics.map(({ code }) => code);
}

Deno.test("a name of the Pico SDK or of LVGL is refused only beside that library", async () => {
  const plain = "pcd8544-84x48";
  assert.deepEqual(await codesOf(plain, "pico", "pico"), ["bad-name"]);
  assert.deepEqual(await codesOf(`extends: ${plain}\nfeatures: { lvgl: true }`, "LVGL"), [
    "bad-name",
  ]);
  assert.deepEqual([await codesOf(plain, "pico", "avr"), await codesOf(plain, "lvgl")], [[], []]);
});

Deno.test("a name that an SDK's port cannot be compiled with is refused", async () => {
  const clashes = { "esp-idf": ["esp", "port"], stm32: ["HAL", "i2c", "pin"], pico: ["port"] };
  for (const [port, names] of Object.entries(clashes)) {
    for (const name of names) {
      assert.deepEqual(await codesOf("pcd8544-84x48", name, port), ["bad-name"], name);
    }
  }
  assert.deepEqual(await codesOf("pcd8544-84x48", "hal", "esp-idf"), []);
});
