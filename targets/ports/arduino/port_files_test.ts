import assert from "node:assert/strict";
import { exampleOf, hasArduino, sketchHead } from "../../../testing/avr/build_sketch.ts";
import { runFirmware } from "../../../testing/avr/run_firmware.ts";
import {
  buildOnePass,
  libraryOf,
  runSketch,
  runStatements,
} from "../../../testing/avr/run_sketch.ts";
import { pixelAt, rowsOf } from "../../../testing/simulation/glass.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";

const ignore = !hasArduino();
const BUSY_FLAG = "extends: cfah1602b-tmc-jp\nbus: { width: 8, busy_flag: true }";

/** With an address of its own, Wire does every transfer itself. */
const AS_TARGET = "Wire.begin(0x30);";

const EXAMPLES = {
  "4-bit parallel": "cfah1602b-tmc-jp",
  "two controllers": "hd44780-40x4",
  "I2C at a clock that an AVR cannot divide": "extends: amc2002c-i2c\nbus: { clock: 300 kHz }",
  "SPI": "mc20805a6w-bnmlws",
};

for (const [wiring, spec] of Object.entries(EXAMPLES)) {
  Deno.test(`the example sketch runs on ${wiring}`, { ignore }, () => {
    const library = libraryOf(spec, "my_2nd_panel");
    const { glass } = runSketch(buildOnePass(exampleOf(library), library), spec);
    assert.deepEqual(rowsOf(glass).slice(0, 2), ["Hello", "0"]);
  });
}

Deno.test("both buses that can read do so", { ignore }, () => {
  for (const spec of [BUSY_FLAG, "extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }"]) {
    const { marks } = runStatements(
      spec,
      `GPIOR0 = display.begin();
      display.print("Hi");
      uint8_t value = 0;
      display.readStatus(value);
      GPIOR0 = value & 0x7F;
      display.read(1, 0, &value, 1);
      GPIOR0 = value;`,
    );
    assert.deepEqual(marks, [1, 2, "i".charCodeAt(0)]);
  }
});

Deno.test(
  "a call before begin, and a display that does not answer, are reported",
  { ignore },
  () => {
    const { marks } = runStatements(
      "amc0802b-i2c",
      `GPIOR0 = display.clear();
    GPIOR0 = display.lastError();
    LcdDisplay missing(Wire, 0x10);
    GPIOR0 = missing.begin();
    GPIOR0 = missing.lastError();
    GPIOR0 = missing.print("Hi");
    GPIOR0 = missing.getWriteError();`,
    );
    assert.deepEqual(marks, [0, 4, 0, 2, 0, 1]);
  },
);

Deno.test("begin reports data lines that nothing pulls low", { ignore }, () => {
  for (const spec of [BUSY_FLAG, "extends: hd44780-16x2\nfeatures: { reads: true }"]) {
    const library = libraryOf(spec);
    const sketch = `${sketchHead(library)}void loop() {}
      void setup() { GPIOR0 = display.begin(); GPIOR0 = display.lastError(); }`;
    const simulator = simulatorOf(spec);
    simulator.output = () => 0xff;
    const pins = planOf(spec).avrPins;
    const phases = runFirmware(buildOnePass(sketch, library), { simulator, pins });
    assert.deepEqual(phases.slice(0, 2).map(({ mark }) => mark), [0, 3]);
  }
});

Deno.test("transfers longer than Wire's buffer arrive whole", { ignore }, () => {
  const text = "0123456789abcdefghijABCDEFGHIJ9876543210";
  for (const bus of ["pcf8574", "i2c, clock: 100 kHz"]) {
    const base = bus === "pcf8574" ? "hd44780-40x2" : "amc2002c-i2c";
    const spec = `extends: ${base}\ngeometry: { columns: 40 }
bus: { kind: ${bus}, max_transfer: 255 }`;
    const statements = `display.begin(); display.setCursor(0, 1); display.print("${text}");
      ${AS_TARGET} display.home(); display.print("${text}");`;
    assert.deepEqual(rowsOf(runStatements(spec, statements).glass), [text, text]);
  }
  const { glass } = runStatements(
    "extends: ssd1306-128x32-i2c\nbus: { max_transfer: 255 }",
    `${AS_TARGET} display.begin(); display.fillRect(1, 0, 126, 32, 1); display.show();`,
  );
  const row = Array.from({ length: 128 }, (_, x) => pixelAt(glass, x, 31));
  assert.equal(row.join(""), `0${"1".repeat(126)}0`);
});

