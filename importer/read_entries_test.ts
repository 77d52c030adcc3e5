import assert from "node:assert/strict";
import { LIMITS } from "../dsl/limits.ts";
import { type Extras, importContext, placesOf } from "../testing/specs/import_text.ts";
import type { Dialect } from "./context.ts";
import { readEntries } from "./read_entries.ts";
import { attempt, Refusal } from "./refusal.ts";

const HEADER = [...new TextEncoder().encode("MIPI DBI"), 0, 0, 0, 0, 0, 0, 0, 1];

/** The entries as `3a 55 10ms`, then the diagnostics, with bars between them. */
function read(dialect: Dialect, content: string | number[], extras?: Extras): string {
  const file = typeof content === "string" ? content : Uint8Array.from(content);
  const context = importContext(dialect, file, extras);
  const traffic = attempt(() => readEntries(context, assert.fail));
  if (traffic instanceof Refusal) return placesOf(traffic.diagnostics).join(" | ");
  const entries = traffic.entries.map(({ units, waitMs }) => {
    return [...units.map((unit) => unit.toString(16)), ...waitMs ? [`${waitMs}ms`] : []].join(" ");
  });
  return [...entries, ...placesOf(context.warnings)].join(" | ");
}

/** The same for one C value, which starts in column 1 of the line after `before`. */
function readValue(value: string, before = "", extras?: Extras): string {
  return read("adafruit-st77xx", `${before}byte t[] = { 1, 0xEE, 1,\n${value} };`, extras);
}

Deno.test("each dialect has its own waits and its own end", () => {
  assert.equal(read("circuitpython", "11 80 FF 3A 01 55 29 80 00"), "11 500ms | 3a 55 10ms | 29");
  assert.equal(read("adafruit-st77xx", "02 11 80 FF 3A 01 55"), "11 500ms | 3a 55");
  assert.equal(read("adafruit-ili9341", "11 80 3A 81 55 29 00 00"), "11 150ms | 3a 55 150ms | 29");
  assert.equal(read("panel-mipi-dbi", [...HEADER, 0x11, 0, 0, 1, 255, 0, 0]), "11 255ms | 0");
  assert.equal(read("adafruit-st77xx", "01 13 00 29 00"), "13 | not-imported 1:10");
  assert.equal(read("adafruit-ili9341", "13 00 00 29 00"), "13 | not-imported 1:10");
});

Deno.test("a table that ends early is refused at the record that is cut", () => {
  for (const table of ["13 00 11", "13 00 11 80", "13 00 2A 04 00 00 00", "13 00 3A 81 55"]) {
    assert.equal(read("circuitpython", table), "truncated-table 1:7", table);
  }
  assert.equal(read("adafruit-st77xx", "02 13 00"), "truncated-table 1:1");
  assert.equal(read("adafruit-ili9341", "13 00"), "truncated-table 1:4");
  assert.equal(read("circuitpython", "# nothing"), "truncated-table 1:1");
  assert.equal(read("circuitpython", 'x = 1\nT = (b"\\x13\\x00"'), "truncated-table 2:5");
  assert.equal(read("circuitpython", 'T = b"\\x13\\x00\\"'), "truncated-table 1:5");
  assert.equal(read("adafruit-st77xx", "byte t[] = { 1, 0x13, 0"), "truncated-table 1:6");
  assert.equal(read("panel-mipi-dbi", HEADER.slice(0, 10)), "truncated-table 1:11");
});

Deno.test("plain hex has one spelling throughout", () => {
  assert.equal(read("circuitpython", "0x11, 0x80, 0xA, // wake\n"), "11 10ms");
  assert.equal(read("circuitpython", "118078 # it's awake\n2900"), "11 120ms | 29 10ms");
  assert.equal(read("circuitpython", "0x11, 0x80, 10"), "unreadable-table 1:13");
  assert.equal(read("circuitpython", "11 80 120"), "unreadable-table 1:7");
  assert.equal(read("circuitpython", "13 00", { tables: ["t"] }), "unknown-table 1:1");
});

