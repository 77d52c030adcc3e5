/** Code that is easy to misread. Each is read as it runs, or else is told of where it stands. */
import assert from "node:assert/strict";
import { assertC, type Extras, readCodes as read } from "../../testing/specs/import_text.ts";

Deno.test("a wait has the time that its name, its unit or its definition gives", () => {
  const waits = [
    ["Delay120ms();"],
    ["for (i = 0; i < 12; i++) Delay10ms();"],
    [
      "Delay120ms();",
      "void Delay120ms(void) { u8 i = 9, j = 0; do { while (--j); } while (--i); }",
    ],
    ["delay_100us(1200);"],
    ["Delay_Nus(120000);"],
    ["Sleep(120);"],
    ["std::this_thread::sleep_for(std::chrono::milliseconds(120));"],
    ["SoftwareDelay(120000, UNITS_MICROSECONDS);"],
    ["Delay(12);", "void Delay(int t) { HAL_Delay(t * 10); }"],
    ["nap(120);", "void nap(int t) { HAL_Delay(t); }"],
    ["DELAY(120000);", "#define DELAY(x) usleep(x)"],
    ["delay_ms(120);", "void delay_ms(int t) { delay(t * 800); }"],
  ];
  assertC(waits.map(([code, before]) => [code!, "11 120ms | 29", before]));
  assert.equal(read("cmd(0x11)\ndelay(0.12)\ncmd(0x29)", "t.py"), "11 120ms | 29");
});

Deno.test("a wait in no unit of time is told of, and is not taken for milliseconds", () => {
  const waits = [
    "__delay_cycles(9000);",
    "Delay10KTCYx(12);",
    "delay();",
    "for (i = 0; i < 9999; i++);",
  ];
  assertC(waits.map((code) => [code, "11 | 29 | not-imported"]));
});

Deno.test("an argument that is no byte is not sent, and none is dropped", () => {
  const defined = "void lcd_cmd(u8 code, u8 *bytes, int size, int delay_ms) { put(code); }";
  assertC([
    ["lcd_cmd(spi, 0x21, false);", "11 | 21 | 29"],
    ["lcd_cmd(0x21, 0, 0); lcd_cmd(0x3A, (u8[]){0x55}, 1);", "11 | 21 | 3a 55 | 29"],
    ["lcd_cmd(0x3A, (u8[]){0x55}, 1, 10);", "11 | 3a 55 10ms | 29", defined],
    ["lcd_cmd(0x3A, (u8[]){0x55}, 1, 10);", "unreadable-table"],
    [
      "void *io = NULL; open_io(&io); tx_param(io, 0x3A, (u8[]){0x55}, 1);",
      "11 | 3a 55 | 29 | not-imported",
    ],
    ["WriteCmdDelay(0x21, 5);", "11 | 21 5ms | 29"],
  ]);
  assert.equal(read("cmd(0x11)\ncmd(data=0x55, cmd=0x3A)", "t.py"), "11 | 3a 55");
});

Deno.test("a name does not outweigh what a function does", () => {
  assertC([
    ["cmd(0x3A); WriteRegData(0x55);", "11 | 3a 55 | 29"],
    ["set_vcom_reg(0x20);", "11 | bb 20 | 29", "void set_vcom_reg(int v) { cmd(0xBB); data(v); }"],
    ["lcd_sleep(0);", "11 | 11 | 29", "void lcd_sleep(int is) { cmd(is ? 0x10 : 0x11); }"],
    ["LCD_Setup_Gamma();", "11 | 29 | not-imported"],
    ["cmd(0x3A); spi_byte(0x55);", "11 | 3a 55 | 29"],
  ]);
});

