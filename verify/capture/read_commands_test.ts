import assert from "node:assert/strict";
import { Probe } from "../../testing/simulation/probe.ts";
import {
  bytesOf,
  lcdHello,
  lcdInit,
  lcdPins,
  OLED_INIT,
  oledHello,
  paint,
  tftInit,
} from "../../testing/simulation/programs.ts";
import { csvOf, nameless, sampled, wavesOf } from "../../testing/simulation/waves.ts";
import { factsOf, moduleOf } from "../../testing/specs/specs.ts";
import { fileOf } from "./files/recording.ts";
import { readCommands } from "./read_commands.ts";

function read(spec, probe, periodNs = 100) {
  const waves = sampled(wavesOf(probe.vcd), periodNs);
  const file = fileOf(bytesOf(csvOf(nameless(waves, waves.names.toReversed()))));
  const traffic = readCommands(file, factsOf(moduleOf(spec)));
  return { ...traffic, init: traffic.commands.slice(0, traffic.initLength) };
}

Deno.test("a colour chip's commands come with their waits, its reset and its first window", () => {
  const probe = paint(tftInit(), [2, 1, 129, 160], [1, 2, 3, 4]);
  const { bus, init, commands, reset } = read("st7735-128x160", probe);
  assert.deepEqual(bus, { kind: "spi", clockHz: 125_000, mode: 0 });
  assert.deepEqual(init.map(({ units, waitNs }) => [units, Math.round(waitNs / 1e6)]), [
    [[0x11], 121],
    [[0x3A, 5], 0],
    [[0x36, 0xC0], 0],
    [[0x29], 0],
  ]);
  assert.deepEqual([commands[4].units, commands[6].dataCount], [[0x2A, 0, 2, 0, 129], 4]);
  assert.deepEqual([reset.lowNs, Math.round(reset.waitNs / 1e6)], [20_000, 121]);
});

Deno.test("the bus and the address are found, among those that the chip has", () => {
  const oled = read(
    "ssd1306-128x64-spi",
    oledHello(OLED_INIT, new Probe({ SCL: 1, SDA: 1 }).i2c(0x68, [1, 2])),
  );
  assert.deepEqual([oled.bus.kind, oled.bus.address], ["i2c", 0x3C]);
  assert.deepEqual(oled.init.flatMap(({ units }) => units), OLED_INIT);
  const lcd = read("hd44780-16x2", lcdHello(lcdInit(lcdPins().nibble(0, 15, 9000))));
  assert.deepEqual(lcd.bus, { kind: "parallel", width: 4 });
  const steps = lcd.init.map(({ units: [code], loneNibble }) => loneNibble ? `${code >> 4}` : code);
  assert.deepEqual(steps, ["3", "3", "3", "2", 0x28, 0x0C, 0x01, 0x06]);
});

Deno.test("a capture with no init, no traffic or too few samples is refused", () => {
  assert.throws(
    () => read("hd44780-16x2", lcdHello(lcdPins().nibbles(0, [0x80]))),
    /starts after init/,
  );
  assert.throws(() => read("st7735-128x160", oledHello()), /no channels carry traffic/);
  assert.throws(() => read("st7735-128x160", tftInit(), 4900), /too slow/);
});

Deno.test("an MCP23008 is told from a PCF8574 at the same address", () => {
  const probe = new Probe({ SCL: 1, SDA: 1 }).wait(50_000).i2c(0x20, [0x00, 0x01]);
  for (const nibble of [3, 3, 3, 2, 2, 8, 0, 12, 0, 1, 0, 6]) {
    for (const e of [0, 4, 0]) probe.i2c(0x20, [0x09, 0x80 | nibble << 3 | e]);
    probe.wait(5000);
  }
  assert.equal(read("hd44780-16x2", probe, 1000).bus.kind, "mcp23008");
});
