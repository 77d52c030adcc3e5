/** The ST7920's select is active high, so a CS that is tied low would blank it. */
import assert from "node:assert/strict";
import { planOf } from "../../testing/specs/specs.ts";
import { generateFiles } from "../generate_files.ts";

for (const port of ["arduino", "avr", "linux", "pico", "esp-idf", "stm32"] as const) {
  Deno.test(`the ${port} port never asks to ground the ST7920's select`, async () => {
    const files = await generateFiles(planOf("st7920-128x64-printer", "lcd"), "c", { port });
    const text = files.filter(({ path }) => /\.(h|md)$/.test(path)).map(({ content }) => content);
    assert.match(text.join(), /selects this chip when high/);
    assert.doesNotMatch(text.join(), /CS to ground|tied low/);
  });
}