Deno.test("a display that is mapped into memory is written by assignment", () => {
  const wanted = "11 | 3a 55 | 29";
  const at = "#define LCD_CMD (*(vu16 *)0x60000000)\n#define LCD_DATA (*(vu16 *)0x60020000)";
  assertC([
    ["LCD->REG = 0x3A; LCD->RAM = 0x55;", wanted],
    ["LCD->LCD_REG = 0x3A; LCD->LCD_RAM = 0x55;", wanted, "#define LCD ((Lcd *)0x6C000000)"],
    ["TFT->REG = 0x3A; TFT->RAM = 0x55;", wanted, "#define TFT ((Lcd *)0x6C000000)"],
    ["LCD_CMD = 0x3A; LCD_DATA = 0x55;", wanted, at],
    ["LCD_REG = 0x3A; LCD_RAM = 0x55;", wanted],
    ["*(vu16 *)LCD_CMD_ADDR = 0x3A; *(vu16 *)LCD_DATA_ADDR = 0x55;", wanted],
    ["DMA->CMD = 0x21;", "11 | 29 | not-imported"],
    ["lcd.cmd = 0x2C;", "11 | 29"],
  ]);
  assert.equal(read("void init() { LCD->REG = 0x11; LCD->REG = 0x29; }"), "11 | 29");
});

Deno.test("a name has the value of its own enumeration, namespace, class, block or object", () => {
  assertC([
    [
      "cmd(On::X);",
      "11 | 21 | 29",
      "enum class On : u8 { X = 0x21 }; enum class Off { X = 0x20 };",
    ],
    [
      "cmd(a::X);",
      "11 | 21 | 29",
      "namespace a { const int X = 0x21; } namespace b { const int X = 0; }",
    ],
    ["u8 x = 0x21; { u8 x = 0x13; cmd(x); } cmd(x);", "11 | 13 | 21 | 29"],
    ["u8 x = 0x20; choose(&x); cmd(x);", "unknown-macro"],
    ["a.x = 0x21; b.x = 0x20; cmd(a.x);", "11 | 21 | 29"],
  ]);
  const classes = "class On:\n  X = 0x21\nclass Off:\n  X = 0x20\ncmd(0x11)\ncmd(On.X)";
  assert.equal(read(classes, "t.py"), "11 | 21");
});

Deno.test("a buffer is sent as it is at that time", () => {
  const send = "cmd(0xC2); data(b, sizeof b);";
  assertC([
    [`u8 b[2] = {1}; ${send}`, "11 | c2 1 0 | 29"],
    [`u8 b[2] = {1, 2}; memset(b, 7, sizeof b); ${send}`, "11 | c2 7 7 | 29"],
    [`u8 b[2] = {1, 2}; memcpy(b + 1, more, 1); ${send}`, "11 | c2 1 9 | 29", "u8 more[] = {9};"],
  ]);
});

Deno.test("Python's products are worked out, and what is not followed is refused", () => {
  const python = (code: string): string => read(`cmd(0x11)\n${code}\ncmd(0x29)\n`, "t.py");
  assert.equal(python("cmd(0xC2, [0] * 2)\nsleep_ms(2 * 60)"), "11 | c2 0 0 120ms | 29");
  for (const change of ["del t[0]", "t.reverse()", "t.pop()"]) {
    assert.equal(python(`t = [0x13, 0x21]\n${change}\nfor c in t: cmd(c)`), "unreadable-table");
  }
  assert.equal(python("for n in (): pass\nelse: cmd(0x21)"), "unreadable-table");
  assert.equal(python("if 1 < 3 < 2: cmd(0x21)"), "11 | 29 | assumed-value");
});

Deno.test("rows are read by the names of their fields, and by a number that marks their kind", () => {
  const wanted = "11 120ms | 3a 55 | 29";
  const rows = "init[] = { {0x11, {0}, 0, 120000}, {0x3A, {0x55}, 1, 0}, {0x29, {0}, 0, 0} };";
  assert.equal(read(`struct { u8 c; u8 d[4]; u8 n; u32 delay_us; } ${rows}`), wanted);
  assert.equal(
    read(
      "row init[] = { {.delay = 120, .cmd = 0x11}, {.len = 1, .cmd = 0x3A, .data = {0x55}}, {.cmd = 0x29} };",
    ),
    wanted,
  );
  const pairs = (more: string): string =>
    `u8 init[][2] = { {0, 0x11}, ${more} {0, 0x3A}, {1, 0x55}, {0, 0x29} };`;
  assert.equal(read(pairs("")), "11 | 3a 55 | 29");
  assert.equal(read(pairs("{2, 120},")), "unreadable-table");
});

