import assert from "node:assert/strict";
import * as fc from "fast-check";
import { driverName } from "./driver_name.ts";
import { id } from "./values/scalars.ts";

function nameOf(id: string, wanted?: string): string | undefined {
  const name = driverName(id, wanted);
  return name.ok ? name.value : undefined;
}

Deno.test("a name comes from the id, with a prefix where the id alone would not do", () => {
  assert.equal(nameOf("amc2002c-i2c"), "amc2002c_i2c");
  assert.equal(nameOf("tft-1.8--a"), "tft_1_8_a");
  for (const word of ["1602a", "class", "lambda", "machine", "time", "stdint", "size"]) {
    assert.equal(nameOf(word), `lcd_${word}`);
  }
});

Deno.test("a wanted name is kept as it is, or refused", () => {
  for (const name of ["lcd", "Panel2", "my_lcd", "display"]) assert.equal(nameOf("a", name), name);
  const unsafe = ["", "../a", "a/b", "a-b", "1a", "_a", "a_", "a__b", "a\n", "é", "a".repeat(65)];
  const reserved = ["int", "new", "None", "function", "framebuf", "Wire", "uint8", "con"];
  const breakingAPort = ["twi", "pins", "WString", "x", "sreg", "spidev", "all", "install"];
  for (const name of [...unsafe, ...reserved, ...breakingAPort]) {
    assert.equal(nameOf("a", name), undefined, name);
  }
});

Deno.test("every valid id gives a name that could also be asked for", async () => {
  const ids = fc.stringMatching(/^[a-zA-Z0-9._-]{1,12}$/).filter((text) =>
    id.safeParse(text).success
  );
  const property = fc.property(ids, (written) => {
    const name = nameOf(id.parse(written));
    assert.match(name!, /^[a-z]\w*$/);
    assert.equal(nameOf("a", name), name);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
