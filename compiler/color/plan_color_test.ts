import assert from "node:assert/strict";
import { familyOf, operationText, wireText } from "../../testing/specs/plans.ts";
import type { ColorPlan } from "../plan/color.ts";

const COG = "cog-t180mlh-02";

function plan(id: string, yaml = ""): ColorPlan {
  return familyOf("color", id, yaml);
}

function corners({ rotations }: ColorPlan): number[][] {
  return rotations.map(({ mode, columnOrigin, rowOrigin }) => [mode, columnOrigin, rowOrigin]);
}

Deno.test("all that a scroll can reveal is cleared, and the datasheet's values are put back", () => {
  const { init, clearCount, light, afterInit } = plan(COG);
  assert.match(wireText(init), / 100ms 05 d:30 17 d:AF00 21 d:00 22$/);
  assert.equal(clearCount, 128 * 176);
  assert.equal(
    wireText(light),
    "05 d:230 17 d:A000 21 d:100 07 d:105 50ms 07 d:125 07 d:127 50ms 07 d:137",
  );
  assert.deepEqual(afterInit, { mode: 0x230, columns: [0, 127], rows: [0, 160] });
});

Deno.test("each power sequence goes on from the registers that the one before has left", () => {
  const { displayOff, powerOff, sleep, standby, init } = plan(COG);
  const down = "03 d:614 0D d:502 0E d:910 100ms 03 d:00";
  assert.equal(wireText(displayOff), "07 d:136 50ms 07 d:126 50ms 07 d:104");
  assert.equal(wireText(powerOff!), down);
  assert.equal(wireText(sleep!.enter), `${down} 03 d:02`);
  const setUp = wireText(init).replace("10ms reset:0 10ms reset:1 10ms ", "");
  assert.equal(wireText(standby!.leave), `00 d:01 10ms 03 d:00 ${setUp}`);
});

Deno.test("a counter that turns starts each rotation in its own corner", () => {
  assert.deepEqual(corners(plan(COG)), [[0x30, 0, 1], [0x28, 127, 1], [0, 127, 160], [
    0x18,
    0,
    160,
  ]]);
  const other = plan(COG, "geometry: { row_offset: 0, color_order: bgr }");
  assert.deepEqual(corners(other)[2], [0x1000, 127, 159]);
  assert.equal(other.afterInit.mode, 0x1230);
});

Deno.test("where addresses turn, the offset moves to the far edge", () => {
  assert.deepEqual(corners(plan("st7789-135x240")), [
    [0x00, 52, 40],
    [0x60, 40, 53],
    [0xC0, 53, 40],
    [0xA0, 40, 52],
  ]);
  assert.deepEqual(corners(plan("st7789-240x240")).slice(2), [[0xC0, 0, 80], [0xA0, 80, 0]]);
});

Deno.test("every rotation carries the module's colour order and mirroring", () => {
  const modes = plan("ili9341-240x320").rotations.map((rotation) => rotation.mode);
  assert.deepEqual(modes, [0x48, 0x28, 0x88, 0xE8]);
});

Deno.test("inversion is relative to the glass", () => {
  const sent = ({ inversion }: ColorPlan): string[] =>
    [inversion!.on, inversion!.off].map(wireText);
  assert.deepEqual(sent(plan("st7735-128x160")), ["21", "20"]);
  assert.deepEqual(sent(plan("st7735-80x160")), ["20", "21"]);
});

Deno.test("a pasted init gets what it lacks before the display goes on", () => {
  const yaml = "pinout: { 5: null }\ninit: [command: 0x11, command: 0x29, wait: 20 ms]";
  const { init, light } = plan("st7735-80x160", yaml);
  assert.equal(
    wireText(init),
    "120ms 01 120ms 11 120ms 21 36 d:C8 3A d:05 2A d:00 d:1A d:00 d:69 2B d:00 d:01 d:00 d:A0 2C",
  );
  assert.equal(wireText(light), "29 20ms");
});

Deno.test("operations put their arguments in place", () => {
  const [words, bytes] = [plan(COG), plan("st7789-135x240")];
  assert.equal(operationText(words.rows, { start: 1, end: 160 }), "17 d:A001");
  assert.equal(operationText(words.scroll!.operation, { line: 9 }), "11 d:09 07 d:737");
  assert.equal(operationText(bytes.rows, { start: 40, end: 279 }), "2B d:00 d:28 d:01 d:17");
  assert.deepEqual([bytes.scroll?.base, bytes.scroll?.lines], [40, 240]);
  assert.equal(plan("st7789-135x240", "geometry: { mirror_y: true }").scroll, undefined);
});
