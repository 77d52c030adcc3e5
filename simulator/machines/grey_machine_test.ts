import assert from "node:assert/strict";
import { markedPixels } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";

/** The lit pixels after some transfers on SPI. A list within the list is data. */
function pixelsAfter(spec, transfers) {
  const simulator = simulatorOf(spec, { start: "unknown" });
  for (const each of transfers) simulator.port.spiWrite(Array.isArray(each), [each].flat());
  assert.deepEqual(simulator.violations, []);
  return markedPixels(simulator.glass());
}

const upright = (id, geometry) =>
  `extends: ${id}\ndatasheet: none\ngeometry: { mirror_x: false, mirror_y: false, ${geometry} }`;
const SSD1327 = upright("ssd1327-128x128-spi", "");
const SSD1322 = upright("ssd1322-256x64-spi", "width: 480, height: 128, column_offset: 0");

Deno.test("an SSD1327 maps its bytes as tables 7-6 to 7-8 of its datasheet do", () => {
  const after = (remap) => pixelsAfter(SSD1327, [0xA0, remap, [0x21, 0x03]]);
  assert.deepEqual(after(0x00), [[0, 0, 1], [1, 0, 2], [2, 0, 3]]);
  assert.deepEqual(after(0x04), [[0, 0, 1], [1, 0, 2], [0, 1, 3]]);
  assert.deepEqual(after(0x03), [[125, 0, 3], [126, 0, 2], [127, 0, 1]]);
});

Deno.test("an SSD1322 stores two bytes a column, as figure 10-5 of its datasheet does", () => {
  const after = (remap) => pixelsAfter(SSD1322, [0xA0, [remap, 1], 0x5C, [0x10], [0x02, 0xFF]]);
  assert.deepEqual(after(0x00), [[0, 0, 2], [3, 0, 1]]);
  assert.deepEqual(after(0x04), [[0, 0, 1], [3, 0, 2]]);
  assert.deepEqual(after(0x02), [[476, 0, 1], [479, 0, 2]]);
  assert.deepEqual(after(0x06), [[476, 0, 2], [479, 0, 1]]);
});

Deno.test("the counters go round the window", () => {
  const window = [0xA0, 0x02, 0x15, 1, 1, 0x75, 5, 6];
  assert.deepEqual(pixelsAfter(SSD1327, [...window, [0x10, 0x20, 0x30]]), [[2, 5, 3], [2, 6, 2]]);
});

Deno.test("an SSD1325 with its usual offset has row 0 on top, and draws boxes", () => {
  const calls = [0xA0, 0x52, 0xA8, 0x3F, 0xA2, 0x4C, 0x24, 0, 0, 1, 1, 0x70];
  const box = [[0, 0, 7], [2, 0, 7], [0, 1, 7], [2, 1, 7]];
  assert.deepEqual(pixelsAfter("ssd1325-128x64-spi", calls), box);
});

Deno.test("a write beyond the memory is reported", () => {
  const simulator = simulatorOf("ssd1325-128x64-spi", { start: "unknown" });
  simulator.port.spiWrite(false, [0x75, 80, 80]);
  simulator.port.spiWrite(true, [0xFF]);
  assert.deepEqual(simulator.violations.map(({ rule }) => rule), ["address-range"]);
});
