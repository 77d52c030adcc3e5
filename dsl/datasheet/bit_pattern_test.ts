import assert from "node:assert/strict";
import { bitPattern, fits } from "./bit_pattern.ts";

Deno.test("a pattern gives its fixed bits and the place of each field", () => {
  const pattern = bitPattern.parse("01 - I/D C[5:4] 1 -");
  assert.deepEqual(pattern.slices, [
    { symbol: "I/D", low: 0, width: 1, position: 4 },
    { symbol: "C", low: 4, width: 2, position: 2 },
  ]);
  const units = [0x42, 0x7F, 0x40, 0xC2, 0x142];
  assert.deepEqual(units.map((unit) => fits(pattern, unit)), [true, true, false, false, false]);
});

Deno.test("eight digits are bits, and hex is a whole unit", () => {
  assert.equal(bitPattern.parse("00110000").value, 0x30);
  assert.equal(bitPattern.parse("0115h").value, 0x115);
});

Deno.test("a pattern of the wrong width or shape is refused", () => {
  for (const text of ["0011 N F -", "0011 N[0:3]", "0011 ?? --", "A[16:1]", "0x10000"]) {
    assert.equal(bitPattern.safeParse(text).success, false, text);
  }
});
