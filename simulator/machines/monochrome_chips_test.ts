import assert from "node:assert/strict";
import { BareChip } from "../../testing/simulation/bare_chip.ts";
import { checkFlow } from "../../verify/rules/check_flow.ts";

const PANEL = { width: 128, height: 64 };
const NOKIA = { width: 84, height: 48 };

/** A chip of eight pages, reset and then cleared page by page. */
function cleared(id: string, module?: string, geometry = PANEL): BareChip {
  const chip = new BareChip(id, geometry, module).pulseReset().waitMs(1);
  const zeros = new Uint8Array(chip.setup.facts.memory.width);
  for (let page = 0; page < 8; page++) chip.command(0xB0 + page, 0x00, 0x10).data(...zeros);
  return chip.command(0xB0, 0x00, 0x10);
}

function pcd8544(): BareChip {
  return new BareChip("pcd8544", NOKIA).pulseReset().data(...new Uint8Array(504));
}

Deno.test("SSD1306: after reset the column wraps within its page", () => {
  const chip = cleared("ssd1306").command(0x0F, 0x17).data(0x01, 0x02);
  assert.deepEqual([chip.broken, chip.pixelsOf(1)], [[], ["127,0", "0,1"]]);
});

Deno.test("SSD1306: windows belong to horizontal mode", () => {
  // In page addressing the window is a departure, and 0x72 is no start line.
  const paged = cleared("ssd1306").command(0x21, 0x0D, 0x72);
  assert.deepEqual([paged.broken, paged.field("START_LINE")], [
    ["known-instruction"],
    0,
  ]);
  const chip = cleared("ssd1306").command(0x20, 0x00, 0x21, 4, 5, 0x22, 1, 2).data(1, 1, 1);
  assert.deepEqual([chip.broken, chip.pixelsOf(1)], [[], ["4,8", "5,8", "4,16"]]);
});

Deno.test("SSD1306: page addresses in horizontal mode are a departure, and are obeyed", () => {
  const chip = cleared("ssd1306").command(0x20, 0x00, 0xB3, 0x17, 0x0F).data(1, 1);
  assert.deepEqual(chip.pixelsOf(1), ["127,24", "0,32"]);
  assert.deepEqual([...new Set(chip.broken)], ["known-instruction"]);
});

Deno.test("SSD1306: the segment re-map moves later data only, the COM scan all of it", () => {
  const chip = cleared("ssd1306").data(0x01).command(0xA1).data(0x01);
  assert.deepEqual(chip.pixelsOf(1), ["0,0", "126,0"]);
  assert.deepEqual(chip.command(0xC8).pixelsOf(1), ["0,63", "126,63"]);
});

Deno.test("SSD1306: the glass is dark without the charge pump", () => {
  assert.deepEqual(cleared("ssd1306").command(0xAF).glass().problems, ["PUMP is 0, not 1"]);
  assert.deepEqual(cleared("ssd1306").command(0x8D, 0x14, 0xAF).glass().problems, []);
});

Deno.test("SSD1306 128x32: it needs sequential COM pins", () => {
  const chip = cleared("ssd1306", "ssd1306-128x32", { width: 128, height: 32 })
    .command(0xA8, 31, 0xA1, 0xC8).data(0x01).command(0x8D, 0x14, 0xAF);
  assert.deepEqual(chip.glass().problems, ["COM_ALTERNATE is 1, not 0"]);
  assert.deepEqual([chip.command(0xDA, 0x02).glass().problems, chip.pixelsOf(1)], [[], ["0,0"]]);
});

Deno.test("SH1106 128x64: the glass shows columns 2 to 129 of 132", () => {
  const chip = cleared("sh1106", "sh1106-128x64").command(0xA1, 0xC8)
    .data(1, 1, 2).command(0x01, 0x18).data(4, 1, 1);
  assert.deepEqual([chip.broken, chip.pixelsOf(1)], [[], ["0,1", "127,2"]]);
});

Deno.test("SH1106: the SSD1306's own commands are refused", () => {
  for (const code of [0x20, 0x21, 0x22, 0x2E, 0x8D]) {
    assert.deepEqual(cleared("sh1106").command(code).broken, ["known-instruction"]);
  }
});

Deno.test("SH1106: the converter is switched only while the display is off", () => {
  assert.deepEqual(cleared("sh1106").command(0xAD, 0x8B, 0xAF).broken, []);
  assert.deepEqual(cleared("sh1106").command(0xAF, 0xAD).broken, ["known-instruction"]);
});

