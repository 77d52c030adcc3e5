/** A number among the arguments may be a byte, a count or a null pointer. */
import assert from "node:assert/strict";
import { assertC, readCodes } from "../../testing/specs/import_text.ts";

function python(code: string, before = ""): string {
  return readCodes(`${before}\ndef init():\n  cmd(0x11); ${code}; cmd(0x29)\n`, "t.py");
}

Deno.test("the definition says what each argument is", () => {
  const defined = (parameters: string): string => `void lcd_cmd(${parameters}) { put(c); }`;
  assertC([
    ["lcd_cmd(0x37, 0, 0);", "11 | 37 | 29", defined("u8 c, const u8 *p, int k")],
    ["lcd_cmd(0x21, 0, 0);", "11 | 21 0 0 | 29", defined("u8 c, u8 m, u8 n")],
    ["lcd_cmd(0x3A, 0);", "11 | 3a | 29", defined("u8 c, u8 p[]")],
    ["lcd_cmd(0x3A, 1, 2);", "11 | 3a 1 2 | 29", defined("u8 c, u8 a, u8 b")],
    ["lcd_cmd(0xC2, 1, 2);", "11 | c2 2 | 29", defined("u8 c, int n, ...")],
    ["lcd_cmd(0x3A, 0x55, 1);", "11 | 3a 55 | 29", defined("u8 c, u32 value, int len")],
    ["lcd_cmd(0xC2, 2, 1);", "unreadable-table", defined("u8 c, int n, ...")],
  ]);
  assert.equal(python("cmd(0xC2, 1, [2])", "def cmd(c, n=0, data=()): put(c)"), "11 | c2 2 | 29");
  assert.equal(python("cmd(0xC2, 1, [2])", "def cmd(c, *data): put(c)"), "11 | c2 1 2 | 29");
  assert.equal(python("cmd(0xC2, count=1, data=[2, 3])"), "11 | c2 2 | 29");
});

Deno.test("without one, the function's other calls say it", () => {
  assertC([
    ["cmd(0x37, 0, 0); cmd(0x3A, (u8[]){0x55}, 1);", "11 | 37 | 3a 55 | 29"],
    ["cmd(0x21, 0, 0); cmd(0xD0, 0xA4, 0xA1);", "11 | 21 0 0 | d0 a4 a1 | 29"],
    ["cmd(0xC2, 1, (u8[]){2});", "11 | c2 2 | 29"],
  ]);
  assert.equal(python("cmd(0x3A, 1, [5]); cmd(0xD0, 2, [6, 7])"), "11 | 3a 5 | d0 6 7 | 29");
  assert.equal(python("cmd(0xC2, 1, [2]); cmd(0xD0, 0xA4, [7])"), "11 | c2 1 2 | d0 a4 7 | 29");
});

Deno.test("then the chip's instructions say it, with a warning where they leave it open", () => {
  assertC([
    ["cmd(0x21, 0, 0);", "11 | 21 | 29"],
    ["cmd(0x37, 0, 0);", "11 | 37 0 0 | 29"],
    ["cmd(0x37, 0, 0); data(1); data(2);", "11 | 37 1 2 | 29"],
    ["cmd(0xF9, 0, 0);", "11 | f9 0 0 | 29 | assumed-reading"],
    ["lcd_cmd(0x3A, 1, 0x55);", "11 | 3a 55 | 29"],
    ["lcd_cmd(0xD0, 1, 2);", "11 | d0 1 2 | 29 | assumed-reading"],
    ["cmd(2, (u8[]){0x3A, 0x55});", "11 | 3a 55 | 29"],
  ]);
  assert.equal(python("cmd(0x3A, 1, [5])"), "11 | 3a 5 | 29");
  assert.equal(python("cmd(0xD0, 1, [2])"), "11 | d0 1 2 | 29 | assumed-reading");
  assert.equal(python("cmd(0xC2, 1, [2])"), "11 | c2 2 | 29 | assumed-reading");
  assert.equal(python("cmd(0xB2, 1, [2, 3, 4, 5])"), "11 | b2 1 2 3 4 5 | 29");
});
