import assert from "node:assert/strict";
import { sourceOf } from "../../testing/specs/specs.ts";
import { compileModule } from "../compile_module.ts";

Deno.test("a key that e-paper lacks gets one error", () => {
  for (
    const key of [
      "mirror_x: true",
      "mirror_y: true",
      "inverted: true",
      "color_order: bgr",
      "first_common: 2",
      "column_offset: 200",
    ]
  ) {
    const { reference, files } = sourceOf(`extends: ssd1680-122x250\ngeometry: { ${key} }`);
    const { diagnostics } = compileModule(reference, files);
    assert.deepEqual(diagnostics.map(({ code }) => code), ["wrong-family"], key);
  }
});
