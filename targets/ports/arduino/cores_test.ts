/** The library on the doubles of other cores than the classic AVR's. */
import assert from "node:assert/strict";
import { CORES } from "../../../testing/arduino/cores.ts";
import { runOnCore, runStatementsOnCore } from "../../../testing/arduino/run_on_core.ts";
import { exampleOf } from "../../../testing/avr/build_sketch.ts";
import { libraryOf } from "../../../testing/avr/run_sketch.ts";
import { hasTool } from "../../../testing/host/tools.ts";
import { markedPixels, pixelAt, rowsOf } from "../../../testing/simulation/glass.ts";

const ignore = !hasTool("g++");
const OLED = "ssd1306-128x32-i2c";
const NO_CS = "extends: st7789-240x240\npinout: { 7: null }";

const HELLOS = [
  ["rp2040", "extends: cfah1602b-tmc-jp\nbus: { busy_flag: true }"],
  ["esp8266", "hd44780-40x4"],
  ["renesas", "extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }"],
  ["stm32", "mc20805a6w-bnmlws"],
  ["megaavr", OLED],
  ["esp32", "st7565-128x64"],
  ["rp2040", "ssd1327-96x96-i2c"],
  ["esp32", NO_CS],
  ["rp2040", "adafruit-rgb-lcd-shield"],
  ["samd", "hd44780-16x2-74hc595"],
  ["esp8266", "grove-lcd-rgb-v4"],
  ["stm32", "ssd1306-128x64-spi3"],
];

for (const [core, spec] of HELLOS) {
  Deno.test(`the example sketch runs on ${core}: ${spec.split("\n")[0]}`, { ignore }, async () => {
    const { glass, finished } = await runOnCore(core, spec, exampleOf(libraryOf(spec)));
    assert.ok(finished && glass.on);
    if (glass.kind === "character") assert.deepEqual(rowsOf(glass).slice(0, 2), ["Hello", "0"]);
    else {
      const stemOfH = markedPixels(glass).filter(([x, y]) => x === 0 && y < 8);
      assert.equal(stemOfH.length, 7);
    }
  });
}

// With CS tied low, as the example has it, a core that opens a pin low strobes /WR before the reset.
Deno.test("the example sketch runs on an 8080 bus with CS wired", { ignore }, async () => {
  const spec = "cog-t180mlh-02";
  const sketch = exampleOf(libraryOf(spec)).replace("LCD_NO_PIN", "30");
  const { glass, finished } = await runOnCore("samd", spec, sketch, { pins: { CS: "30" } });
  assert.ok(finished && pixelAt(glass, 0, 3) === 0xFFFF);
});

Deno.test("the example sketch says which addresses answer", { ignore }, async () => {
  const spec = "hd44780-16x2-pcf8574";
  const wiredAs = `extends: ${spec}\nbus: { address: 0x3F }`;
  const sketch = exampleOf(libraryOf(spec));
  const { board } = await runOnCore("esp8266", spec, sketch, { wiredAs, limitMs: 1000 });
  assert.match(board.serial, /^No display answers\. I2C addresses that do: 0x3F\./);
});

for (const core of Object.keys(CORES)) {
  Deno.test(`Wire stays under an odd clock on ${core}`, { ignore }, async () => {
    const { board, glass } = await runStatementsOnCore(
      core,
      "extends: amc2002c-i2c\nbus: { clock: 230 kHz }",
      `display.begin(); Wire.setClock(400000); display.print("Hello, world 123");`,
    );
    assert.equal(rowsOf(glass)[0], "Hello, world 123");
    const [clockHz, ...others] = board.clocksHz;
    assert.ok(
      clockHz >= 100e3 && clockHz <= 230e3 && others.length === 0,
      `${[...board.clocksHz]}`,
    );
  });
}

Deno.test("a clock under Wire's slowest is refused with the remedy", { ignore }, async () => {
  const spec = "extends: amc2002c-i2c\nbus: { clock: 50 kHz }";
  for (const core of ["stm32", "megaavr", "renesas", "samd"]) {
    await assert.rejects(runStatementsOnCore(core, spec, ""), /Raise bus.clock in the spec/);
  }
});

