/** Code that speaks to the bus itself: I2C libraries, and nibbles on four lines. */
import assert from "node:assert/strict";
import { readCodes } from "../../testing/specs/import_text.ts";

const OLED = { display: { controller: "ssd1306", size: [128, 64] } };
const TEXT = { display: { controller: "hd44780", size: [16, 2] } };

function readEach(cases, extras) {
  const read = cases.map(([code, _, before = ""]) => {
    return [code, readCodes(`${before}\nvoid lcd_init(void) { ${code} }`, "t.c", extras)];
  });
  assert.deepEqual(read, cases.map(([code, wanted]) => [code, wanted]));
}

Deno.test("an I2C library's write is read by its control byte and its length", () => {
  const lists = "u8 bare[] = {0xAE, 0x81, 0x33, 0xA6, 0xAF, 0xA7};" +
    "u8 led[] = {0x00, 0xAE, 0x81, 0x33, 0xA6, 0xAF, 0xA7};";
  const writes = [
    "HAL_I2C_Mem_Write(&hi2c2, 0x78, 0x00, I2C_MEMADD_SIZE_8BIT, bare, 5, 100);",
    "HAL_I2C_Mem_Write(&hi2c2, ADDRESS, 0, 1, bare, sizeof(bare) - 1, HAL_MAX_DELAY);",
    "for (int i = 0; i < 5; i++) HAL_I2C_Mem_Write(&hi2c2, 0x7A, 0, 1, bare + i, 1, 9);",
    "HAL_I2C_Master_Transmit(dev->bus, dev->address, led, 6, 100);",
    "i2c_write_blocking(i2c0, 0x3C, led, count_of(led) - 1, false);",
    "i2c_master_transmit(panel, led, 6, -1);",
    "void *cmd = i2c_cmd_link_create(); i2c_master_start(cmd);" +
    "i2c_master_write_byte(cmd, at << 1, true); i2c_master_write_byte(cmd, 0x00, true);" +
    "i2c_master_write(cmd, bare, 5, true); i2c_master_stop(cmd); i2c_master_cmd_begin(0, cmd, 9);",
  ];
  readEach(writes.map((code) => [`delay(7); ${code}`, "7ms | ae | 81 33 | a6 | af", lists]), OLED);
  const python = "bus.write_i2c_block_data(at, 0, [0xAE, 0x81, 0x33])\n" +
    "bus.write_byte_data(at, 0x00, 0xA6)\ni2c.writeto(at, b'\\x80\\xAF')";
  assert.equal(readCodes(python, "t.py", OLED), "ae | 81 33 | a6 | af");
});

Deno.test("an I2C write to another device is not taken for the display's", () => {
  const to = (address, byte) => `HAL_I2C_Mem_Write(&h, ${address}, 0, 1, (u8[]){${byte}}, 1, 9);`;
  const wire =
    "Wire.beginTransmission(0x3C); Wire.write(0x2C); Wire.write(0x28); Wire.endTransmission();";
  readEach([
    [to(0x78, 0xAE) + to(0xD0, 0xA7) + to(0x78, 0xAF), "ae | af | not-imported"],
    [`cmd(0xAE); cmd(0xA6); cmd(0xA4); ${wire} cmd(0xAF);`, "unreadable-table"],
  ], OLED);
});

Deno.test("nibbles that set up the bus are left out, and later ones are joined", () => {
  const sent = (name, ...values) => values.map((value) => `${name}(${value});`).join("");
  const rest = "lcd_cmd(0x28); lcd_cmd(0x0C); lcd_cmd(0x01); delay(2);";
  const codes = [
    `lcd_cmd_nibble(3); delay(5); ${sent("lcd_cmd_nibble", 3, 3, 2)} delay(1); ${rest}`,
    sent("write4bits", "0x03 << 4", 0x30, 0x30, 0x20) + rest,
    sent("lcd_nibble", 0x38, 0x38, 0x38, 0x28) + rest,
    sent("lcd_cmd", 3, 3, 3, 2) + rest,
    sent("lcd_cmd", 3, 3, 3, 2, 2, 8, 0, 12, 0, 1) + "delay(2);",
    sent("lcd_cmd", 0x30, 0x30, 0x30, 0x20, 0x20, 0x80, 0, 0xC0, 0, 0x10) + "delay(2);",
    sent("lcd_cmd_nibble", 2, 2, 8, 0, 12, 0, 1) + "delay(2);",
    sent("lcd_4bit_cmd", 0x28, 0x0C, 0x01) + "delay(2);",
  ];
  readEach([
    ...codes.map((code) => [code, "28 | c | 1 2ms"]),
    [sent("lcd_cmd_nibble", 3, 3, 2, 2, 8, 0, 12, 0, 1, 0), "unreadable-table"],
  ], TEXT);
});

Deno.test("a backpack's address is no command", () => {
  const calls = (first) => [0x28, 0x0C, 6].map((byte) => `lcd_cmd(${first}, ${byte});`).join("");
  readEach([
    [calls("LCD_ADDR"), "28 | c | 6", "#define LCD_ADDR 0x4E"],
    [calls("0x4E"), "28 | c | 6", "void lcd_cmd(u8 addr, u8 cmd) { put(addr, cmd); }"],
    [calls("1"), "28 | c | 6", "void lcd_cmd(u8 which, u8 cmd) { put(which, cmd); }"],
    [calls("0x4E"), "4e | 28 | 4e | c | 4e | 6 | assumed-reading"],
  ], TEXT);
});

Deno.test("a backpack's pins are not read as control bytes, and a text source gets its rows", () => {
  const pins = "Wire.beginTransmission(0x27); Wire.write(light); Wire.endTransmission();";
  const code = `${pins} lcd_cmd(rows > 1 ? 0x28 : 0x20); lcd_cmd(0x0C); lcd_cmd(6);`;
  readEach([[code, "28 | c | 6 | not-imported"]], TEXT);
});

Deno.test("a function that halves a byte for a backpack is not followed down to the pins", () => {
  const put = "void put(u8 b) { write_cmd(b & 0xF0 | 8); write_cmd(b << 4 & 0xF0 | 8); }";
  readEach([["put(0x28); put(0x0C); put(0x06); put(0x01);", "28 | c | 6 | 1", put]], TEXT);
});

Deno.test("a pin, a peripheral and a flag are no commands, whatever their names", () => {
  const own = "void write_cmd(u8 code) { set_data_command(0); spi_tx(code); }";
  const rest = "write_cmd(0xAE); write_cmd(0xA6); write_cmd(0xAF);";
  readEach([
    [rest, "ae | a6 | af", own],
    [`RCC_APB2PeriphClockCmd(PORTS, ENABLE); SPI_Cmd(SPI1, ENABLE); ${rest}`, "ae | a6 | af"],
    [`lcd_send(LCD_CMD, (u8[]){0x81, 9}, 2); ${rest}`, "81 9 | ae | a6 | af"],
  ], OLED);
});

Deno.test("calls that give few of the chip's instructions are told of", () => {
  const sent = Array(30).fill("e3").join(" | ");
  readEach([["cmd(0xE3);".repeat(30), `${sent} | assumed-reading`]], OLED);
});
