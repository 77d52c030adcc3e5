import assert from "node:assert/strict";
import { BareChip } from "../../testing/simulation/bare_chip.ts";
import { checkFlow } from "../../verify/rules/check_flow.ts";

const TWO_ROWS = { width: 16, height: 2 };

function codes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function orderOf(chip: BareChip): string[] {
  return checkFlow(chip, "power_on").map(({ status }) => status);
}

/** The sample of ST7032 p.34, up to display on. It stays in instruction table 1. */
function st7032(followerMs = 200): BareChip {
  return new BareChip("st7032", TWO_ROWS).waitMs(40)
    .command(0x38, 0x39, 0x14, 0x78, 0x5E, 0x6A).waitMs(followerMs).command(0x0C);
}

function us2066(rows: 2 | 4): BareChip {
  return new BareChip("us2066", { width: 20, height: rows }).waitMs(1)
    .command(0x2A, rows === 4 ? 0x09 : 0x08, 0x28, 0x01, 0x0C);
}

Deno.test("ST7032: the datasheet's sample lights the glass at contrast 40", () => {
  const chip = st7032().data(...codes("Hi"));
  assert.deepEqual([chip.broken, orderOf(chip), chip.text()], [[], ["pass"], ["Hi", ""]]);
  assert.deepEqual([chip.glass().on, chip.glass().contrast], [true, 40]);
});

Deno.test("ST7032: the follower needs 200 ms, and the glass is dark without it", () => {
  assert.deepEqual(orderOf(st7032(199).command(0x06)), ["fail"]);
  assert.deepEqual(st7032().command(0x62).glass().problems, ["Fon is 0, not 1"]);
});

Deno.test("ST7032: 0x40 addresses icons in table 1 and CGRAM in table 0", () => {
  const firstRow = (chip: BareChip): number | undefined => {
    const glass = chip.glass();
    return glass.kind === "character" ? glass.glyphs[0]?.[0]?.[0] : undefined;
  };
  const chip = st7032().command(0x38, 0x40).data(0x15);
  assert.equal(firstRow(chip), 0x15);
  assert.equal(firstRow(chip.command(0x39, 0x40).data(0x0A)), 0x15);
});

Deno.test("ST7032: 0x1C sets the bias in table 1 and shifts in table 0", () => {
  const chip = st7032().data(...codes("A")).command(0x1C);
  assert.deepEqual([chip.field("BS"), chip.text()[0]], [1, "A"]);
  assert.equal(chip.command(0x38, 0x1C).text()[0], " A");
});

Deno.test("AiP31068: bit 4 of function set does not matter", () => {
  for (const functionSet of [0x28, 0x38]) {
    const chip = new BareChip("aip31068", TWO_ROWS).waitMs(15)
      .command(functionSet, 0x0C, 0x01).waitMs(1.53).command(0x06, 0xC0).data(...codes("Hi"));
    assert.deepEqual([chip.broken, orderOf(chip), chip.text()], [[], ["pass"], ["", "Hi"]]);
  }
});

Deno.test("AiP31068: it needs 15 ms after power and 1.53 ms after clear", () => {
  const early = new BareChip("aip31068", TWO_ROWS).waitMs(14).command(0x28);
  assert.deepEqual(early.broken, ["power-on-wait"]);
  const hasty = new BareChip("aip31068", TWO_ROWS).waitMs(15).command(0x01).waitMs(1).command(0x06);
  assert.deepEqual(hasty.broken, ["busy"]);
});

Deno.test("US2066: four rows begin at 0x00, 0x20, 0x40 and 0x60", () => {
  const chip = us2066(4);
  for (const row of [0, 1, 2, 3]) chip.command(0x80 + row * 0x20).data(0x30 + row);
  assert.deepEqual([chip.broken, chip.text()], [[], ["0", "1", "2", "3"]]);
  assert.deepEqual(chip.command(0x94).data(0x41).broken, ["address-range"]);
});

Deno.test("US2066: two rows begin at 0x00 and 0x40", () => {
  assert.deepEqual(us2066(2).command(0xC0).data(0x41).text(), ["", "A"]);
});

Deno.test("US2066: 0x81 is an address, a scroll or the contrast, by RE and SD", () => {
  assert.equal(us2066(2).command(0x81).data(0x41).text()[0], " A");
  assert.equal(us2066(2).command(0x2A, 0x81).field("SQ"), 1);
  const chip = us2066(2).command(0x2A, 0x79, 0x81, 0x40, 0x78, 0x28);
  assert.deepEqual([chip.broken, chip.glass().contrast], [[], 0x40]);
});

Deno.test("US2066: function set cannot leave the OLED table", () => {
  assert.deepEqual(us2066(2).command(0x2A, 0x79, 0x28).broken, ["known-instruction"]);
});

Deno.test("US2066: the ROM is chosen by a data byte, not by a command", () => {
  const chip = us2066(2).command(0x2A, 0x72).data(0x08);
  assert.deepEqual([chip.broken, chip.field("ROM"), chip.text()], [[], 2, ["", ""]]);
  assert.deepEqual(us2066(2).command(0x2A, 0x72, 0x08).broken, ["parameters"]);
});
