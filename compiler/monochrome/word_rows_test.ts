import assert from "node:assert/strict";
import { problemsOf } from "../../testing/specs/plans.ts";

const ID = "st7920-128x64";

Deno.test("glass that is as tall as the chip's rows, or twice that, is taken", () => {
  for (const size of ["width: 192, height: 32", "width: 64, height: 64"]) {
    assert.deepEqual(problemsOf(ID, `geometry: { ${size} }`), [], size);
  }
});

Deno.test("what rows of words and a sync byte cannot serve is refused", () => {
  for (
    const change of [
      "geometry: { width: 120 }",
      "geometry: { width: 144 }",
      "geometry: { height: 48 }",
      "geometry: { column_offset: 16 }",
      "features: { frame_buffer: false }",
      "pinout: { 7: CS }",
    ]
  ) {
    assert.deepEqual(problemsOf(ID, change), ["beyond-controller test.yaml:4"], change);
  }
});
