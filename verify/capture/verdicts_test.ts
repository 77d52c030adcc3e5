/** What fails a capture, and what does not. */
import assert from "node:assert/strict";
import { pixelAt } from "../../testing/simulation/glass.ts";
import { checkText, Probe } from "../../testing/simulation/probe.ts";
import {
  bytesOf,
  lcdHello,
  lcdInit,
  lcdPins,
  OLED_INIT,
  oledHello,
  paint,
  send,
  spiPins,
  tftInit,
} from "../../testing/simulation/programs.ts";
import { altered, csvOf, nameless, sampled, wavesOf } from "../../testing/simulation/waves.ts";
import { formatCapture } from "./format_capture.ts";

const [LCD, OLED, TFT] = ["hd44780-16x2", "ssd1306-128x64-i2c", "st7735-128x160"];
const HELLO = ["Hello, world!   ", "23.5 C          "];
const RED = [0xF8, 0x00];

/** Checks a capture that must pass, and gives the rules that it is warned of too. */
function passing(spec, probe, options) {
  const { verdict, glass } = checkText(spec, probe.vcd, options);
  assert.deepEqual([verdict.ok, verdict.cause], [true, undefined]);
  assert.ok(verdict.rules.every(({ status }) => status !== "fail"));
  const warnings = verdict.rules.filter(({ status }) => status === "warning").map(({ rule }) =>
    rule
  );
  return { ...verdict, glass, warnings, notes: verdict.notes.join("\n") };
}

function causeOf(spec, content) {
  const { verdict } = checkText(spec, content.vcd ?? csvOf(content, 1));
  assert.equal(verdict.ok, false);
  return verdict.cause;
}

Deno.test("an init in another order, or row 2 at 0x28, is a warning", () => {
  const { text, warnings } = passing(
    LCD,
    lcdHello().nibbles(0, [0xA8]).nibbles(1, [0x31, 1, 0xF4]),
  );
  assert.deepEqual(text, [HELLO[0], "1\x01Ω5 C          "]);
  assert.deepEqual(warnings.sort(), ["address-range", "power-on-order"]);
});

Deno.test("pins that strobe as they are set up are undone by init", () => {
  const probe = lcdPins().nibble(1, 15, 5).nibble(0, 15, 50_000);
  const { text, start, warnings } = passing(LCD, lcdHello(lcdInit(probe)));
  assert.deepEqual([text, start], [HELLO, "init"]);
  assert.ok(warnings.includes("bus-mode") && warnings.includes("busy"));
  // The same fault lasts if it comes again.
  assert.match(
    causeOf(LCD, lcdHello(lcdInit(lcdInit(), 0x0C, 60))),
    /^bytes are sent while .* busy/,
  );
  assert.deepEqual(
    passing(LCD, lcdHello(lcdInit(lcdInit(undefined, 0x0C, 60).wait(5000)))).text,
    HELLO,
  );
});

Deno.test("a display that is switched off on purpose passes, and --at shows it before", () => {
  const probe = lcdHello().wait(100_000).nibbles(0, [0x08]).wait(100_000);
  const { shows, text, notes } = passing(LCD, probe);
  assert.deepEqual([shows, text[0].trim()], ["nothing", ""]);
  const atNs = 1e6 * Number(/`--at ([\d.]+)ms`/.exec(notes)[1]);
  assert.deepEqual(passing(LCD, probe, { atNs }).text, HELLO);
  assert.equal(passing(LCD, probe, { atNs: 8e6 }).text[0].trim(), "Hello,");
});

Deno.test("a display that is off whenever it is drawn on fails, though the file ends at once", () => {
  const dark = wavesOf(lcdHello(lcdInit(lcdInit(), 0x08)).vcd);
  assert.match(causeOf(LCD, dark), /the display is off/);
  const frame = [0x40, ...Array(1024).fill(0)];
  const oled = new Probe({ SCL: 1, SDA: 1 }).i2c(0x3C, [0, ...OLED_INIT.slice(0, -1)]);
  assert.match(passing(OLED, oled).notes, /may end before init does/);
  assert.match(causeOf(OLED, oled.i2c(0x3C, frame)), /^the display is never switched on/);
  const black = passing(OLED, oled.i2c(0x3C, [0, 0xAF]));
  assert.equal(black.shows, "an empty screen");
});

