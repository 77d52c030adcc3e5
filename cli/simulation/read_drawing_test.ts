import assert from "node:assert/strict";
import { planOf } from "../../testing/specs/specs.ts";
import { readDrawing } from "./read_drawing.ts";

Deno.test("on e-paper, black and the default draw, and white does not", () => {
  const { family } = planOf("ssd1680-122x250");
  const settings = ["", "color=black", "color=#202020", "color=1", "color=white", "color=0"];
  const colors = settings.map((setting) => readDrawing(`fill ${setting}`, family).at(-1));
  assert.deepEqual(colors, [1, 1, 1, 1, 0, 0]);
});
