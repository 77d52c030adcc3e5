import assert from "node:assert/strict";
import { familyOf, operationText, wireText } from "../../testing/specs/plans.ts";
import type { MonochromePlan } from "../plan/monochrome.ts";

function plan(id: string, yaml = ""): MonochromePlan {
  return familyOf("monochrome", id, yaml);
}

Deno.test("multiplex and wiring follow the height", () => {
  assert.match(wireText(plan("ssd1306-128x64-spi").init), / A8 3F .* A1 C8 DA 12 /);
  const { init, pageAddresses } = plan("ssd1306-128x64-spi", "geometry: { height: 32 }");
  assert.match(wireText(init), / A8 1F .* DA 02 /);
  assert.deepEqual(pageAddresses, [0xB0, 0xB1, 0xB2, 0xB3]);
});

Deno.test("with no reset pin, init ends a pending instruction and rewrites the defaults", () => {
  const [warm, reset] = ["i2c", "spi"].map((bus) => wireText(plan(`ssd1306-128x64-${bus}`).init));
  assert.match(warm!, /^100ms( E3){6} AE 2E .* D9 22 DB 20$/);
  assert.doesNotMatch(reset!, /E3|D9/);
});

Deno.test("the column counter wraps only on glass as wide as the memory", () => {
  const narrow = plan("sh1106-128x64-i2c");
  assert.deepEqual([narrow.columnOffset, narrow.columnWraps], [2, false]);
  assert.equal(operationText(narrow.column, { column: 129 }), "01 18");
  assert.equal(plan("ssd1306-128x64-i2c").columnWraps, true);
  assert.equal(plan("ssd1306-128x64-i2c", "geometry: { width: 64 }").columnWraps, false);
});

Deno.test("a column costs more to address on I2C than on SPI", () => {
  assert.deepEqual(["i2c", "spi"].map((bus) => plan(`ssd1306-128x64-${bus}`).maxGap), [6, 2]);
});

Deno.test("an instruction that holds both switches never turns every pixel on", () => {
  const inverted = plan("pcd8544-84x48", "geometry: { inverted: true }");
  const { displayOff, displayOn, inversion, contrast } = inverted;
  assert.deepEqual([displayOff, displayOn, inversion!.on].map(wireText), ["08", "0D", "0C"]);
  assert.equal(operationText(contrast!.operation, { level: contrast!.max }), "21 DA 20");
});

Deno.test("where the commons drive columns, multiplex, offset and scan follow the width", () => {
  const init = (geometry: string) => wireText(plan("sh1107-64x128-i2c", geometry).init);
  assert.match(init(""), / A0 .* A8 3F .* C0 D3 60 .* DC 00/);
  assert.match(init("geometry: { width: 80, first_common: 24 }"), / A8 4F .* D3 68 /);
  assert.match(init("geometry: { mirror_x: true, column_offset: 8 }"), / A0 .* C8 D3 20 .* DC 08/);
  assert.match(init("geometry: { mirror_y: true }"), / A1 .* C0 D3 60 /);
});
