/** Ways in which other drivers have put the wrong character in a cell, or used the wrong cell. */
import assert from "node:assert/strict";
import type { Call } from "../../verify/calls/script.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, rowsOf, runsOf, valuesOf, writesOf } from "../drivers/runs.ts";

const BELL = [4, 14, 14, 14, 31, 0, 4, 0];

Deno.test("the entry mode has direction in bit 1 and shift in bit 0", ALL_TARGETS, async () => {
  await using drivers = await driversOf("aip31068-16x2-i2c");
  for (const run of await runsOf(drivers, [["set_entry_mode", false, false], ["print", "AB"]])) {
    assert.deepEqual(valuesOf(run), [0x06, 0x41, 0x42]);
    assert.deepEqual(rowsOf(run), ["AB", ""]);
  }
});

Deno.test("both halves of a split 16x1 get their text", ALL_TARGETS, async () => {
  const calls: Call[] = [["print", "0123456789abcdef"], ["set_cursor", 8, 0], ["print", "X"]];
  const [left, right] = ["01234567", "89abcdef"].map((half) => [...new TextEncoder().encode(half)]);
  await using split = await driversOf("hd44780-16x1-split");
  for (const run of await runsOf(split, calls)) {
    assert.ok(valuesOf(run, 0).includes(0x28), "two-line mode");
    assert.deepEqual(valuesOf(run), [...left!, 0xc0, ...right!, 0xc0, 0x58]);
    assert.deepEqual(rowsOf(run), ["01234567X9abcdef"]);
  }
  await using linear = await driversOf("hd44780-16x1");
  for (const run of await runsOf(linear, calls)) {
    assert.deepEqual(valuesOf(run), [...left!, ...right!, 0x88, 0x58]);
    assert.deepEqual(rowsOf(run), ["01234567X9abcdef"]);
  }
});

Deno.test("the column is added to the row's start, not merged into it", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4");
  for (const run of await runsOf(drivers, [["set_cursor", 4, 2], ["print", "x"]])) {
    assert.deepEqual(valuesOf(run), [0x80 | 0x18, 0x78]);
  }
  // Backwards, so that every cell needs an address of its own.
  const cells = [...Array(80).keys()].toReversed();
  const sweep = cells.flatMap((cell): Call[] => {
    return [["set_cursor", cell % 20, Math.floor(cell / 20)], ["print", "x"]];
  });
  const starts = [0x00, 0x40, 0x14, 0x54];
  for (const run of await runsOf(drivers, sweep)) {
    const addresses = writesOf(run).filter(({ isData }) => !isData).map(({ value }) =>
      value - 0x80
    );
    assert.deepEqual(addresses, cells.map((cell) => starts[Math.floor(cell / 20)]! + cell % 20));
    assert.equal(new Set(addresses).size, 80);
  }
});

Deno.test("a position just outside the glass is an error", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4");
  const outside = [[0, 4], [20, 0], [-1, 0], [0, -1]] as const;
  const calls = outside.map(([column, row]): Call => ["set_cursor", column, row]);
  for (const run of await runsOf(drivers, [...calls, ["print", "x"]])) {
    assert.deepEqual(run.statuses, ["ok", "range", "range", "range", "range", "ok"]);
    assert.deepEqual([valuesOf(run), rowsOf(run)], [[0x78], ["x", "", "", ""]]);
  }
});

Deno.test("long text runs down the glass, not through the memory", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4");
  const rows = [..."ABCD"].map((letter) => letter.repeat(20));
  for (const run of await runsOf(drivers, [["print", rows.join("")], ["print", "E"]])) {
    assert.deepEqual([rowsOf(run), valuesOf(run, 2)], [rows, []]);
  }
});

Deno.test("each newline after a full row moves down one row", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4");
  const full = "A".repeat(20);
  const cases = [["\n", [full, "B", "", ""]], ["\n\n", [full, "", "B", ""]]] as const;
  for (const [newlines, rows] of cases) {
    for (const pieces of [[`${full}${newlines}B`], [full, ...newlines, "B"]]) {
      for (const run of await runsOf(drivers, pieces.map((piece) => ["print", piece]))) {
        assert.deepEqual(rowsOf(run), rows);
      }
    }
  }
});

Deno.test("code 0 does not end a write, and 0x0A is no newline there", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-16x2");
  const calls: Call[] = [["define_glyph", 0, BELL], ["write", [0x41, 0x00, 0x42, 0x0a, 0x0d]]];
  for (const run of await runsOf(drivers, calls)) {
    assert.deepEqual(rowsOf(run), ["A\0B\n\r", ""]);
  }
});

Deno.test("a character of several UTF-8 bytes takes one cell", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-16x2");
  for (const run of await runsOf(drivers, [["print", "21°C"], ["print", "😀"], ["print", "."]])) {
    assert.deepEqual(valuesOf(run), [0x32, 0x31, 0xdf, 0x43, 0x3f, 0x2e]);
    assert.deepEqual(rowsOf(run), ["21\xdfC?.", ""]);
  }
});

