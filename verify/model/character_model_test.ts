import assert from "node:assert/strict";
import type { Call } from "../calls/script.ts";
import { CharacterModel } from "./character_model.ts";
import type { CharacterPanel } from "./panel.ts";

const PANEL: CharacterPanel = {
  kind: "character",
  columns: 4,
  rows: 3,
  wraps: true,
  rowCells: 4,
  split: false,
  hasTwoChips: false,
  hasBacklight: false,
  hasBacklightPin: false,
  contrastMax: 0,
  shadow: true,
  glyphs: [],
  glyphSlots: 8,
  glyphRows: 8,
  glyphCodeStep: 1,
  shiftPeriod: 40,
  rings: 2,
  initial: { underline: false, blink: false, rightToLeft: false, autoscroll: false },
};

function modelAfter(calls: Call[], panel: Partial<CharacterPanel> = {}): CharacterModel {
  const model = new CharacterModel({ ...PANEL, ...panel });
  for (const call of calls) model.apply(call);
  return model;
}

/** The rows, with "*" for a cell that may hold anything. */
function textOf(model: CharacterModel): string | undefined {
  const spell = (code = 0x2a): string => String.fromCharCode(code);
  return model.look()?.cells.map((row) => row.map((code) => spell(code)).join("")).join("|");
}

Deno.test("text wraps as the eye reads, and is dropped past the last cell", () => {
  assert.equal(textOf(modelAfter([["print", "AAAABBBBCCCCD"]])), "AAAA|BBBB|CCCC");
});

Deno.test("a newline after a full row advances once, and the next one again", () => {
  assert.equal(textOf(modelAfter([["print", "AAAA"], ["print", "\nB"]])), "AAAA|B   |    ");
  assert.equal(textOf(modelAfter([["print", "AAAA\n"], ["print", "\nB"]])), "AAAA|    |B   ");
});

Deno.test("from right to left, a new row starts at the right", () => {
  const model = modelAfter([["set_entry_mode", true, false], ["set_cursor", 1, 0], [
    "print",
    "abc",
  ]]);
  assert.equal(textOf(model), "ba  |   c|    ");
});

Deno.test("a character outside the ROM takes one fallback cell", () => {
  const charset = { codes: new Map([["°", 0xdf]]), fallback: 0x3f };
  assert.deepEqual(modelAfter([["print", "°😀"]], { charset }).look()?.cells[0], [
    0xdf,
    0x3f,
    32,
    32,
  ]);
});

Deno.test("a shift brings in blanks, or the row that shares the ring", () => {
  const calls: Call[] = [["print", "abcd"], ["shift_display", 1]];
  assert.equal(textOf(modelAfter(calls, { rows: 1 })), " abc");
  assert.equal(textOf(modelAfter(calls, { rows: 1, split: true })), " a c");
  assert.equal(textOf(modelAfter([...calls, ["shift_display", 78]], { rows: 1 })), "bcd ");
  assert.equal(textOf(modelAfter(calls)), " abc|    |d   ");
});

Deno.test("past a row's end the cursor is on the next row, or on the last cell", () => {
  assert.deepEqual(modelAfter([["print", "abcd"]]).look()?.cursor, { column: 0, row: 1 });
  assert.deepEqual(modelAfter([["print", "\n\nabcd"]]).look()?.cursor, { column: 3, row: 2 });
});

Deno.test("a refused position, and text that is already there, must send nothing", () => {
  const model = modelAfter([["print", "ab"], ["home"]]);
  assert.deepEqual(model.apply(["set_cursor", 4, 0]), { status: "range", silent: true });
  assert.deepEqual(model.apply(["print", "a"]), { status: "ok", silent: true });
  assert.deepEqual(model.apply(["print", "c"]), { status: "ok" });
});

Deno.test("after a failure only a shadow brings the text back", () => {
  for (const [shadow, expected] of [[true, "ab  "], [false, "****"]] as const) {
    const model = modelAfter([["print", "ab"]], { rows: 1, shadow });
    model.fail();
    assert.equal(model.look(), undefined);
    model.apply(["refresh"]);
    assert.equal(textOf(model), expected);
  }
});
