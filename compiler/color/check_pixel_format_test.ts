import assert from "node:assert/strict";
import { problemsOf } from "../../testing/specs/plans.ts";
import { planOf } from "../../testing/specs/specs.ts";

const chip = (keys) => ({
  "chip.yaml": `format: 1\nid: chip\nextends: st7789\ndatasheet: st7789\n${keys}`,
});

Deno.test("a chip that takes no RGB565 on SPI gets 18 bits there, and 16 on its 8080 bus", () => {
  const formatOf = (id) => {
    const { pixelBits, init } = planOf(id).family;
    const step = init.find(({ actions }) =>
      actions[0]?.kind === "command" && actions[0].value === 0x3A
    );
    return [pixelBits, step.actions[1].value & 7];
  };
  for (const id of ["ili9486-320x480", "ili9488-320x480"]) {
    assert.deepEqual(formatOf(id), [18, 6]);
    assert.deepEqual(formatOf(`${id}-8080`), [16, 5]);
  }
});

Deno.test("an init that selects 16 bits is refused on a bus that takes 18", () => {
  const wide = chip("buses: { spi: { pixel_bits: 18 } }");
  const [problem] = problemsOf("st7789-240x240", "controller: chip.yaml", wide);
  assert.match(problem, /^unsendable-pixels/);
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