Deno.test("page addresses in horizontal mode, a scroll and early calls are no causes", () => {
  const probe = oledHello(OLED_INIT, new Probe({ SCL: 1, SDA: 1 }).i2c(0x3C, [], false));
  const { glass, notes } = passing(OLED, probe.i2c(0x3C, [0, 0x26, 0, 0, 0, 7, 0, 0xFF, 0x2F]));
  assert.deepEqual([pixelAt(glass, 0, 8), pixelAt(glass, 1, 8), pixelAt(glass, 2, 10)], [1, 0, 1]);
  assert.match(notes, /SCROLLING is 1, not 0: the picture is drawn without that effect/);
});

Deno.test("a late capture is read in the addressing mode that its commands need", () => {
  const probe = new Probe({ SCL: 1, SDA: 1 }).i2c(0x3C, [0, 0x22, 1, 0xFF, 0x21, 4, 5]);
  const { glass, start } = passing(OLED, probe.i2c(0x3C, [0x40, 1, 1, 1]));
  assert.deepEqual([start, pixelAt(glass, 5, 8), pixelAt(glass, 4, 16)], ["running", 1, 1]);
});

Deno.test("a glitch on RESET is no cause before a good reset, and is one after it", () => {
  const glitch = (probe) => probe.set({ RST: 0 }, 3.7).set({ RST: 1 }, 1000);
  const { warnings, glass } = passing(TFT, paint(tftInit(glitch(spiPins())), [0, 0, 0, 0], RED));
  assert.deepEqual([warnings.includes("reset-pulse"), pixelAt(glass, 0, 0)], [true, 0xF800]);
  assert.match(
    causeOf(TFT, glitch(paint(tftInit(), [0, 0, 0, 0], RED))),
    /^the controller is not reset/,
  );
  const asleep = send(glitch(spiPins()).set({ RST: 0 }, 20).set({ RST: 1 }, 9000), [0x3A, 5], [
    0x29,
  ]);
  assert.match(causeOf(TFT, paint(asleep, [0, 0, 0, 0], RED)), /^"SLPOUT" is never sent/);
  const again = paint(tftInit(), [0, 0, 0, 0], RED).set({ RST: 0 }, 20).set({ RST: 1 }, 900_000);
  assert.match(causeOf(TFT, again), /never switched on after the restart at/);
});

Deno.test("no restart undoes what endangers the part", () => {
  const probe = tftInit(send(tftInit(), [0xC5, 0x7F]));
  assert.match(causeOf(TFT, probe), /^the traffic may damage the display: expected VMH at 0x64/);
});

Deno.test("18 bits a pixel pass if they are sent, and fail if they are only selected", () => {
  const eighteen = (bytes) => paint(tftInit(spiPins(), 0x06), [0, 0, 2, 0], bytes);
  const { glass } = passing(TFT, eighteen([0xFC, 0, 0, 0, 0xFC, 0, 0, 0, 0xFC]));
  assert.deepEqual([0, 1, 2].map((x) => pixelAt(glass, x, 0)), [0xF800, 0x07E0, 0x001F]);
  assert.match(causeOf(TFT, eighteen([...RED, ...RED, ...RED])), /another pixel format/);
});

Deno.test("a window beside the glass points at the offsets that fit, and they do", () => {
  const probe = paint(tftInit(), [2, 3, 129, 130], RED);
  const [, keys] = /fits a glass with `(.*?)`/.exec(causeOf(TFT, probe));
  assert.match(keys, /^height: 128, column_offset: 2, row_offset: 3, memory/);
  const { glass } = passing(`extends: ${TFT}\ndatasheet: none\ngeometry: { ${keys} }`, probe);
  assert.equal(pixelAt(glass, 0, 0), 0xF800);
  const inMemory = paint(tftInit(), [24, 0, 103, 159], RED);
  assert.match(
    causeOf("st7735-80x160", inMemory),
    /beside the glass.*column_offset: 24, row_offset: 0/,
  );
  const page = new Probe({ SCL: 1, SDA: 1 }).i2c(0x3C, [0, 0xA8, 0x3F, 0xA1, 0xAF, 0xB0, 0, 0x10]);
  page.i2c(0x3C, [0x40, ...Array(128).fill(1)]);
  assert.match(causeOf("sh1106-128x64-i2c", page), /columns 2 to 129, found columns 0 to 127/);
});

