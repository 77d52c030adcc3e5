/** A number has the value that its type leaves it. */
import assert from "node:assert/strict";
import { assertC, readCodes } from "../../testing/specs/import_text.ts";

Deno.test("a variable, a cast and a result keep the bits of their type", () => {
  const waits = [
    ["uint16_t t = 0xFFFF; t += 121; delay(t);"],
    ["unsigned short t = 0x10078; delay(t);"],
    ["t = 0x178; delay(t);", "INT8U t;"],
    ["octet t = 0x178; delay(t);", "typedef unsigned char small; typedef small octet;"],
    ["delay((uint16_t)0x10078);"],
    ["delay((unsigned char)376);"],
    ["delay(static_cast<u16>(-65416));"],
    ["delay(uint16_t(0x10078));"],
    ["delay(-(int8_t)0x88);"],
    ["delay((int)120.9);"],
    ["delay(low(0x178));", "u8 low(int x) { return x; }"],
    ["u8 t[1]; t[0] = 0x100 + 120; delay(t[0]);"],
    ["delay_us(120L * 1000);"],
    ["uint32_t t = 120; delay_us(t * 1000);"],
  ];
  assertC(waits.map(([code, before]) => [code!, "11 120ms | 29", before]));
});

Deno.test("a number that is written too wide for its place is cut, with a warning", () => {
  const wanted = "11 44ms | 29 | assumed-reading";
  assertC([
    ["delay(times[0]);", wanted, "const uint8_t times[] = { 300 };"],
    ["delay(times[0][1]);", wanted, "const uint8_t times[][2] = { { 0, 300 } };"],
    ["delay(times[0]);", wanted, "std::array<uint8_t, 2> times{ 300, 0 };"],
    ["delay_ms(300);", wanted, "void delay_ms(uint8_t t) { spin(t); }"],
  ]);
  const rows = (type: string): string =>
    `struct { u8 c; u8 d[4]; u8 n; ${type} delay; } init[] = { {0x11, {0}, 0, 300}, {0x3A, {5}, 1, 0} };`;
  assert.equal(readCodes(rows("u8")), "11 44ms | 3a 5 | assumed-reading");
  assert.equal(readCodes(rows("u16")), "11 300ms | 3a 5");
});

Deno.test("what overflows on some boards is told of", () => {
  const wanted = "11 120ms | 29 | assumed-reading";
  assertC([
    ["delay_us(120 * 1000);", wanted],
    ["delay((120 << 12) >> 12);", wanted],
    ["delay(119 - (-1u >> 25));", wanted],
    ["unsigned t = 120000; delay_us(t);", wanted],
    ["delay(120000 * 1000000 / 1000000000);", wanted],
  ]);
  assert.equal(readCodes("cmd(0x11)\nsleep_us(120 * 1000)\ncmd(0x29)", "t.py"), "11 120ms | 29");
});

Deno.test("words are not taken for bytes through a cast of their address", () => {
  assertC([["u16 w[] = {1, 2}; cmd(0x2A); data((u8 *)w, sizeof w);", "unreadable-table"]]);
});
