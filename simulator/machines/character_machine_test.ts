import assert from "node:assert/strict";
import {
  brokenRules,
  initNibbles,
  rowsOf,
  sendNibbles,
  simulate,
} from "../../testing/simulation/simulation.ts";
import type { CharacterGlass } from "../glass.ts";
import { isHarm } from "../monitor/is_harm.ts";
import type { Geometry } from "../setup.ts";
import type { Simulator } from "../simulator.ts";

const NIBBLES = { kind: "parallel", width: 4 } as const;

function show(geometry: Geometry, items: (number | string)[], functionSet?: number): Simulator {
  const simulator = simulate("hd44780", geometry, NIBBLES);
  initNibbles(simulator, functionSet);
  sendNibbles(simulator, items);
  return simulator;
}

function trimmed(simulator: Simulator): string[] {
  return rowsOf(simulator).map((row) => row.trimEnd());
}

Deno.test("rows start at the addresses that each glass is wired to", () => {
  const items = [0x80, "a", 0xC0, "b", 0x90, "c", 0xD0, "d"];
  assert.deepEqual(trimmed(show({ width: 16, height: 4 }, items)), ["a", "b", "c", "d"]);
  assert.deepEqual(trimmed(show({ width: 20, height: 4 }, [0x94, "c", 0xD4, "d"])), [
    "",
    "",
    "c",
    "d",
  ]);
  const halves = ["abcdefgh--", 0xC0, "ij"];
  assert.deepEqual(trimmed(show({ width: 16, height: 1, split: true }, halves)), ["abcdefghij"]);
  assert.deepEqual(trimmed(show({ width: 16, height: 1 }, halves, 0x20)), ["abcdefgh--"]);
});

Deno.test("the counter runs from the end of each line into the other, both ways", () => {
  const rows = rowsOf(show({ width: 40, height: 2 }, [0xA7, "ab", 0x04, 0x80, "cd"]));
  assert.deepEqual(rows, [`c${" ".repeat(38)}a`, `b${" ".repeat(38)}d`]);
});

Deno.test("shifts and autoscroll move both lines, and home undoes them", () => {
  const glass = { width: 8, height: 2 };
  const items = ["ab", 0xC0, "cd", 0x1C, 0x1C, 0x18];
  assert.deepEqual(trimmed(show(glass, items)), [" ab", " cd"]);
  assert.deepEqual(trimmed(show(glass, [...items, 0x07, "e"])), ["ab", "cde"]);
  assert.deepEqual(trimmed(show(glass, [...items, 0x02, "x"])), ["xb", "cd"]);
});

Deno.test("clear blanks the text and counts upwards again", () => {
  assert.deepEqual(trimmed(show({ width: 8, height: 2 }, ["old", 0x04, 0x01, "ab"])), ["ab", ""]);
});

Deno.test("glyphs, the cursor and the blink show on the glass", () => {
  const items = [0x48, "\x01\x02\xFF\x04\x05\x06\x07\x08", 0xC2, 0x14, 0x0D];
  const glass = show({ width: 8, height: 2 }, items).glass() as CharacterGlass;
  assert.deepEqual(glass.glyphs[0]![1], [1, 2, 0x1F, 4, 5, 6, 7, 8]);
  assert.deepEqual(glass.cursors, [{ column: 3, row: 1, underline: false, blink: true }]);
});

Deno.test("the glass says why it is dark or half driven", () => {
  const glass = show({ width: 8, height: 2 }, [0x08], 0x20).glass();
  assert.equal(glass.on, false);
  assert.deepEqual(glass.problems, [
    "the display is off: D is 0, not 1",
    "the chip is in 1-line mode, but the glass has 2",
  ]);
});

Deno.test("a write between the lines, or an unknown code, is a violation", () => {
  assert.deepEqual(brokenRules(show({ width: 8, height: 2 }, [0xA8, "a"])), ["address-range"]);
  assert.deepEqual(brokenRules(show({ width: 8, height: 2 }, [0x00])), ["known-instruction"]);
});

Deno.test("text that starts between the lines reaches the second, as on a measured chip", () => {
  const ALL = "0123456789";
  const measured = { 39: "123456789", 40: ALL, 41: ALL, 47: ALL, 48: "89", 49: "789", 56: ALL };
  for (const [address, row] of Object.entries(measured)) {
    const simulator = show({ width: 16, height: 2 }, [0x80 | Number(address), ALL]);
    assert.deepEqual(trimmed(simulator), ["", row]);
    assert.equal(simulator.violations.some(isHarm), row.length < 9);
  }
});

Deno.test("each of two chips has its own enable and its own half", () => {
  const simulator = simulate("hd44780", { width: 40, height: 4 }, NIBBLES, { chips: 2 });
  initNibbles(simulator, 0x28, 2 | 8);
  sendNibbles(simulator, ["top"]);
  sendNibbles(simulator, [0xC0, "end", 0x0E], 8);
  assert.deepEqual(trimmed(simulator), ["top", "", "", "end"]);
  assert.deepEqual((simulator.glass() as CharacterGlass).cursors.map(({ row }) => row), [3]);
  assert.deepEqual(simulator.violations, []);
});

Deno.test("instruction tables and parameters follow the datasheet file", () => {
  const bus = { kind: "i2c", address: 0x3C, clockHz: 100_000, maxTransfer: 32 } as const;
  const simulator = simulate("us2066", { width: 20, height: 4 }, bus, { start: "unknown" });
  simulator.port.i2cWrite(0x3C, [0x00, 0x2A, 0x79, 0x81, 0x01, 0x78, 0x72]);
  simulator.port.i2cWrite(0x3C, [0xC0, 0x08, 0x80, 0x28, 0x80, 0xC0, 0x40, 0x41]);
  assert.deepEqual(trimmed(simulator), ["", "", "A", ""]);
  assert.equal(simulator.glass().contrast, 1);
  assert.deepEqual(simulator.violations, []);
});
