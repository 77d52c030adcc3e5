import assert from "node:assert/strict";
import * as fc from "fast-check";
import { jobOf } from "../../../testing/drivers/jobs.ts";
import { checkText, Probe } from "../../../testing/simulation/probe.ts";
import {
  bytesOf,
  lcdHello,
  lcdInit,
  lcdPins,
  oledHello,
  paint,
  tftInit,
} from "../../../testing/simulation/programs.ts";
import { csvOf, nameless, wavesOf } from "../../../testing/simulation/waves.ts";
import { previewCalls } from "../../preview/preview_calls.ts";
import { recordWaveform } from "../../waveform/record_waveform.ts";

const [LCD, OLED, TFT] = ["hd44780-16x2", "ssd1306-128x64-i2c", "st7735-128x160"];
const PROBES = {
  [LCD]: lcdHello(),
  [OLED]: oledHello(),
  [TFT]: paint(tftInit(), [0, 0, 9, 9], [0xF8, 0x00, 0x07, 0xE0]),
};

/** Holds the channels that are found in this order against those that the names give. */
function assertFinds(spec, waves, order, prefix) {
  const named = checkText(spec, csvOf(waves));
  const hidden = nameless(waves, order, prefix);
  const { verdict, glass } = checkText(spec, csvOf(hidden));
  const found = Object.entries(verdict.channels)
    .map(([signal, name]) => [signal, order[hidden.names.indexOf(name)]]);
  assert.deepEqual(Object.fromEntries(found), named.verdict.channels);
  assert.deepEqual([verdict.cause, glass], [named.verdict.cause, named.glass]);
  assert.match(verdict.notes[0], /^From the waveform, the channels are `--channel /);
}

for (const [spec, probe] of Object.entries(PROBES)) {
  Deno.test(`${spec}: nameless channels are found in any order, among unused ones`, async () => {
    const waves = wavesOf(probe.vcd);
    const all = [...waves.names, 0, 1];
    const orders = fc.shuffledSubarray(all, { minLength: all.length });
    const property = fc.property(orders, fc.constantFrom("D", "Channel "), (order, prefix) => {
      assertFinds(spec, waves, order, prefix);
    });
    await fc.assert(property, { seed: 1, numRuns: 8 });
  });
}

Deno.test("the order of the data lines is found with no init, and in spite of a fault", () => {
  const probes = [
    lcdHello(lcdPins().nibbles(0, [0x80])),
    lcdHello(lcdInit().nibble(0, 8)),
    lcdHello(lcdInit(undefined, 0x08)),
    lcdInit().nibbles(1, Array.from({ length: 128 }, (_, code) => 128 + code)),
  ];
  for (const { vcd } of probes) {
    assertFinds(LCD, wavesOf(vcd), ["D6", "EN", "D4", 0, "D7", "RS", "D5"]);
  }
});

Deno.test("eight lines, R/W, two controllers and the 8080 bus are found", async () => {
  const specs = {
    [`extends: ${LCD}\nbus: { kind: parallel, width: 8, busy_flag: true }`]: (names) =>
      names.sort((a, b) => a.at(-1) % 3 - b.at(-1) % 3 || 0),
    [`extends: ${LCD}\nbus: { kind: parallel, width: 4, busy_flag: true }`]: (names) =>
      names.reverse(),
    "hd44780-40x4": (names) => names.reverse(),
    "cog-t180mlh-02": (names) => names.reverse(),
  };
  for (const [spec, reorder] of Object.entries(specs)) {
    const job = await jobOf(spec, []);
    const { vcd } = await recordWaveform(job, previewCalls(job.plan, "Hello\nthere\nand\nbelow"));
    const { names, samples } = wavesOf(vcd);
    const head = samples.slice(0, 6000);
    const used = names.filter((_, bit) =>
      head.some(({ levels }) => (levels ^ head[0].levels) >> bit & 1)
    );
    const wanted = names.filter((name) =>
      name === "RW" ? used.includes(name) : name !== "BACKLIGHT"
    );
    const waves = { ...nameless({ names, samples: head }, wanted), names: wanted };
    assertFinds(spec, waves, reorder([...wanted]));
  }
});

Deno.test("a PWM on another channel does not hide the traffic", () => {
  const probe = new Probe({ SCL: 1, SDA: 1, PWM: 0 });
  for (let edge = 1; edge <= 60_000; edge++) probe.set({ PWM: edge }, 2);
  const vcd = oledHello(undefined, probe).vcd.replace("SCL", "one").replace("SDA", "two");
  assert.deepEqual(checkText(OLED, vcd).verdict.channels, { SCL: "one", SDA: "two" });
});

Deno.test("names that are letters, or inputs of the analyser, mislead nothing", () => {
  const waves = wavesOf(lcdHello().vcd);
  const lettered = { ...waves, names: [..."ABCDEF"] };
  const inputs = {
    ...nameless(waves, [...waves.names, 0, 0]),
    names: ["RS", "E", "D2", "D3", "D4", "D5", "D6", "D7"],
  };
  for (const each of [lettered, inputs]) {
    assert.equal(checkText(LCD, csvOf(each)).verdict.text[0], "Hello, world!   ");
  }
});

Deno.test("swapped channels are the cause, and the mapping that is offered works", () => {
  const swaps = [[OLED, "SCL", "SDA"], [TFT, "SCK", "MOSI"], [TFT, "DC", "CS"], [LCD, "D6", "D7"], [
    LCD,
    "RS",
    "EN",
  ]];
  for (const [spec, a, b] of swaps) {
    const waves = wavesOf(PROBES[spec].vcd);
    const csv = csvOf({
      ...waves,
      names: waves.names.map((name) => ({ [a]: b, [b]: a })[name] ?? name),
    });
    const { ok, cause } = checkText(spec, csv).verdict;
    assert.match(`${a} ${b}: ${cause}`, /: the channels look swapped/);
    const [, offer] = /`--channel (.*?)`/.exec(cause);
    const mended = checkText(spec, csv, { mappings: offer.split(",") });
    assert.deepEqual([ok, mended.glass], [false, checkText(spec, csvOf(waves)).glass]);
  }
});

Deno.test("a driver for a backpack with other pins is the cause", () => {
  const probe = new Probe({ SCL: 1, SDA: 1 });
  const strobe = (rs, nibble) =>
    probe.i2c(0x27, [0x10, 0].map((e) => rs << 6 | e | nibble)).wait(5000);
  for (const nibble of [3, 3, 3, 2, 2, 8, 0, 12, 0, 1, 0, 6]) strobe(0, nibble);
  for (const code of bytesOf("Hello")) strobe(1, code >> 4), strobe(1, code & 15);
  const { cause } = checkText("hd44780-16x2-pcf8574", probe.vcd).verdict;
  assert.match(cause, /other pins of the backpack.*`rs: 6, e: 4, db4: 0, db5: 1, db6: 2, db7: 3`/);
});

Deno.test("a card on the same SPI bus, with its own CS and MISO, is told from the display", () => {
  const probe = new Probe({ CS: 1, DC: 0, SCK: 0, MOSI: 0, RST: 1, CARD: 1, MISO: 1 });
  const readCard = () => {
    probe.set({ CARD: 0 }, 4);
    for (let bit = 0; bit < 320; bit++) {
      probe.set({ MOSI: bit * bit >> 3, MISO: bit * 7 >> 2 }, 4).set({ SCK: 1 }, 4).set(
        { SCK: 0 },
        0.5,
      );
    }
    return probe.set({ CARD: 1 }, 50);
  };
  tftInit(probe);
  for (let y = 0; y < 3; y++) paint(readCard(), [0, y, 9, y], [0xF8, 0x00, 0x07, 0xE0]);
  const waves = wavesOf(probe.vcd);
  for (const order of [waves.names, waves.names.toReversed()]) assertFinds(TFT, waves, order);
});