Deno.test("SPI stays under a clock that the core would round up", { ignore }, async () => {
  const spec = "extends: ssd1306-128x32-spi\nbus: { clock: 7 MHz }";
  const { board } = await runStatementsOnCore("samd", spec, "display.begin();");
  assert.deepEqual([...board.clocksHz], [6e6]);
});

Deno.test("setClock holds Wire at a slower clock, where the core has one", { ignore }, async () => {
  const statements = `Serial.begin(9600);
    Serial.print(display.setClock(50000) ? "slower" : "refused");
    display.begin();
    display.drawPixel(0, 0, 1);
    display.show();`;
  for (const [core, answer, hz] of [["esp32", "slower", 50e3], ["stm32", "refused", 400e3]]) {
    const { board, glass } = await runStatementsOnCore(core, OLED, statements);
    assert.deepEqual([board.serial, [...board.clocksHz], pixelAt(glass, 0, 0)], [answer, [hz], 1]);
  }
});

Deno.test(
  "backpack pins and sizes in variables pass an optimizing compiler",
  { ignore },
  async () => {
    const sketch = `#include <lcd_liquid_crystal.h>
    volatile uint8_t pins[] = {2, 1, 0, 3}, size[] = {16, 2, 0};
    LiquidCrystal_I2C named(0x27, pins[0], pins[1], pins[2], 4, 5, 6, 7, pins[3], POSITIVE);
    LiquidCrystal_I2C sized(0x27, size[0], size[1], size[2]);
    void setup() { sized.init(); named.begin(16, 2); named.print("A"); sized.print("B"); }
    void loop() {}`;
    const { glass } = await runOnCore("esp32", "hd44780-16x2-pcf8574", sketch);
    assert.equal(rowsOf(glass)[0], "AB");
  },
);

Deno.test("mode 3 loses no byte after another device has had the bus", { ignore }, async () => {
  const { glass } = await runStatementsOnCore(
    "esp32",
    "mc20805a6w-bnmlws",
    `display.begin();
    display.print("A");
    SPI.beginTransaction(SPISettings(8000000, MSBFIRST, SPI_MODE0));
    SPI.transfer(0x55);
    SPI.endTransaction();
    display.print("B");`,
  );
  assert.deepEqual(rowsOf(glass), ["AB", ""]);
});

Deno.test("the README's way to choose pins on an ESP32 outlasts begin", { ignore }, async () => {
  for (const [spec, pins] of [[OLED, [21, 22]], ["mc20805a6w-bnmlws", [18, -1, 23]]]) {
    const readme = libraryOf(spec).find(({ path }) => path === "README.md").content;
    const [, call] = /`((?:Wire|SPI)\.begin\(.+?\))`/.exec(readme);
    const top = "enum { sda = 21, scl = 22, sck = 18, mosi = 23 };";
    const { board } = await runStatementsOnCore("esp32", spec, `${call}; display.begin();`, top);
    assert.deepEqual(board.busPins, pins);
  }
});

Deno.test(
  "an ESP8266 yields between short calls, and serves a callback there",
  { ignore },
  async () => {
    const { glass } = await runStatementsOnCore(
      "esp8266",
      "hd44780-16x2",
      `display.begin();
    attachTicker([] { display.setCursor(0, 1); display.print("tick"); });
    for (int turn = 0; turn < 10000; turn++) display.sendCommand(0x0C);`,
    );
    assert.deepEqual(rowsOf(glass), ["", "tick"]);
  },
);

const LONG_WORK = {
  "extends: st7735-80x160\nbus: { clock: 250 kHz }": "display.fill(0xF800);",
  "extends: ssd1306-128x64-i2c\nbus: { clock: 10 kHz }": "display.refresh();",
  "extends: hd44780-16x2\ntiming: { power_on: 900 ms }": "display.begin();",
};

for (const [spec, work] of Object.entries(LONG_WORK)) {
  Deno.test(`an ESP8266 yields, and refuses a callback, in ${work}`, { ignore }, async () => {
    const { board, glass } = await runStatementsOnCore(
      "esp8266",
      spec,
      `Serial.begin(9600);
      display.begin();
      attachTicker([] { if (!display.setDisplay(true)) Serial.print(display.lastError()); });
      ${work}
      Serial.print(display.lastError());`,
    );
    assert.match(board.serial, /^4+0$/);
    assert.ok(glass.on);
  });
}
