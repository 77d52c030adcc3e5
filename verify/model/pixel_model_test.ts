import assert from "node:assert/strict";
import type { Call } from "../calls/script.ts";
import { UNKNOWN } from "./model.ts";
import type { PixelPanel } from "./panel.ts";
import { PixelModel } from "./pixel_model.ts";

const PANEL: PixelPanel = {
  kind: "color",
  white: 0xFFFF,
  isBuffered: false,
  width: 4,
  height: 3,
  hasBacklight: false,
  hasBacklightPin: false,
  contrastMax: 0,
  scrollLines: 3,
  font: {
    credit: "",
    height: 1,
    stride: 1,
    glyphs: [{ label: "?", width: 1, bitmap: [0] }, { label: "a", width: 2, bitmap: [0x80] }],
    ranges: [{ first: 0x61, last: 0x61, code: 1 }],
    fallback: 0,
  },
};

function pictureAfter(calls: Call[], panel: Partial<PixelPanel> = {}): string | undefined {
  const model = new PixelModel({ ...PANEL, ...panel });
  for (const call of calls) model.apply(call);
  return model.look()?.pixels.join("").match(/.{4}/g)?.join("|");
}

Deno.test("each rotation takes the origin one corner further clockwise", () => {
  const pictures = [0, 1, 2, 3].map((rotation) => {
    return pictureAfter([["set_rotation", rotation], ["blit", 0, 0, 2, 1, [1, 2]]]);
  });
  assert.deepEqual(pictures, [
    "1200|0000|0000",
    "0001|0002|0000",
    "0000|0000|0021",
    "0000|2000|1000",
  ]);
});

Deno.test("a clipped blit skips the hidden source pixels", () => {
  assert.equal(pictureAfter([["blit", -1, -1, 3, 2, [1, 2, 3, 4, 5, 6]]]), "5600|0000|0000");
});

Deno.test("lines, outlines and text cover the right points", () => {
  assert.equal(pictureAfter([["draw_line", 0, 0, 3, 2, 1]]), "1000|0110|0001");
  assert.equal(pictureAfter([["draw_rect", 0, 0, 4, 3, 1]]), "1111|1001|1111");
  assert.equal(pictureAfter([["draw_text", 0, 0, "aa\n😀a", 7]]), "7070|0700|0000");
});

Deno.test("scrolling moves the picture up, round a ring", () => {
  const calls: Call[] = [["draw_pixel", 0, 0, 1], ["draw_pixel", 1, 1, 2], ["scroll", 1]];
  assert.equal(pictureAfter(calls), "0200|0000|1000");
  assert.equal(pictureAfter(calls, { scrollLines: 8 }), "0200|0000");
});

Deno.test("monochrome drawing shows only after show", () => {
  const calls: Call[] = [["draw_pixel", 0, 0, 1], ["show"], ["draw_pixel", 1, 0, 1]];
  assert.equal(
    pictureAfter(calls, { kind: "monochrome", white: 1, isBuffered: true }),
    "1000|0000|0000",
  );
});

Deno.test("sleep keeps the picture and refuses drawing; standby loses it", () => {
  const calls = (
    state: "sleep" | "standby",
  ): Call[] => [["fill", 1], [state], ["fill", 2], ["wake"]];
  assert.equal(pictureAfter(calls("sleep")), "1111|1111|1111");
  assert.equal(pictureAfter(calls("standby")), "0000|0000|0000");
});

Deno.test("only the pixels of a colour call that failed are unknown", () => {
  const model = new PixelModel(PANEL);
  const failing: Call = ["fill_rect", 1, 0, 2, 1, 7];
  model.apply(failing);
  model.fail(failing);
  model.apply(["draw_pixel", 2, 0, 5]);
  assert.deepEqual([...model.look()?.pixels.subarray(0, 4) ?? []], [0, UNKNOWN, 5, 0]);
});