Deno.test("Python's literals are read as Python reads them", () => {
  for (
    const source of [
      'T = b"\\x3a\\x01U"',
      "T: bytes = bytearray(  # format\n  b':\\1'  # 16 bits\n  B'\\125'\n)",
      '"""T = b"no" """\nclass A:\n  def f(self):\n    self.t = b"""\\x3a\\\n\\x01""" + rb"U"',
      "T = bytes([0x3A, 0b1, 8_5,])",
      'b"\\x3a"\nb"\\x01\\x55"',
    ]
  ) assert.equal(read("circuitpython", source), "3a 55 10ms", source);
  const joined = 'A = b"\\x13\\x00"\nB = A + b"\\n\\0"';
  assert.equal(read("circuitpython", joined, { tables: ["B"] }), "13 10ms | a 10ms");
});

Deno.test("Python that would have to run is refused", () => {
  const columns = { 'b"ab" * 2': 11, 'b"ab"[1:]': 10, 'f(b"ab")': 5, 'b"ab" + bytes(4)': 19 };
  for (const [value, column] of Object.entries({ ...columns, 'b"é"': 7, 'b"a" "b"': 10 })) {
    assert.equal(read("circuitpython", `T = ${value}`), `unreadable-table 1:${column}`, value);
  }
});

Deno.test("Python that doubles a table on every line is refused", () => {
  const source = 'T = b"\\0\\0"\n' + 'T = T + T + b""\n'.repeat(40);
  assert.equal(read("circuitpython", source, { tables: ["T:41"] }), "over-limit 16:9");
});

Deno.test("what a Python driver adds or patches is told, and an addition can be chosen", () => {
  const source = 'T = b"\\x13\\x00"\ns = bytearray(T)\ns += b"\\x21\\x00"\ns[0] = 1\nsend(s)';
  assert.equal(read("circuitpython", source), "13 10ms | not-imported 3:1 | not-imported 4:1");
  const prefixed = 'T = b"\\x13\\x00"\nsend(b"\\x21\\x00" + T)';
  assert.equal(read("circuitpython", prefixed), "13 10ms | not-imported 2:1");
  assert.equal(
    read("circuitpython", source, { tables: ["T", "s:3"] }),
    "13 10ms | 21 10ms | not-imported 4:1",
  );
});

Deno.test("C arithmetic has C's precedence, and macros are replaced as text", () => {
  const values = {
    "3+0x80": 0x83,
    "320>>8": 1,
    "320 & 0xFF": 64,
    "1 | 2 << 1 + 1": 9,
    "010 + 0b11 + 1UL": 12,
    "(uint8_t)~1": 254,
    "-7 / 2 + 10 % 4 + 5": 4,
    "1 < 2 && !0 ? 5 : 6": 5,
    "SUM * 2 /* 9, */": 5,
  };
  for (const [text, value] of Object.entries(values)) {
    assert.equal(readValue(text, "#define SUM 1 + \\\n 2 // three\n"), `ee ${value.toString(16)}`);
  }
});

Deno.test("a C value that is no byte is refused where it stands", () => {
  const places = {
    "256": "out-of-range 2:1",
    "-1": "out-of-range 2:1",
    "09": "unreadable-table 2:1",
    "1 2": "unreadable-table 2:3",
    ", 1": "unreadable-table 2:1",
    "1 +": "unreadable-table 2:3",
    "1 / 0": "unreadable-table 2:3",
    "1 << 99": "unreadable-table 2:3",
    "constructor": "unknown-macro 2:1",
    [`${"(".repeat(9000)}1`]: "over-limit 2:33",
  };
  for (const [text, place] of Object.entries(places)) assert.equal(readValue(text), place);
  assert.equal(readValue("F(1)"), "unknown-macro 2:1");
  assert.equal(readValue("A", "#define A A\n"), "unknown-macro 3:1");
  const doubling = Array.from({ length: 30 }, (_, n) => `#define M${n} M${n + 1}+M${n + 1}\n`);
  assert.equal(readValue("M0", doubling.join("")), "over-limit 32:1");
});

Deno.test("macros come from includes, headers and --define, as they stand at the table", () => {
  const files = { "a.h": '#ifndef A_H\n#define A_H\n#include "a.h"\n#define V 7\n#endif\n' };
  assert.equal(
    readValue("V", '#include <SPI.h>\n#include "gone.h"\n#include "a.h"\n', { files }),
    "ee 7",
  );
  assert.equal(readValue("V", "", { files, headers: ["a.h"] }), "ee 7");
  assert.equal(readValue("V + W", "", { defines: ["V=2*3", "W"] }), "ee 7");
  assert.equal(readValue("V };\n#undef V\n#define V 8\nenum { X", "#define V 7\n"), "ee 7");
  assert.equal(readValue('#include "gone.h"\n1'), "unreadable-table 2:10");
});

