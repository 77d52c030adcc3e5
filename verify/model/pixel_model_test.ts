import assert from "node:assert/strict";
import type { Glyph, PixelFont } from "../../compiler/plan/assets.ts";
import type { Call, Style } from "../calls/script.ts";
import { UNKNOWN } from "./model.ts";
import type { PixelPanel } from "./panel.ts";
import { PixelModel } from "./pixel_model.ts";

function glyph(advance: number, left: number, dots: number[]): Glyph {
  const box = { left, top: 0, width: dots.length, height: 1 };
  return { label: "", advance, ...box, dots: Uint8Array.from(dots) };
}

/** A font of one row, with an "a" and a blank fallback. */
function fontOf(levels: 2 | 16, a: Glyph): PixelFont {
  const ranges = [{ first: 0x61, last: 0x61, code: 1 }];
  const glyphs = [glyph(1, 0, []), a];
  return { credit: "", height: 1, ascent: 1, levels, glyphs, ranges, fallback: 0 };
}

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
  assets: {
    fonts: [fontOf(2, glyph(2, 0, [1])), { ...fontOf(16, glyph(1, -1, [15, 7, 8])), name: "soft" }],
    images: [
      {
        name: "cutout",
        width: 2,
        height: 1,
        colors: Uint16Array.of(3, 4),
        drawn: Uint8Array.of(0, 1),
      },
      { name: "mask", width: 2, height: 1, drawn: Uint8Array.of(1, 0) },
      { name: "solid", width: 2, height: 1, colors: Uint16Array.of(3, 4) },
    ],
  },
};

function pictureAfter(calls: Call[], panel: Partial<PixelPanel> = {}): string | undefined {
  const model = new PixelModel({ ...PANEL, ...panel });
  for (const call of calls) model.apply(call);
  return model.look()?.pixels.join("").match(new RegExp(`.{${panel.width ?? 4}}`, "g"))?.join("|");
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

Deno.test("round shapes and triangles cover the right points", () => {
  const drawn = (call: Call): string | undefined => pictureAfter([call], { width: 5, height: 5 });
  assert.equal(drawn(["fill_circle", 2, 2, 2, 1]), "01110|11111|11111|11111|01110");
  assert.equal(drawn(["draw_circle", 2, 2, 2, 1]), "01110|10001|10001|10001|01110");
  assert.equal(drawn(["draw_circle", 0, 0, 0, 1]), "10000|00000|00000|00000|00000");
  assert.equal(drawn(["fill_circle", 2, 2, -1, 1]), "00000|00000|00000|00000|00000");
  assert.equal(drawn(["draw_round_rect", 0, 0, 5, 4, 9, 1]), "01110|10001|10001|01110|00000");
  assert.equal(drawn(["draw_triangle", 0, 0, 4, 4, 0, 4, 1]), "10000|11000|10100|10010|11111");
  assert.equal(drawn(["fill_triangle", 0, 0, 4, 4, 0, 4, 1]), "10000|11000|11100|11110|11111");
});

Deno.test("a label is scaled and aligned, and an opaque one wipes its field", () => {
  const label = (x: number, style: Partial<Style>): string | undefined =>
    pictureAfter([["draw_label", x, 0, "a", { color: 7, ...style }]]);
  assert.equal(label(0, { scale: 2 }), "7700|7700|0000");
  assert.equal(label(0, { background: 1, width: 3, align: "right" }), "1710|0000|0000");
  assert.equal(label(2, { background: 1, align: "center" }), "0710|0000|0000");
  const model = new PixelModel(PANEL);
  const opaque: Call = ["draw_label", -1, 2, "a\na", { color: 7, background: 1, width: 4 }];
  assert.equal(model.apply(opaque).pixels, 3);
  assert.deepEqual(model.apply(["label_width", "a\naa", { scale: 3 }]).values, [12]);
  for (const style of [{ scale: 65 }, { align: "top" }, { width: -1 }]) {
    assert.equal(model.apply(["draw_label", 0, 0, "a", { color: 7, ...style }]).status, "range");
  }
});

Deno.test("soft dots blend on a background, and ink beyond an opaque label is cut", () => {
  const label = (style: Partial<Style>): string | undefined =>
    pictureAfter([["draw_label", 1, 0, "aa", { font: "soft", color: 9, ...style }]]);
  assert.equal(label({}), "9999|0000|0000");
  assert.equal(label({ background: 0 }), "0940|0000|0000");
});

Deno.test("images and masks leave out what is transparent", () => {
  const calls: Call[] = [
    ["draw_image", 0, 0, "cutout"],
    ["draw_mask", 0, 1, "mask", 5],
    ["draw_mask", 0, 2, "solid", 6],
    ["draw_image", 3, 0, "mask"],
  ];
  assert.equal(pictureAfter(calls), "0400|5000|6600");
  assert.equal(pictureAfter(calls, { kind: "monochrome", white: 1 }), "0101|1000|1100");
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