Deno.test("a window that ends at the size of the memory is a warning", () => {
  const row = [...RED, ...RED, ...RED];
  const { glass, warnings } = passing(TFT, paint(tftInit(), [126, 0, 128, 160], [...row, 0, 0x1F]));
  assert.deepEqual([pixelAt(glass, 127, 0), pixelAt(glass, 126, 1)], [0xF800, 0x001F]);
  assert.ok(warnings.includes("address-range"));
});

Deno.test("a backlight that is never on is a cause, and one that is switched off is not", () => {
  const lit = (BL) =>
    lcdHello(lcdInit(new Probe({ RS: 0, EN: 0, D4: 0, D5: 0, D6: 0, D7: 0, BL })));
  const spec = `extends: ${LCD}`;
  assert.equal(causeOf(spec, lit(0)), "the backlight is off");
  assert.match(passing(spec, lit(1).set({ BL: 0 }, 9)).notes, /backlight is off by then/);
});

Deno.test("a line that is stuck or inverted is the cause", () => {
  const lcd = wavesOf(lcdHello().vcd);
  assert.match(causeOf(LCD, altered(lcd, "RS", () => 0)), /^no byte arrives as data/);
  assert.match(causeOf(LCD, altered(lcd, "RS", () => 1)), /^instructions arrive as data/);
  assert.match(causeOf(LCD, altered(lcd, "D5", () => 0)), /^a line is stuck.*no change on DB5/);
  const tft = wavesOf(paint(tftInit(), [0, 0, 9, 9], RED).vcd);
  assert.match(causeOf(TFT, altered(tft, "DC", () => 0)), /^no byte arrives as data/);
  assert.match(causeOf(TFT, altered(tft, "DC", (level) => 1 - level)), /found RS inverted/);
  assert.match(causeOf(TFT, altered(tft, "MOSI", () => 0)), /no change on SDA/);
});

Deno.test("a stuck clock, R/W or RESET is named, and nothing is said to be swapped", () => {
  const tft = wavesOf(paint(tftInit(), [0, 0, 3, 3], Array(32).fill(0xF8)).vcd);
  assert.match(causeOf(TFT, altered(tft, "SCK", () => 0)), /^no byte reaches.*no change on SCL/);
  assert.match(causeOf(TFT, altered(tft, "RST", () => 0)), /^bytes are sent while RESET is low/);
  const lcd = wavesOf(lcdHello().vcd);
  const reading = { ...nameless(lcd, [...lcd.names, 1]), names: [...lcd.names, "RW"] };
  assert.match(causeOf(LCD, reading), /^every transfer is a read/);
});

Deno.test("traffic that the controller cannot use fails, though no init can be seen in it", () => {
  const pins = () => new Probe({ CS: 1, DC: 0, SCK: 0, MOSI: 0 });
  // SWRESET, SLPOUT, COLMOD, MADCTL, DISPON and CASET, each with its lowest bit first.
  const reversed = send(pins(), [0x80], [0x88], [0x5C, 0xA0], [0x6C, 3], [0x94], [
    0x54,
    0,
    0,
    0,
    1,
  ]);
  assert.match(causeOf(TFT, reversed), /^the controller does not understand/);
  const forOled = pins().spi(0, 0, OLED_INIT).spi(0, 1, [1, 2, 3]);
  assert.match(causeOf(TFT, forOled), /^the controller does not understand/);
  const unwritten = send(tftInit(), [0x2B, 0, 0, 0, 9, ...Array(1280).fill(0)]);
  assert.match(causeOf(TFT, unwritten), /^no pixel reaches the memory/);
  const asData = (bytes) => new Probe({ SCL: 1, SDA: 1 }).i2c(0x3C, [0x40, ...bytes]);
  assert.match(causeOf(OLED, asData(OLED_INIT)), /^instructions arrive as data.*0x00/);
  assert.equal(passing(OLED, asData([0x7E, 0x11, 0xAF, 0x7E])).start, "running");
});

