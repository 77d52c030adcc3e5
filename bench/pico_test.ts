import assert from "node:assert/strict";
import { NEEDS_ARM_GCC } from "../testing/pico/run_on_pico.ts";
import { measurePico } from "./pico.ts";

/** Each with the least share of the time for pixels. In mode 0 the SPI unit pauses after a frame. */
const WIRINGS = {
  "SPI in mode 3": ["extends: st7789-135x240\nbus: { mode: 3 }", 0.95],
  "SPI in mode 0": ["st7735-80x160", 0.85],
  "an 8080 bus": ["cog-t180mlh-02", 0.95],
};

for (const [name, [spec, least]] of Object.entries(WIRINGS)) {
  Deno.test(
    `a Pico's fill keeps ${name} busy for 95% of the emulated cycles`,
    NEEDS_ARM_GCC,
    () => {
      const [{ busy, pixels }] = measurePico(spec);
      assert.ok(busy >= 0.95 && busy <= 1 && pixels >= least, `${busy}, ${pixels}`);
    },
  );
}