Deno.test("a clock too slow for the board is refused with the remedy", { ignore }, () => {
  const spec = "extends: amc0802b-i2c\nbus: { clock: 20 kHz }";
  assert.throws(() => runStatements(spec, ""), /Raise bus.clock in the spec/);
});

Deno.test("two displays share data pins, and two others a Wire at two clocks", { ignore }, () => {
  const specs = { twin: "hd44780-16x2", slow: "hd44780-16x2-pcf8574", fast: "st7032-16x2-i2c" };
  const libraries = Object.entries(specs).flatMap(([name, spec]) => libraryOf(spec, name));
  const firmware = buildOnePass(
    `#include <twin_arduino.h>
    #include <slow_arduino.h>
    #include <fast_arduino.h>
    TwinDisplay left(12, 11, 5, 4, 3, 2), right(12, 10, 5, 4, 3, 2);
    SlowDisplay slow;
    FastDisplay fast;
    void setup() { left.begin(); right.begin(); slow.begin(); fast.begin(); }
    void loop() {
      for (int turn = 0; turn < 2; turn++) {
        left.print("3");
        right.clear();
        right.print("right");
        right.home();
        fast.print("fast");
        slow.print("slow");
      }
    }`,
    libraries,
  );
  assert.equal(rowsOf(runSketch(firmware, specs.twin).glass)[0], "33");
  assert.equal(rowsOf(runSketch(firmware, specs.twin, { E: "PB2" }).glass)[0], "right");
  assert.equal(rowsOf(runSketch(firmware, specs.slow).glass)[0], "slowslow");
  assert.equal(rowsOf(runSketch(firmware, specs.fast).glass)[0], "fastfast");
});

Deno.test("SPI survives another device's mode and speed", { ignore }, () => {
  const { glass } = runStatements(
    "mc20805a6w-bnmlws",
    `display.begin();
    display.print("A");
    SPI.beginTransaction(SPISettings(8000000, LSBFIRST, SPI_MODE1));
    SPI.transfer(0x55);
    SPI.endTransaction();
    display.print("B");`,
  );
  assert.deepEqual(rowsOf(glass), ["AB", ""]);
});

Deno.test("setClock holds an AVR's Wire at a slower clock", { ignore }, () => {
  const { marks } = runStatements(
    "ssd1306-128x32-i2c",
    `GPIOR0 = display.setClock(20000);
    GPIOR0 = display.setClock(50000);
    display.begin();
    GPIOR0 = TWBR;
    display.setClock(1000000);
    display.refresh();
    GPIOR0 = TWBR;`,
  );
  const bitRate = (hz) => (16e6 / hz - 16) / 2;
  assert.deepEqual(marks, [0, 1, bitRate(50e3), bitRate(400e3)]);
});

Deno.test("an interrupt's call during a print is refused, and harms nothing", { ignore }, () => {
  const text = "0123456789abcdefghijABCDEFGHIJ9876543210the third row";
  const { marks, glass } = runStatements(
    "hd44780-20x4",
    `display.begin();
    TCNT0 = 0;
    OCR0A = 200;
    TIFR0 = _BV(OCF0A);
    TIMSK0 |= _BV(OCIE0A);
    const size_t count = display.print("${text}");
    TIMSK0 &= ~_BV(OCIE0A);
    GPIOR0 = count;
    GPIOR0 = display.lastError();
    GPIOR0 = refusal;`,
    `volatile uint8_t refusal;
    ISR(TIMER0_COMPA_vect) { if (!display.print("!")) refusal = display.lastError(); }`,
  );
  assert.deepEqual([rowsOf(glass).join(""), marks], [text, [text.length, 0, 4]]);
});

