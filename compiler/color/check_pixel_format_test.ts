import assert from "node:assert/strict";
import { problemsOf } from "../../testing/specs/plans.ts";

const chip = (keys) => ({
  "chip.yaml": `format: 1\nid: chip\nextends: st7789\ndatasheet: st7789\n${keys}`,
});

Deno.test("a chip that takes no RGB565 on SPI is refused there, and not on its 8080 bus", () => {
  for (const id of ["ili9486-320x480-8080", "ili9488-320x480-8080"]) {
    assert.deepEqual(problemsOf(id, ""), []);
    const onSpi = "bus: { kind: spi, clock: 10 MHz }\npinout: null";
    assert.deepEqual(problemsOf(id, onSpi), ["beyond-controller test.yaml:4"]);
  }
});

Deno.test("an init that selects another format is refused, however the controller says it", () => {
  const fixed = "instructions: { pixel_format: { fields: { bits: { fixed: 18 } } } }";
  const raw = "instructions: { pixel_format: { fields: null } }";
  const unlisted = "instructions: { pixel_format: null }";
  const init = (format) => `init: [sleep_out, { command: 0x3A, data: ${format} }, display: on]`;
  const codes = (keys, steps = "") =>
    problemsOf("st7789-240x240", `controller: chip.yaml\n${steps}`, chip(keys))
      .map((problem) => problem.split(" ")[0]);
  assert.deepEqual(codes(fixed), ["unsendable-pixels"]);
  for (const keys of [raw, unlisted]) {
    assert.deepEqual(codes(keys, init("0x66")), ["unsendable-pixels"], keys);
    assert.deepEqual(codes(keys, init("0x55")), [], keys);
  }
});
