import assert from "node:assert/strict";
import { hasArduino } from "../testing/avr/build_sketch.ts";
import { drawingTable } from "./drawing.ts";
import { MONOCHROME_DRAWING } from "./drawings.ts";

Deno.test("the drawing benchmark times each work on both ports", { ignore: !hasArduino() }, () => {
  const [, frame, ...rest] = drawingTable(MONOCHROME_DRAWING);
  const [name, avr, arduino, limit] = frame;
  assert.equal(name, "full frame");
  assert.ok(Number(avr) > Number(limit) && Number(arduino) > Number(limit));
  // The frame buffer and its record of changes.
  assert.ok(Number(rest.at(-1)[1]) > 1024 + 128);
});