Deno.test("ST7565: the column stops at 131, and ADC turns stored data round", () => {
  const chip = cleared("st7565").command(0x03, 0x18).data(0x01, 0x02);
  assert.deepEqual(chip.pixelsOf(1), []);
  assert.deepEqual(chip.command(0xA1).pixelsOf(1), ["0,1"]);
});

Deno.test("ST7565: 0xE2 resets only some fields, and does not replace the pin", () => {
  const chip = cleared("st7565").command(0xA1, 0xC8, 0xE2);
  assert.deepEqual([chip.field("ADC"), chip.field("COM_REVERSE")], [1, 0]);
  assert.deepEqual(new BareChip("st7565", PANEL).waitMs(1).command(0xE2).broken, ["reset-pulse"]);
});

Deno.test("ST7565: the power goes on after bias and volume, which may each be reordered", () => {
  const orderOf = (...codes: number[]): string | undefined =>
    checkFlow(new BareChip("st7565", PANEL).pulseReset().command(...codes), "power_on")[0]?.status;
  assert.equal(orderOf(0xC0, 0xA0, 0xA2, 0x81, 0x20, 0x25, 0x2F), "pass");
  assert.equal(orderOf(0xC0, 0xA0, 0xA2, 0x2F, 0x81, 0x20, 0x25), "fail");
});

Deno.test("PCD8544: reset is mandatory, within 30 ms of power", () => {
  assert.deepEqual(new BareChip("pcd8544", NOKIA).command(0x21).broken, ["reset-pulse"]);
  assert.deepEqual(new BareChip("pcd8544", NOKIA).waitMs(31).pulseReset().broken, ["reset-pulse"]);
  assert.deepEqual(new BareChip("pcd8544", NOKIA).waitMs(30).pulseReset().command(0x21).broken, []);
});

Deno.test("PCD8544: 0x90 is VOP with H = 1 and a column with H = 0", () => {
  const chip = pcd8544().command(0x21, 0x90, 0x20, 0x0C).data(0x01);
  assert.deepEqual([chip.broken, chip.glass().on, chip.glass().contrast], [[], true, 16]);
  assert.deepEqual(chip.command(0x90).data(0x01).pixelsOf(1), ["0,0", "16,0"]);
});

Deno.test("PCD8544: the address runs on to the next page, or down with V = 1", () => {
  assert.deepEqual(pcd8544().command(0x80 + 83).data(1, 1).pixelsOf(1), ["83,0", "0,8"]);
  assert.deepEqual(pcd8544().command(0x22, 0x45).data(1, 1).pixelsOf(1), ["1,0", "0,40"]);
});

/** An SH1107 that is lit, with one dot in column 0 of row 0 and one in column 63 of row 127. */
function sh1107(...settings: number[]): BareChip {
  const chip = new BareChip("sh1107", { width: 64, height: 128 }, "sh1107-64x128").pulseReset();
  chip.waitMs(1).command(...settings);
  for (let page = 0; page < 16; page++) {
    chip.command(0xB0 + page, 0x00, 0x10).data(...new Uint8Array(128));
  }
  return chip.command(0xB0, 0x00, 0x10).data(0x01).command(0xBF, 0x0F, 0x13).data(0x80).command(
    0xAF,
  );
}

Deno.test("SH1107: the offset and the multiplex ratio choose columns", () => {
  for (const lastCommon of [0x3F, 0x7F]) {
    const chip = sh1107(0xA8, lastCommon, 0xD3, 0x60);
    assert.deepEqual([chip.broken, chip.distortions()], [[], []]);
    assert.deepEqual(chip.pixelsOf(1), ["0,0", "63,127"]);
  }
  assert.deepEqual(sh1107(0xA8, 0x3F).glass().problems, [
    "32 of the glass's 64 lines are not driven",
  ]);
  assert.match(sh1107(0xD3, 0x00).distortions()[0].effect, /left edge .* memory column 32,/);
});

Deno.test("SH1107: the scan mirrors columns, the re-map rows, and the start line moves columns", () => {
  const chip = sh1107(0xD3, 0x60);
  assert.deepEqual(chip.command(0xC8).pixelsOf(1), ["63,0", "0,127"]);
  assert.deepEqual(chip.command(0xC0, 0xA1).pixelsOf(1), ["63,0", "0,127"]);
  assert.deepEqual(chip.command(0xA0, 0xDC, 3).pixelsOf(1), ["60,127"]);
});

Deno.test("SH1107: the glass lights with the converter off, as on Adafruit's boards", () => {
  assert.ok(sh1107(0xD3, 0x60, 0xAD, 0x8A).glass().on);
});
