/** What is no command stays out of the steps, and what is left out is told of. */
import assert from "node:assert/strict";
import { assertC, importContext, importText, readCodes } from "../../testing/specs/import_text.ts";
import { valueOf } from "../../testing/specs/specs.ts";
import { importDriver } from "../import_driver.ts";

function on(controller, width = 128, height = 64) {
  return { display: { controller, size: [width, height] } };
}

function oled(code, controller = "ssd1306") {
  return readCodes(code, "t.c", on(controller));
}

Deno.test("the I2C control bytes of a flat list are no commands", () => {
  const list = (items) => `enum { CONTROL_RUN };\nconst uint8_t init[] = { ${items} };`;
  const sent = "ae | 8d 14 | a1 | af";
  assert.equal(oled(list("CONTROL_RUN, 0xAE, 0x8D, 0x14, 0xA1, 0xAF")), sent);
  for (
    const items of [
      "0x00, 0xAE, 0x8D, 0x14, 0xA1, 0xAF",
      "0x80, 0xAE, 0x80, 0x8D, 0x80, 0x14, 0x80, 0xA1, 0x80, 0xAF",
      "0x80, 0xAE, 0x00, 0x8D, 0x14, 0xA1, 0xAF",
    ]
  ) assert.equal(oled(list(items)), `${sent} | assumed-reading`);
  assert.equal(oled(list("0xAE, 0x00, 0x10, 0xAF")), "ae | 0 | 10 | af");
  // This chip has no I2C.
  assert.equal(oled(list("0x00, 0x10, 0xA2, 0xAF"), "st7565"), "0 | 10 | a2 | af");
});

Deno.test("a register that is always a control byte is no command", () => {
  const calls = (code) => oled(`void init(void) { ${code} }`);
  assert.equal(
    calls("write_reg(0, 0xAE); write_reg(0, 0x8D); write_reg(0, 0x14); write_reg(0x80, 0xAF);"),
    "ae | 8d 14 | af",
  );
  assert.equal(
    calls("uint8_t all[] = { 0xAE, 0x8D, 0x14, 0xAF }; tx_param(io, 0x00, all, sizeof(all));"),
    "ae | 8d 14 | af",
  );
  assert.equal(calls("cmd(0x00, 0x10); cmd(0x8D, 0x14); cmd(0xAF);"), "0 | 10 | 8d 14 | af");
});

Deno.test("a wait inside a function that sends is told of, unless it times the bus", () => {
  const sender = (code) => `void cmd(uint8_t c) { spi_write(c); ${code} }`;
  const [told, quiet] = ["11 | 29 | not-imported", "11 | 29"];
  assertC([
    ["", told, sender("delay(5);")],
    ["", told, sender("if (c == 0x11) HAL_Delay(120);")],
    ["", told, `#define SETTLE 2000\n${sender("delayMicroseconds(SETTLE);")}`],
    ["", told, `const int settle = 2000;\n${sender("delay_us(settle);")}`],
    ["", told, `void strobe(void) { delay_ms(2); }\n${sender("strobe();")}`],
    ["", quiet, sender("delay_us(1);")],
    ["", quiet, `const int pulse = 1;\n${sender("delay_us(pulse);")}`],
    ["", quiet, sender("")],
    [
      "send_cmd(0x13, 10);",
      "11 | 13 10ms | 29",
      "void send_cmd(uint8_t c, int delay) { spi_write(c); delay_ms(delay); }",
    ],
  ]);
  const python = "def cmd(c):\n  spi.write(c)\n  time.sleep(0.01)\ncmd(0x11)\ncmd(0x29)\n";
  assert.equal(readCodes(python, "t.py"), told);
});

Deno.test("plain `init` is taken before one for a special display", () => {
  const code = `
    bool special = false;
    void start(void) { cmd(0x38); cmd(0x0C); cmd(0x01); if (special) cmd(0x80); cmd(0x06); }
    void vfd_init(void) { special = true; start(); }
    void init(void) { start(); }`;
  const text = on("hd44780", 16, 2);
  assert.equal(readCodes(code, "t.c", text), "38 | c | 1 | 6 | not-imported");
  assert.equal(readCodes(code, "t.c", { ...text, tables: ["vfd_init"] }), "38 | c | 1 | 80 | 6");
});

