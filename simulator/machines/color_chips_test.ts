import assert from "node:assert/strict";
import { BareChip } from "../../testing/simulation/bare_chip.ts";

const RED = 0xF800;
const BLUE = 0x001F;
const CHIPS = ["st7735", "st7789", "ili9341"];

function afterReset(chip: string): BareChip {
  return new BareChip(chip, { width: 8, height: 8 }).pulseReset();
}

function awake(chip: string): BareChip {
  return afterReset(chip).waitMs(120).command(0x11).waitMs(120);
}

function words(...values: number[]): number[] {
  return values.flatMap((value) => [value >> 8, value & 0xFF]);
}

/** A catalog panel in 16-bit colour, with all of its memory black. */
function panel(chip: string, width: number, height: number): BareChip {
  const panel = new BareChip(chip, { width, height }, `${chip}-${width}x${height}`);
  const memory = panel.setup.facts.memory;
  panel.pulseReset().waitMs(120).command(0x3A).data(0x55).command(0x2C);
  panel.port.spiWrite(true, new Uint8Array(memory.width * memory.height * 2));
  return panel;
}

function plotRed(chip: BareChip, column: number, row: number): BareChip {
  return chip.command(0x2A).data(...words(column, column)).command(0x2B).data(...words(row, row))
    .command(0x2C).data(...words(RED));
}

for (const chip of CHIPS) {
  Deno.test(`${chip}: reset is followed by 5 ms, and by 120 ms before sleep-out`, () => {
    assert.deepEqual(afterReset(chip).waitMs(4.9).command(0x00).broken, ["instruction-gap"]);
    assert.deepEqual(afterReset(chip).waitMs(5).command(0x00).broken, []);
    assert.deepEqual(afterReset(chip).waitMs(119).command(0x11).broken, ["instruction-gap"]);
    assert.deepEqual(afterReset(chip).waitMs(120).command(0x11).broken, []);
  });

  Deno.test(`${chip}: pixels have 18 bits after the reset pin, but not after 0x01`, () => {
    assert.deepEqual(plotRed(awake(chip), 0, 0).broken, ["pixel-format"]);
    const set = awake(chip).command(0x3A).data(0x55).command(0x01).waitMs(120);
    assert.deepEqual(plotRed(set, 0, 0).broken, []);
    assert.deepEqual(plotRed(set.pulseReset().waitMs(120), 0, 0).broken, ["pixel-format"]);
  });

  Deno.test(`${chip}: sleep-in comes 120 ms after sleep-out at the earliest`, () => {
    const early = afterReset(chip).waitMs(120).command(0x11).waitMs(119).command(0x10);
    assert.deepEqual(early.broken, ["instruction-gap"]);
    assert.deepEqual(awake(chip).command(0x10).broken, []);
  });
}

Deno.test("only the ST7735 wants 120 ms between sleep-out and any command", () => {
  const broken = CHIPS.map((chip) =>
    afterReset(chip).waitMs(120).command(0x11).waitMs(5).command(0x13).broken
  );
  assert.deepEqual(broken, [["instruction-gap"], [], []]);
});

Deno.test("the ST7735 has no scroll command", () => {
  const broken = CHIPS.map((chip) => awake(chip).command(0x37).data(0, 0).broken);
  assert.deepEqual(broken, [["known-instruction"], [], []]);
});

Deno.test("ST7735 80x160: the glass begins at (26, 1), turned, inverted and BGR", () => {
  const chip = panel("st7735", 80, 160).command(0x21, 0x36).data(0xC8);
  assert.deepEqual(plotRed(chip, 26, 1).pixelsOf(RED), ["0,0"]);
});

Deno.test("ST7789 135x240: the column offset is 52, or 53 when mirrored", () => {
  const chip = panel("st7789", 135, 240).command(0x21);
  plotRed(chip, 52, 40).command(0x36).data(0xC0);
  assert.deepEqual(plotRed(chip, 53, 40).pixelsOf(RED), ["0,0", "134,239"]);
  assert.deepEqual(chip.command(0x20).pixelsOf(RED ^ 0xFFFF), ["0,0", "134,239"]);
});