Deno.test("backslash, tilde, yen and degree follow the module's ROM", ALL_TARGETS, async () => {
  const codes = {
    "hd44780-16x2": [0x3f, 0x3f, 0x5c, 0xdf],
    "hd44780-16x2-a02": [0x5c, 0x7e, 0xa5, 0xb0],
  };
  for (const [id, expected] of Object.entries(codes)) {
    await using drivers = await driversOf(id);
    for (const run of await runsOf(drivers, [["print", "\\~¥°"]])) {
      assert.deepEqual(valuesOf(run), expected);
    }
  }
});

Deno.test("an ST7032 leaves its extended table before a glyph or shift", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7032-16x2-i2c");
  const calls: Call[] = [
    ["set_contrast", 0x1b],
    ["define_glyph", 0, BELL],
    ["write", [0]],
    ["shift_display", 1],
  ];
  for (const run of await runsOf(drivers, calls)) {
    const contrast = [0x39, 0x7b, 0x5d, 0x38];
    assert.deepEqual(valuesOf(run), [...contrast, 0x40, ...BELL, 0x80, 0x00, 0x1c]);
    assert.ok(run.glass.kind === "character");
    assert.deepEqual([rowsOf(run), run.glass.glyphs[0]?.[0]], [[" \0", ""], BELL]);
    assert.equal(run.glass.contrast, 0x1b);
  }
});

const TALL = `extends: hd44780-16x1
init: [function_set: { font: 5x10 }, display_control: { display: off }, clear]
glyphs:
  bell: { rows: [${BELL}] }
  bar: { character: "‖", rows: [1, 2, 3, 4, 5, 6, 7, 8, 9, B01010] }`;

Deno.test("the 5x10 font has four glyphs of 11 rows, 16 addresses apart", ALL_TARGETS, async () => {
  await using drivers = await driversOf(TALL);
  const rows = [11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21];
  const calls: Call[] = [["define_glyph", 4, rows], ["define_glyph", 3, rows], ["print", "‖"]];
  for (const run of await runsOf(drivers, calls)) {
    assert.deepEqual(run.statuses, ["ok", "range", "ok", "ok"]);
    assert.deepEqual(valuesOf(run), [0x40 | 48, ...rows, 0x80, 2]);
    assert.ok(run.glass.kind === "character");
    const [bell, bar, , last] = run.glass.glyphs[0]!;
    assert.deepEqual([bell, bar, last], [
      [...BELL, 0, 0, 0],
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0],
      rows,
    ]);
  }
});

Deno.test("two lines ignore the 5x10 font", ALL_TARGETS, async () => {
  await using drivers = await driversOf(
    "extends: hd44780-16x2\ninit: [function_set: { font: 5x10 }]",
  );
  for (const run of await runsOf(drivers, [["define_glyph", 7, BELL]])) {
    assert.deepEqual(valuesOf(run), [0x40 | 56, ...BELL]);
  }
});

Deno.test("CR LF after a full row starts the next one", ALL_TARGETS, async () => {
  for (const features of ["{}", "{ unicode: false }"]) {
    await using drivers = await driversOf(`extends: hd44780-16x2\nfeatures: ${features}`);
    for (const run of await runsOf(drivers, [["print", `${"A".repeat(16)}\r\nsecond`]])) {
      assert.deepEqual(rowsOf(run), ["A".repeat(16), "second"]);
    }
  }
});

Deno.test("a glyph's code prints the glyph, and U+0008 stands for 0", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7032-16x2-i2c");
  for (const run of await runsOf(drivers, [["define_glyph", 3, BELL], ["print", "a\x03\b\t"]])) {
    assert.deepEqual(rowsOf(run), ["a\x03\0?", ""]);
  }
});

Deno.test("without wrapping, text fills the memory beyond the glass", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: hd44780-16x2\nfeatures: { wrap: false }");
  const calls: Call[] = [["print", "ABCDEFGHIJKLMNOPQRSTUVWX"], ["shift_display", -8]];
  for (const more of [[], [["refresh"]]] as Call[][]) {
    for (const run of await runsOf(drivers, [...calls, ...more])) {
      assert.deepEqual(rowsOf(run), ["IJKLMNOPQRSTUVWX", ""]);
    }
  }
});

Deno.test("autoscroll from a row's end shows all that is printed", ALL_TARGETS, async () => {
  const ticker = "0123456789".repeat(30);
  for (
    const [id, last] of [["hd44780-16x2", 15], ["hd44780-20x4", 19], ["amc2002c-i2c", 19]] as const
  ) {
    await using drivers = await driversOf(id);
    for (const text of ["0123456789", ticker]) {
      const calls: Call[] = [["set_cursor", last, 0], ["set_entry_mode", false, true], [
        "print",
        text,
      ]];
      for (const run of await runsOf(drivers, calls)) {
        const [top, second] = rowsOf(run);
        assert.deepEqual([top!.slice(0, last), second], [text.slice(-last).padStart(last), ""]);
      }
    }
  }
});
