import assert from "node:assert/strict";
import { type Extras, readText } from "../../testing/specs/import_text.ts";
import { COLOR, COLOR_SOURCES, OLED, OLED_SOURCES } from "../../testing/specs/init_sources.ts";

const TFT: Extras = { display: { controller: "st7735", size: [128, 160] } };
const MONO: Extras = { display: { controller: "ssd1306", size: [128, 64] } };
const TEXT: Extras = { display: { controller: "us2066", size: [16, 2] } };

/** What a source sends to an ST7735, and then its diagnostics. */
function read(name: string, text: string | Uint8Array, extras?: Extras): string {
  const { sent, told } = readText(name, text, { ...TFT, ...extras });
  return [sent, ...told].filter(Boolean).join(" | ");
}

for (
  const [sources, wanted, extras] of [[COLOR_SOURCES, COLOR, TFT], [
    OLED_SOURCES,
    OLED,
    MONO,
  ]] as const
) {
  for (const [name, [form, text]] of Object.entries(sources)) {
    Deno.test(`${name} is found to be ${form}`, () => {
      const found = readText(name, text, extras);
      assert.equal(found.sent, wanted, found.told.join());
      assert.ok(found.form!.includes(form), found.form);
      assert.equal(found.told.length, name === "flag.c" ? 1 : 0, found.told.join());
      // Pasted text has no name to tell its language.
      assert.equal(readText("pasted", text, extras).sent, wanted);
    });
  }
}

Deno.test("a table that suits the chip in two forms is refused, and either can be named", () => {
  const table = "36 01 00 11 80 29 00 00";
  assert.equal(read("t", table), "ambiguous-table 1:1");
  assert.equal(read("t", table, { dialect: "esphome" }), "36 0 | 11 150ms | 29");
  assert.equal(read("t", table, { dialect: "circuitpython" }), "36 0 10ms | 11 41ms | 0 10ms");
});

Deno.test("a table that is cut is refused in its own form, and not read in another", () => {
  assert.equal(read("t", "11 80 78 3A 01 05 36 01 C8 B1 03 02"), "truncated-table 1:28");
  assert.equal(
    read("t", "AE 00 D5 01 80 8D 01 14 A1 00 C8 00 81 01", MONO),
    "truncated-table 1:37",
  );
  assert.equal(read("t", "AE D5 80 8D 14 A1 C8 81", MONO), "truncated-table 1:22");
  assert.equal(read("t.c", "u8 init[] = { 0xF1, 0xF3, 0xF5, 0xF7 };"), "unreadable-table 1:13");
  assert.equal(read("t.c", "void init() { cmd(0x11); cmd(0x29);"), "truncated-table 1:13");
  assert.equal(
    read(
      "t.c",
      "row_t init[] = { {0x11, NULL, 0, 9}, {0xB1, (u8[]){1, 2}, 2, 0}, {0xB2, (u8[]){1}, 3, 0} };",
    ),
    "truncated-table 1:66",
  );
});

Deno.test("a byte that the source does not give is refused where it stands", () => {
  const source = "void init(int way) {\n cmd(0x11);\n cmd(0x36); data(way);\n cmd(0x29); }";
  assert.equal(read("t.c", source), "unknown-macro 3:18");
  assert.equal(read("t.c", source, { defines: ["way=0x60"] }), "11 | 36 60 | 29");
  assert.equal(read("t.c", "cmd(0x11);\ncmd(SHOW);"), "unknown-macro 2:5");
  assert.equal(read("t.c", "cmd(SHOW);\ncmd(0x11); cmd(0x29);"), "unknown-macro 1:5");
  assert.equal(read("t.c", "cmd(0x11);\ndata(0x1FF);"), "out-of-range 2:6");
  assert.equal(read("t.c", "cmd(0x11);\ncmd(0x13) cmd(0x29);"), "unreadable-table 2:11");
  assert.equal(read("t.c", "cmd(0x11);\nwhile (more()) data(1);"), "unknown-macro 2:8");
  assert.equal(read("t.py", "cmd(0x11)\ncmd(0x13 0x29)\ncmd(0x29)").split(" ")[1], "2:1");
});

Deno.test("a call that is not understood, and a branch on an unknown value, are told", () => {
  assert.equal(
    read("t.c", "cmd(0x11);\nsetRotation(1);\ndigitalWrite(5, 1); cmd(0x29);"),
    "11 | 29 | not-imported 2:1",
  );
  assert.equal(read("t.c", "cmd(0x11);\nturn(1 2); cmd(0x29);"), "11 | 29 | not-imported 2:1");
  assert.equal(
    read("t.c", "cmd(0x11);\nturn(1) turn(2); cmd(0x29);"),
    "11 | 29 | not-imported 2:9",
  );
  const source =
    "void init() { cmd(0x11); u8 way = 0;\nif (wide) way = 0x60; if (loud) beep = 1; cmd(0x36); data(way); }";
  assert.equal(read("t.c", source), "11 | 36 0 | assumed-value 2:5");
  assert.equal(read("t.c", source, { defines: ["wide"] }), "11 | 36 60");
  assert.equal(
    read("t.c", "cmd(0x11);\n#ifdef IPS\ncmd(0x21);\n#endif\ncmd(0x29);"),
    "11 | 29 | assumed-undefined 2:8",
  );
  assert.equal(
    read(
      "t.c",
      "lcd_cmd(0x11); lcd_cmd(0x3A, 5); lcd_cmd(0x36, 8);\npmu.writeRegister(0x12, 0xFF); lcd_cmd(0x29);",
    ),
    "11 | 3a 5 | 36 8 | 29 | not-imported 2:1",
  );
});