Deno.test("a cause names the instruction of a field, and a reset that has undone init", () => {
  const allOn = oledHello([...OLED_INIT, 0xA5]);
  assert.match(causeOf(OLED, allOn), /^ALL_ON of ".+" is 1, not 0$/);
  const late = paint(send(tftInit(), [0x01]).wait(200_000), [0, 0, 0, 0], RED).wait(1e6);
  assert.match(causeOf(TFT, late), /"SLPOUT" is never sent after the restart at/);
});

Deno.test("an undersampled capture is unreadable, and nothing else is blamed", () => {
  const tft = paint(tftInit(), [0, 0, 9, 9], bytesOf("some pixels to be missed"));
  for (
    const [spec, probe, coarseNs, slowNs] of [
      [LCD, lcdHello(), 1300, [2700, 5300]],
      [OLED, oledHello(), 2700, [7300, 17_000]],
      [TFT, tft, 2700, [4900, 11_000]],
    ]
  ) {
    const waves = wavesOf(probe.vcd);
    for (const form of [waves, nameless(waves, waves.names)]) {
      assert.equal(checkText(spec, csvOf(sampled(form, coarseNs))).verdict.ok, true);
      for (const periodNs of slowNs) {
        const { verdict } = checkText(spec, csvOf(sampled(form, periodNs)));
        assert.deepEqual(
          [verdict.ok, verdict.cause, verdict.rules.length],
          [false, undefined, 0],
          `${spec} ${periodNs}`,
        );
        assert.match(
          formatCapture(verdict, "character", false),
          /unreadable: at [\d.]+ kHz it is undersampled/,
        );
      }
    }
  }
});

Deno.test("samples in step with the I2C clock are unreadable, but a wrong address is not", () => {
  const hello = wavesOf(oledHello().vcd);
  const stray = wavesOf(new Probe({ SCL: 1, SDA: 1 }).i2c(0x3D, [0, ...OLED_INIT]).vcd);
  const rises = hello.samples.filter(({ levels }, at) =>
    levels & ~hello.samples[at - 1]?.levels & 1
  );
  const clockNs = rises[3].timeNs - rises[2].timeNs;
  for (const clocks of [1, 2, 4]) {
    const { verdict } = checkText(OLED, csvOf(sampled(hello, clocks * clockNs)));
    assert.match(verdict.unreadable ?? verdict.cause, /undersampled/, `${clocks} clocks`);
  }
  assert.match(causeOf(OLED, sampled(stray, clockNs / 3)), /address/);
});

Deno.test("a real fault in a coarse capture is still its cause", () => {
  const waves = wavesOf(lcdHello(lcdInit().nibble(0, 8)).vcd);
  assert.match(causeOf(LCD, sampled(waves, 1300)), /^the nibble phase is lost/);
});

Deno.test("the instructions are listed with their bytes and meanings", () => {
  const { verdict } = checkText(LCD, lcdHello().vcd);
  const report = formatCapture(verdict, "character", true);
  assert.match(report, /ms +28 +function set: DL=0 N=1 F=0\n/);
  assert.match(report, /ms +32 33 2E 35 20 43 +write data "23\.5 C"\n/);
  const { instructions } = passing(TFT, send(paint(tftInit(), [1, 2, 3, 4], RED), [0xEC, 0x1B]));
  assert.deepEqual(
    instructions.slice(-4).map(({ kind, name, bytes, count }) => [kind, name, bytes, count]),
    [
      ["instruction", "RASET", [0x2B, 0, 2, 0, 4], 5],
      ["instruction", "RAMWR", [0x2C], 1],
      ["data", undefined, [], 2],
      ["instruction", undefined, [0xEC, 0x1B], 2],
    ],
  );
});
