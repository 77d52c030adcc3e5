import assert from "node:assert/strict";
import { BareChip } from "../../testing/simulation/bare_chip.ts";
import { isHarm } from "../monitor/is_harm.ts";

const halves = (byte) => [byte & 0xF0, byte << 4 & 0xF0];

/** The RS line is the chip's select, so every transfer has it high. */
function send(chip, sync, ...bytes) {
  for (const byte of bytes) chip.data(sync, ...halves(byte)).waitMs(byte === 0x01 ? 2 : 0.1);
  return chip;
}

const command = (chip, ...bytes) => send(chip, 0xF8, ...bytes);

/** In graphic mode, with a blank picture. */
function blank(...first) {
  const chip = new BareChip("st7920", { width: 128, height: 64 }, "st7920-128x64").waitMs(40);
  command(chip, ...first, 0x0C, 0x34);
  for (let row = 0; row < 32; row++) {
    send(command(chip, 0x80 | row, 0x80), 0xFA, ...Array(32).fill(0));
  }
  return command(chip, 0x36);
}

Deno.test("st7920: the lower half lies from word 8 on, and a row's last word leads to its first", () => {
  const chip = blank(0x01);
  send(command(chip, 0x83, 0x87), 0xFA, 0x00, 0x01, 0x80, 0x00);
  send(command(chip, 0x85, 0x8F), 0xFA, 0x00, 0x02, 0x40, 0x00);
  assert.deepEqual(chip.pixelsOf(1), ["127,3", "1,5", "0,35", "126,37"]);
  assert.deepEqual([chip.broken, chip.glass().problems], [[], []]);
});

Deno.test("st7920: one sync byte serves several bytes, until the select falls", () => {
  const chip = command(blank(0x01), 0x80, 0x80).data(0xFA);
  const word = () => [0x80, 0x00].forEach((byte) => chip.data(...halves(byte)).waitMs(0.1));
  word();
  chip.command(0x00);
  word();
  assert.deepEqual([chip.pixelsOf(1), chip.broken], [["0,0"], []]);
});

Deno.test("st7920: a byte during a clear is lost, and so is a whole one; text is told of", () => {
  const early = blank(0x01).data(0xF8, 0x30, 0x00, 0x00, 0x10, 0x30, 0x40);
  assert.deepEqual([early.broken, early.field("RE")], [["busy"], 0]);
  assert.deepEqual(blank(0x01).data(0xF8, 0x36, 0x00).broken, ["bus-framing"]);
  assert.match(blank().glass().problems.join(), /text memory/);
});

Deno.test("st7920: bytes with no wait at 1 MHz are a departure, and still arrive", () => {
  const chip = blank(0x01).data(0xF8, 0x80, 0x00, 0x80, 0x00, 0xFA, 0x80, 0x00, 0x00, 0x00);
  assert.deepEqual(chip.pixelsOf(1), ["0,0"]);
  assert.deepEqual([chip.broken, chip.violations.some(isHarm)], [["busy"], false]);
});