Deno.test("#if is followed, and a guess is told only where it shapes the table", () => {
  const branches = "#if defined(A) && A > 1\n1\n#elif B\n2\n#else\n3\n#endif\n";
  assert.equal(readValue(branches, "", { defines: ["A=2"] }), "ee 1");
  assert.equal(readValue(branches, "", { defines: ["A", "B"] }), "ee 2");
  assert.equal(readValue(branches, "", { defines: ["A"] }), "ee 3 | assumed-undefined 4:7");
  const chosen = "#ifdef A\n#define V 1\n#else\n#define V 2\n#endif\n";
  assert.equal(readValue("V", chosen), "ee 2 | assumed-undefined 1:8");
  assert.equal(readValue("2", chosen), "ee 2");
  const replaced = "#define V 2\n#ifdef A\n#undef V\n#define V 1\n#endif\n";
  assert.equal(readValue("V", replaced), "ee 2 | assumed-undefined 2:8");
  assert.equal(readValue("2", "#if __has_include(<x.h>)\n#endif\n"), "ee 2");
  assert.equal(readValue("#if F(1)\n1\n#endif\n"), "unreadable-table 2:6");
  assert.equal(readValue("1", "#endif\n"), "unreadable-table 1:2");
  assert.equal(readValue("1", "#if 1\n"), "truncated-table 1:2");
});

Deno.test("tables run in the order asked for, and the others may be unreadable", () => {
  const source =
    "static const uint8_t PROGMEM a[] = {1, 0x13, 0}, b[3] PROGMEM = {1, 0x29, 0,};\n" +
    "float f[] = {1.5};\nvoid g(int v[]) { v[0] = 1; }";
  assert.equal(read("adafruit-st77xx", source, { tables: ["b", "a", "b"] }), "29 | 13 | 29");
  assert.equal(read("adafruit-st77xx", source, { tables: ["c"] }), "unknown-table 1:1");
  const board = "#define DELAY 0x80\nuint8_t init[] = { 0x11, 0 | DELAY, 120, 0x29, 0 };";
  assert.equal(read("circuitpython", board, { source: "board.c" }), "11 120ms | 29 10ms");
});

Deno.test("panel-mipi-dbi is read as its own tool reads it", () => {
  const text = "delay 1\ncommand 17 # wake\n\ndelay 255\ncommand 0 45\n\tcommand 0x3A 0o125\n";
  assert.equal(read("panel-mipi-dbi", text), "1ms | 11 300ms | 3a 55");
  const places = {
    "delay 256": "out-of-range 1:7",
    "delay 1 2": "unreadable-table 1:1",
    "command": "unreadable-table 1:1",
    "command 010": "unreadable-table 1:9",
    "comand 1": "unreadable-table 1:1",
    [`command${" 1".repeat(257)}`]: "unreadable-table 1:1",
  };
  for (const [line, place] of Object.entries(places)) {
    assert.equal(read("panel-mipi-dbi", line), place);
  }
  assert.equal(read("panel-mipi-dbi", [...HEADER.with(15, 2), 0x11, 0]), "unreadable-table 1:16");
  assert.equal(read("panel-mipi-dbi", [0x11, 0], { source: "x.bin" }), "unreadable-table 1:1");
});

Deno.test("encodings and the size limit are those of specs", () => {
  const utf16 = [0xFF, 0xFE, ...[..."13 00\r\n29 00"].flatMap((one) => [one.charCodeAt(0), 0])];
  assert.equal(read("circuitpython", utf16), "13 10ms | 29 10ms");
  const latin = [...new TextEncoder().encode("command 0x13 # "), 0xB5];
  assert.equal(read("panel-mipi-dbi", latin), "13 | guessed-encoding 1:16");
  assert.equal(read("adafruit-st77xx", " ".repeat(LIMITS.specBytes + 1)), "file-too-large 1:1");
});