Deno.test("ILI9341 240x320: without MADCTL 0x48 the picture is mirrored and red is blue", () => {
  assert.deepEqual(plotRed(panel("ili9341", 240, 320), 0, 0).pixelsOf(BLUE), ["239,0"]);
  const upright = panel("ili9341", 240, 320).command(0x36).data(0x48);
  assert.deepEqual(plotRed(upright, 0, 0).pixelsOf(RED), ["0,0"]);
});

Deno.test("ILI9341: with MV, columns run down the memory and MY mirrors them", () => {
  const chip = panel("ili9341", 240, 320).command(0x36).data(0xA8);
  assert.deepEqual(plotRed(chip, 300, 2).pixelsOf(RED), ["237,19"]);
});

for (
  const [chip, keys, code, symbol] of [
    ["gc9a01", [[0xFE], [0xEF]], 0xC3, "VBP_D"],
    ["gc9107", [[0xFE], [0xEF]], 0xA8, "RTN"],
    ["st7796", [[0xF0, 0xC3], [0xF0, 0x96]], 0xC1, "VRH"],
    ["hx8357d", [[0xB9, 0xFF, 0x83, 0x57]], 0xCC, "PANEL"],
  ]
) {
  Deno.test(`${chip}: its extended commands work only after their key`, () => {
    const afterKeys = (sent) => {
      const one = awake(chip);
      for (const [first, ...rest] of sent) one.command(first).data(...rest);
      return one.waitMs(150).command(code).data(0x05).field(symbol);
    };
    assert.equal(afterKeys(keys), 0x05);
    assert.notEqual(afterKeys(keys.slice(0, -1)), 0x05);
  });
}

function oled(chip: string): BareChip {
  const [width, height] = chip === "ssd1351" ? [128, 128] : [96, 64];
  const panel = new BareChip(chip, { width, height }, `${chip}-${width}x${height}`);
  panel.waitMs(1).pulseReset().waitMs(1);
  if (chip === "ssd1351") panel.command(0x5C);
  panel.port.spiWrite(true, new Uint8Array(2 * width * height));
  return panel;
}

Deno.test("ssd1351: only a new span moves the counter back, and the scan flips what is stored", () => {
  const chip = oled("ssd1351").command(0xA0).data(0x74);
  chip.command(0x15).data(2, 9).command(0x75).data(4, 9);
  chip.command(0x5C).data(...words(RED)).command(0x5C).data(...words(RED));
  assert.deepEqual(chip.pixelsOf(RED), ["2,4", "3,4"]);
  assert.deepEqual(chip.command(0xA0).data(0x64).pixelsOf(RED), ["2,123", "3,123"]);
  assert.deepEqual(chip.broken, []);
});

Deno.test("ssd1351: the offset is locked until 0xFD 0xB1", () => {
  assert.deepEqual(oled("ssd1351").command(0xA2).data(0).broken, ["known-instruction"]);
  assert.deepEqual(oled("ssd1351").command(0xFD).data(0xB1).command(0xA2).data(0).broken, []);
});

Deno.test("ssd1331: all data is pixels, and the vertical bit leaves the addresses alone", () => {
  const chip = oled("ssd1331").command(0xA0, 0x73, 0x15, 2, 9, 0x75, 4, 5);
  assert.deepEqual(chip.data(...words(RED, RED, RED)).pixelsOf(RED), ["2,4", "3,4", "2,5"]);
  assert.deepEqual(chip.broken, []);
});

Deno.test("ili9488: on SPI a pixel is three bytes, and 16 bits are refused", () => {
  const chip = awake("ili9488").command(0x3A).data(0x66).command(0x2C).data(0xFC).data(0, 0);
  assert.ok(chip.pixelsOf(RED).includes("0,0"));
  assert.deepEqual(chip.broken, []);
  assert.ok(plotRed(chip.command(0x3A).data(0x55), 0, 0).broken.includes("pixel-format"));
});
