/** What names stand for, in code that is laid out as libraries are. */
import assert from "node:assert/strict";
import { readCodes as read } from "../../testing/specs/import_text.ts";

const lines = (...all) => all.join("\n") + "\n";
const driver = (parameters, ...body) =>
  lines(
    "class Panel:",
    "  TURNS = {(False, 0): 0x48, (True, 0): 0x08}",
    "  def sleep(self, on): self.cmd(0x10)",
    `  def __init__(self, ${parameters}):`,
    ...["self.cmd(0x11)", ...body, "self.cmd(0x29)"].map((line) => `    ${line}`),
  );

Deno.test("a call is of the class's own method only if it is made on the object itself", () => {
  assert.equal(read(driver("pin", "sleep(.12)", "pin.sleep(3)"), "t.py"), "11 3120ms | 29");
  assert.equal(read(driver("pin", "self.sleep(1)"), "t.py"), "11 | 10 | 29");
});

Deno.test("a check that the default arguments fail does not end a function", () => {
  assert.equal(read(driver("spi=None", "if spi is None: raise Missing"), "t.py"), "11 | 29");
});

Deno.test("a dictionary gives its values until it is changed", () => {
  const sent = (...body) => read(driver("flip=True, turn=0", ...body), "t.py");
  const use = "self.cmd(0x36, self.TURNS[flip, turn])";
  assert.equal(sent("if (flip, turn) in self.TURNS:", `  ${use}`), "11 | 36 8 | 29");
  assert.equal(sent("if 5 in {1: 2}:", `  ${use}`), "11 | 29");
  assert.equal(sent("self.cmd(0x36, {1: 2}.get(turn, 0x60))"), "11 | 36 60 | 29");
  for (const change of ["turn = 90", "self.TURNS[flip, 0] = 1", "self.TURNS.update(more)"]) {
    assert.match(sent(change, use), /^(unreadable-table|.*not-imported)/, change);
  }
});

Deno.test("a header is found beside the source or in the project's folder, with its defaults", () => {
  const header = "class Panel { void begin(int vcom = 0x22); };";
  const body = "void Panel::begin(int vcom) { cmd(0x11); cmd(0xBB, vcom); cmd(0x29); }";
  for (const [written, path] of [["<p.h>", "Src/p.h"], ['"p.h"', "Inc/p.h"]]) {
    const text = lines(`#include ${written}`, body);
    assert.equal(read(text, "Src/p.cpp", { files: { [path]: header } }), "11 | bb 22 | 29");
  }
});

Deno.test("a macro that switches a whole file on is taken as defined", () => {
  const body = ["void init() { cmd(0x11); cmd(0x29); }", ...Array(20).fill("int unused;")];
  assert.equal(read(lines("#if USE_PANEL", ...body, "#endif")), "11 | 29 | assumed-reading");
  assert.equal(read(lines("#if USE_PANEL", ...body, "#else", "#endif")), "unknown-table");
});

Deno.test("a loop that cannot be followed ends init on a lit display, and is an error before", () => {
  const loop = "for (int y = 0; y < rows; y++) cmd(0x37, 0, y);";
  const init = (code) => read(`void init() { cmd(0x11); cmd(0x21); cmd(0x13); ${code} }`);
  assert.equal(init(`cmd(0x29); ${loop}`), "11 | 21 | 13 | 29 | not-imported");
  assert.equal(init(`${loop} cmd(0x29);`), "unknown-macro");
});

Deno.test("an init function that cannot be read is told of, and no scrap is taken for it", () => {
  const text =
    "void on() { cmd(0x29); }\nvoid init() { cmd(WAKE); on(); }\nvoid flip() { cmd(0x21); }";
  assert.equal(read(text), "unknown-macro");
});

Deno.test("a property's setter and a method under another name are followed", () => {
  const methods = lines(
    "  @level.setter",
    "  def level(self, n): self.cmd(0xBB, n)",
    "  def _both(self, first, rest):",
    "    self.dc(0); self.spi.write(first); self.dc(1); self.spi.write(rest)",
  );
  const body = ["self.level = 0x20", "put = self._both", "put(b'\\x37', (260).to_bytes(2, 'big'))"];
  assert.equal(read(driver("", ...body) + methods, "t.py"), "11 | bb 20 | 37 1 4 | 29");
});

Deno.test("a Python module beside the source gives its classes and its constants", () => {
  const base = lines(
    "FORMAT = 0x55",
    "WAKE = 0x11",
    "MODE = 0x20",
    "if wide: MODE = 0x21",
    "class Base:",
    "  def __init__(self, wait): self.cmd(WAKE); sleep_ms(wait)",
  );
  const sent = (...body) => {
    const head = [
      "from base import *",
      "WAKE = 0x13",
      "class Panel(Base):",
      "  def __init__(self):",
    ];
    const text = lines(...head, ...body.map((line) => `    ${line}`), "    self.cmd(0x29)");
    return read(text, "t.py", { files: { "base.py": base } });
  };
  const rest = "self.cmd(0x3A, FORMAT); self.cmd(WAKE)";
  assert.equal(sent("super().__init__(9)", rest), "11 9ms | 3a 55 | 13 | 29");
  assert.equal(sent("Base.__init__(self, 9)", rest), "11 9ms | 3a 55 | 13 | 29");
  assert.equal(sent(rest, "self.cmd(MODE)"), "unknown-macro");
});

Deno.test("a buffer that is not known is no handle, and its length is not sent for it", () => {
  const init = (code) => read(`void init() { u8 all[] = {1, 2}; cmd(0x11); cmd(0x36); ${code} }`);
  assert.equal(init("send_data(&all[turn], 1);"), "unknown-macro");
  assert.equal(init("send_data(buffer, 1);"), "unknown-macro");
});

Deno.test("a member that the constructor sets in a branch is not taken from one of them", () => {
  const text = lines(
    "class Panel:",
    "  def __init__(self, wide):",
    "    if wide: self.left = 0",
    "    else: self.left = 52",
    "  def write(self, command, data=None): self.bus.put(command, data)",
    "  def place(self, right): self.write(0x2A, struct.pack('>HH', self.left, right))",
    "  def init(self): self.write(0x11); self.write(0x21); self.place(300); self.write(0x29)",
  );
  assert.equal(read(text, "t.py"), "unknown-macro");
  assert.equal(read(text, "t.py", { defines: ["left=2"] }), "11 | 21 | 2a 0 2 1 2c | 29");
});

Deno.test("a table in a function has the values that the function gives it", () => {
  const table = "u8 steps[] = {0x11, 0, 0x36, 1, turn, 0x3A, 1, 0, 0x29, 0};";
  const text = `void start() { u8 turn = 0; turn = 0x48; ${table} steps[7] = 0x55; }`;
  assert.equal(read(text, "t.c", { tables: ["steps"] }), "11 | 36 48 | 3a 55 | 29");
});

Deno.test("init code that a compiler would refuse by `#error` is refused", () => {
  const choice = ["#ifdef WIDE", "turn = 0x60;", "#else", "#error say how it is turned", "#endif"];
  const text = lines("void init() { u8 turn = 0;", ...choice, "cmd(0x36, turn); cmd(0x29); }");
  assert.match(read(text), /^unreadable-table/);
  assert.equal(read(text, "t.c", { defines: ["WIDE"] }), "36 60 | 29");
});