Deno.test("init ends where the source draws on a lit display", () => {
  const source =
    "cmd(0x11); cmd(0x29); cmd(0x2C);\nfor (long n = 0; n < 99999; n++) data(0); cmd(0x28);";
  assert.equal(read("t.c", source), "11 | 29 | not-imported 2:34");
  const text =
    "command(0x2A); command(0x71); data(0); command(0x28); command(0x0C); command(0x80);\ndata('A'); command(8);";
  assert.equal(read("t.c", text, TEXT), "2a | 71 0 | 28 | c | not-imported 2:1");
});

Deno.test("data of 16 bits is two bytes, and a count before the parameters is none", () => {
  assert.equal(
    read("t.c", "WR_REG(0x2A); WR_DATA(2); WR_DATA(0x181); WR_REG(0x3A); WR_DATA8(5);"),
    "2a 0 2 1 81 | 3a 5",
  );
  assert.equal(
    read("t.c", "sendCommand(0x11, 0); sendCommand(0x3A, 1, 5); sendCommand(0xC2, 2, 1, 0);"),
    "11 | 3a 5 | c2 1 0",
  );
  assert.equal(read("t.c", "writeReg(0x3A, 5); writeReg(0x36, 0);"), "3a 5 | 36 0");
});

Deno.test("a Python table is taken as its driver leaves it, with the default arguments", () => {
  const source = String.raw`
T = b"\x11\x80\x78\x36\x01\x00"
class Panel(Base):
    def __init__(self, bus, *, bgr=False, invert=True, **kwargs):
        steps = bytearray(T)
        if bgr:
            steps[-1] = 8
        if invert:
            steps += b"\x21\x00"
        super().__init__(bus, steps, **kwargs)
`;
  assert.equal(read("t.py", source), "11 120ms | 36 0 10ms | 21 10ms");
  assert.equal(read("t.py", source, { tables: ["T"] }), "11 120ms | 36 0 10ms | 21 10ms");
  assert.equal(
    read("t.py", source, { defines: ["bgr=True", "invert=False"] }),
    "11 120ms | 36 8 10ms",
  );
});

Deno.test("of several sequences the user chooses, unless one is named for the chip", () => {
  const table = (name: string, way: number) =>
    `u8 ${name}[] = { 3, 0x11, 0, 0x36, 1, ${way}, 0x29, 0 };\n`;
  assert.equal(read("t.c", table("red", 0) + table("green", 8)), "unknown-table 1:4");
  assert.equal(
    read("t.c", table("red", 0) + table("green", 8), { tables: ["green"] }),
    "11 | 36 8 | 29",
  );
  assert.equal(
    read("t.c", table("ili9341", 0) + table("st7735", 8)),
    "11 | 36 8 | 29 | not-imported 1:4",
  );
  const both = `${table("green", 8)}void begin() { play(green); cmd(0x21); }`;
  assert.equal(read("t.c", both), "11 | 36 8 | 29 | 21");
});

Deno.test("a comment in GBK or Shift-JIS that ends in a backslash's byte hides no line", () => {
  const bytes = (text: string) => [...new TextEncoder().encode(text)];
  for (const comment of [[0xB3, 0xF5, 0xD5, 0x5C], [0x82, 0xCC, 0x95, 0x5C]]) {
    const source = [
      ...bytes("cmd(0x11); // "),
      ...comment,
      ...bytes("\r\ncmd(0x21);\r\ncmd(0x29);"),
    ];
    assert.equal(read("t.c", Uint8Array.from(source)), "11 | 21 | 29");
  }
});

Deno.test("a table with no waits gets CircuitPython's only under its name", () => {
  const table = "[] = { 0x11, 0, 0x3A, 1, 5 };";
  assert.equal(read("t.c", `u8 registers${table}`), "11 | 3a 5");
  assert.equal(read("t.c", `u8 display_init_sequence${table}`), "11 10ms | 3a 5 10ms");
});

Deno.test("a header is found in another case, and the waits of a demo are left out", () => {
  const source =
    '#include "LCD.h"\nvoid setup() { cmd(WAKE); delay(5); fillScreen(0); delay(900); }';
  assert.equal(read("Lcd.c", source, { files: { "Lcd.h": "#define WAKE 0x11" } }), "11 5ms");
});

Deno.test("macros take arguments over several lines, and names come from a twin header", () => {
  const macros =
    "#define PUT(c, ...) c, N(__VA_ARGS__), __VA_ARGS__\n#define N(...) 1\n#define C(x) CMD_##x\n#define CMD_WAY 0x36\n";
  assert.equal(
    read("t.c", `${macros}u8 t[] = { 2, PUT(0x3A,\n 5), PUT(C(WAY), 8) };`),
    "3a 5 | 36 8",
  );
  const files = { "X_Defines.h": "#define WAKE 0x11" };
  assert.equal(
    read("X_Init.h", "#ifdef ST7735_DRIVER\n{ writecommand(WAKE); }\n#endif", { files }),
    "11",
  );
});
