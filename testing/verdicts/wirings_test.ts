/** Controllers of the catalog in the wirings and mountings that none of its modules has. */
import assert from "node:assert/strict";
import { verdictOf } from "./verdict_of.ts";

const SPECS = [
  "extends: sh1107-64x128-i2c\ngeometry: { mirror_x: true, mirror_y: true }",
  "extends: sh1107-64x128-i2c\ngeometry: { width: 80, height: 96, first_common: 24, column_offset: 5, row_offset: 8 }",
  "extends: sh1107-128x128-spi\ngeometry: { first_common: 96 }\npanel_supply: external",
  "extends: ssd1315-128x64-i2c\npanel_supply: external",
  "extends: ssd1315-128x64-i2c\namend: [{ change: charge_pump, to: { charge_pump: 9V } }]",
  "extends: st7567-128x64\npinout: { 1: null, 3: null }\nbus: { kind: i2c }",
  "extends: uc1701-128x64\npinout: { 2: null }",
  "extends: ws0010-16x2\nbus: { width: 8 }",
  "extends: ws0010-16x2\nbus: { busy_flag: true }",
  "extends: ws0010-16x2\nbus: { kind: pcf8574 }",
];

for (const spec of SPECS) {
  Deno.test(`verified: ${spec.replaceAll("\n", ", ")}`, async () => {
    const { ok, diagnostics } = await verdictOf(spec);
    assert.ok(ok, diagnostics.map(({ message }) => message).join("\n"));
  });
}

Deno.test("the WS0010's five zeros are all needed, to leave half a byte", async () => {
  const chip = "format: 1\nid: chip\nextends: ws0010\ndatasheet: ws0010\n" +
    "buses: { parallel: { sync: { zeros: 4 } } }";
  const spec = "extends: ws0010-16x2\ncontroller: ./chip.yaml";
  assert.equal((await verdictOf(spec, { "chip.yaml": chip })).ok, false);
});