Deno.test("a short table that is named for the chip is taken before a long one", () => {
  const code = `
    const uint8_t init_other[] = { 0x11, 0, 0x3A, 1, 0x55, 0x36, 1, 0, 0xB7, 1, 0x35, 0xBB, 1, 0x19,
      0xC3, 1, 0x12, 0xC4, 1, 0x20, 0x21, 0, 0x13, 0, 0x29, 0, 0 };
    const uint8_t init_st7789[] = { 0x11, 0, 0x3A, 1, 0x55, 0x29, 0, 0 };`;
  assert.equal(readCodes(code), "11 | 3a 55 | 29 | not-imported");
});

Deno.test("a member that other code sets has its first value there, with a warning", () => {
  const maker = `void make(panel_t *p, config_t *config) {
    if (config->bits == 16) p->format = 0x55; else p->format = 0x66;
    p->level = config != NULL ? config->level : 0x19;
    p->count = 2;
    p->own = p->own;
  }`;
  assertC([
    ["cmd(0x3A); data(p->format);", "11 | 3a 55 | 29 | assumed-reading", maker],
    ["cmd(0xBB); data(p->level);", "11 | bb 19 | 29 | assumed-reading", maker],
    ["for (int i = 0; i < p->count; i++) cmd(0x13);", "11 | 13 | 13 | 29 | assumed-reading", maker],
    ["p->format = 5; cmd(0x3A); data(p->format);", "11 | 3a 5 | 29", maker],
    ["cmd(0xBB); data(p->own);", "unknown-macro", maker],
  ]);
  const init = `${maker}\nvoid init(panel_t *p) { cmd(0x11); cmd(0x3A); data(p->format); }`;
  assert.equal(readCodes(init, "t.c", { defines: ["format=6"] }), "11 | 3a 6");
});

Deno.test("a window that is set in page mode is left out", async () => {
  const { options, files } = importContext(
    "flat",
    "AE 20 02 21 0D 72 22 00 07 AF",
    on("ssd1309", 102),
  );
  const { picture, text } = valueOf(await importDriver(options, files));
  assert.doesNotMatch(text, /window/);
  assert.equal(picture, "same");
});

Deno.test("the SH1107's lines are its columns", async () => {
  const cases = [
    ["AE A8 7F D3 00 DC 00 A0 C0 AF", [80, 128], [24, 0], "column_offset: 24, first_common: 24"],
    ["AE D3 00 DC 00 A0 C8 AF", [96, 128], [0, 0], "first_common: 32, mirror_x: true"],
  ];
  for (const [table, size, offset, keys] of cases) {
    const display = { controller: "sh1107", size, offset };
    const { options, files } = importContext("auto", table, { display });
    const { picture, text } = valueOf(await importDriver(options, files));
    assert.ok(text.includes(`height: 128, ${keys} }`), text);
    assert.equal(picture, "same");
  }
});

Deno.test("a reversed scan with no number of lines is told of", () => {
  const told = (table) =>
    importText("auto", table, on("ssd1306", 128, 32)).warnings
      .some(({ message }) => message.includes("number of lines"));
  assert.equal(told("AE 8D 14 A1 C8 AF"), true);
  assert.equal(told("AE 8D 14 A8 1F A1 C8 AF"), false);
});

Deno.test("the command that lights the display is not taken for a wait", () => {
  const table = "const uint8_t init[] = { 0x3A, 1, 0x55, 0x11, 0x80, 0x29, 0, 0x00 };";
  assert.equal(readCodes(table), "3a 55 | 11 150ms | 29");
});

Deno.test("a grey chip's window counts columns of several pixels", () => {
  const spec = importText("auto", "AE 15 08 37 75 00 5F A8 5F AF", on("ssd1327", 96, 96));
  assert.match(valueOf(spec), /column_offset: 16/);
  assert.deepEqual(spec.warnings.filter(({ code }) => code === "other-window"), []);
});