Deno.test("pins on any ports work, while an interrupt writes the same ones", { ignore }, () => {
  const spec = "cfah1602b-tmc-jp";
  const library = libraryOf(spec);
  const sketch = `#include <lcd_arduino.h>
    volatile uint8_t pins[] = {A0, 7, 6, 9, A1, 2};
    volatile uint8_t wanted, losses, turns;
    // It flips a spare pin of each port, and counts the flips that were undone since.
    ISR(TIMER0_COMPA_vect) {
      losses += (PORTB & 0x20) != wanted || (PORTC & 0x20) != wanted || (PORTD & 0x20) != wanted;
      wanted ^= 0x20;
      PORTB ^= 0x20; PORTC ^= 0x20; PORTD ^= 0x20;
      turns |= 1;
    }
    void setup() {
      LcdDisplay display(pins[0], pins[1], pins[2], pins[3], pins[4], pins[5]);
      analogWrite(6, 100);
      display.begin();
      TCCR0A = _BV(WGM01); TCCR0B = _BV(CS00); OCR0A = 136; TCNT0 = 0; TIMSK0 = _BV(OCIE0A);
      for (char letter = 'A'; letter <= 'Z'; letter++) {
        display.setCursor(0, 1);
        for (uint8_t cell = 0; cell < 8; cell++) display.print(letter);
      }
      GPIOR0 = turns;
      GPIOR0 = losses;
    }
    void loop() {}`;
  const pins = { RS: "PC0", E: "PD7", DB4: "PD6", DB5: "PB1", DB6: "PC1", DB7: "PD2" };
  const { marks, glass } = runSketch(buildOnePass(sketch, library), spec, pins);
  assert.deepEqual([marks, rowsOf(glass)], [[1, 0], ["", "ZZZZZZZZ"]]);
});

Deno.test("Wire is left as it was found, and does the work when it is in use", { ignore }, () => {
  const { marks, glass } = runStatements(
    "extends: amc2002c-i2c\nbus: { clock: 400 kHz }",
    `display.begin();
    display.print("po");
    GPIOR0 = TWCR & ~_BV(TWINT);
    Wire.beginTransmission(0x3C);
    GPIOR0 = Wire.endTransmission(false);
    GPIOR0 = display.print("ll");
    Wire.beginTransmission(0x11);
    GPIOR0 = Wire.endTransmission();
    ${AS_TARGET}
    GPIOR0 = display.print("ed");`,
  );
  const [listens, noAnswer] = [0b0100_0101, 2];
  assert.deepEqual([marks, rowsOf(glass)[0]], [[listens, 0, 2, noAnswer, 2], "polled"]);
});

Deno.test("one method colours the backlight of an MCP23017 and of an LED chip", { ignore }, () => {
  const shown = { "adafruit-rgb-lcd-shield": [255, 0, 255], "grove-lcd-rgb-v4": [200, 0, 30] };
  for (const [spec, color] of Object.entries(shown)) {
    const statements = `display.begin(); display.print("Hi");
      GPIOR0 = display.setBacklightColor(200, 0, 30); GPIOR0 = display.setBacklightColor(0, 0, 256);`;
    const { marks, glass } = runStatements(spec, statements);
    assert.deepEqual([marks, rowsOf(glass)[0], glass.backlightColor], [[1, 0], "Hi", color]);
  }
});

Deno.test("a colour display on 3-wire SPI draws through the port", { ignore }, () => {
  const spec = "extends: st7735-80x160\nbus: { kind: spi3, clock: 8 MHz }";
  const { glass } = runStatements(spec, "display.begin(); display.fillRect(1, 2, 9, 9, 0xF81F);");
  assert.equal(pixelAt(glass, 9, 10), 0xF81F);
});