Deno.test("what goes to another I2C address is not the display's", () => {
  const write = (address: number, code: number): string =>
    `Wire.beginTransmission(${address}); Wire.write(0); Wire.write(${code}); Wire.endTransmission();`;
  const source = write(0x3C, 0xAE) + write(0x68, 0xA7) + write(0x3C, 0xAF);
  const oled: Extras = { display: { controller: "ssd1306", size: [128, 64] } };
  assert.equal(read(source, "t.c", oled), "ae | af | not-imported");
});

Deno.test("0x33 and 0x32 are the four nibbles of a 4-bit bus, and no instructions", () => {
  const lcd: Extras = { display: { controller: "hd44780", size: [16, 2] } };
  assert.equal(read("cmd(0x33); cmd(0x32); cmd(0x28); cmd(0x0C);", "t.c", lcd), "28 | c");
});

Deno.test("a list of commands is read whole where its function serves I2C and SPI by itself", () => {
  const source = `
    void commandList(const u8 *c, u8 n) {
      if (wire) { wire->beginTransmission(to); while (n--) wire->write(*c++); }
      else while (n--) shift(*c++);
    }
    void begin() {
      static const u8 first[] = { 0xAE, 0xD5, 0x80, 0xA8 };
      commandList(first, sizeof first); command1(63); command1(0x81); command1(9); command1(0xAF);
    }`;
  const oled: Extras = { display: { controller: "ssd1306", size: [128, 64] } };
  assert.equal(read(source, "t.c", oled), "ae | d5 80 | a8 3f | 81 9 | af");
});

Deno.test("a class for glass of another size is passed over", () => {
  const source = `
class Oled:
  def __init__(self, height=64):
    for code in (0xAE, 0xA8, height - 1, 0x8D, 0x14, 0xA1, 0xAF): self.write_cmd(code)
class Oled_128x32(Oled):
  def __init__(self):
    super().__init__(32)
`;
  const rowsOf = (height: number): string =>
    read(source, "t.py", { display: { controller: "ssd1306", size: [128, height] } });
  assert.equal(rowsOf(64), "ae | a8 3f | 8d 14 | a1 | af");
  assert.equal(rowsOf(32), "ae | a8 1f | 8d 14 | a1 | af");
});

Deno.test("a refusal in a branch that was guessed names the variable to define", () => {
  const source = `void init() {
    lcd.id = read_id();
    if (lcd.id == 0x7789) { cmd(0x11); cmd(0x29); } else { cmd(0x01); cmd(0xDA00); }
  }`;
  assert.equal(read(source), "out-of-range | assumed-value");
  assert.equal(read(source, "t.c", { defines: ["id=0x7789"] }), "11 | 29");
});

Deno.test("the addresses of a drawing loop are no part of init", () => {
  const source = "cmd(0x34); cmd(0x36); for (y = 0; y < 32; y++) { cmd(0x80 | y); cmd(0x80); }";
  const lcd: Extras = { display: { controller: "st7920", size: [128, 64] } };
  assert.equal(read(source, "t.c", lcd), "34 | 36 | not-imported");
});

Deno.test("a table of fbtft that is cut or has an odd record is refused", () => {
  assert.equal(read("int init[] = { -1, 0x11, -1, 0x3A, 5, -1, 0x29 };"), "truncated-table");
  assert.equal(read("int init[] = { -1, 0x11, -2, 5, 6, -1, 0x29, -3 };"), "unreadable-table");
});
