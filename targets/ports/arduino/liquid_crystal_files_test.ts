import assert from "node:assert/strict";
import type { Firmware } from "../../../testing/avr/build_firmware.ts";
import { hasArduino } from "../../../testing/avr/build_sketch.ts";
import { runFirmware } from "../../../testing/avr/run_firmware.ts";
import { buildOnePass, libraryOf, runSketch } from "../../../testing/avr/run_sketch.ts";
import { rowsOf } from "../../../testing/simulation/glass.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";

const ignore = !hasArduino();
const USUAL = "LiquidCrystal lcd(12, 11, 5, 4, 3, 2);";
const EIGHT_BITS = "extends: hd44780-16x2\nbus: { width: 8 }";
const BUSY_FLAG = "extends: hd44780-16x2\nbus: { busy_flag: true }";

function build(spec: string, top: string, statements: string): Firmware {
  const sketch = `#include <lcd_liquid_crystal.h>\n${top}
    void setup() {${statements}}\nvoid loop() {}`;
  return buildOnePass(sketch, libraryOf(spec));
}

Deno.test("LiquidCrystal passes bytes raw, in memory order", { ignore }, () => {
  const spec = "hd44780-20x4";
  const firmware = build(
    spec,
    `const int LCD_COLUMNS = 20, LCD_ROWS = 4;
    ${USUAL}
    byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};`,
    String.raw`lcd.begin(LCD_COLUMNS, LCD_ROWS, LCD_5x8DOTS);
    lcd.createChar(1, heart);
    lcd.home();
    lcd.print("01234567890123456789next");
    lcd.setCursor(1, 1);
    lcd.println("°");
    lcd.write(byte(1));
    lcd.setCursor(4, 9);
    lcd.rightToLeft();
    lcd.print("ab");
    lcd.blink();
    GPIOR0 = 1;
    lcd.command(LCD_CLEARDISPLAY);
    lcd.leftToRight();
    lcd.setCursor(20, 0);
    lcd.autoscroll();
    lcd.print(42);
    lcd.scrollDisplayLeft();`,
  );
  const { phases: [first], glass } = runSketch(firmware, spec);
  assert.deepEqual(rowsOf(first?.glass), [
    "01234567890123456789",
    " \xC2\xB0\r\n\x01",
    "next",
    "   ba",
  ]);
  assert.ok(first?.glass.kind === "character");
  assert.deepEqual(first.glass.glyphs[0]?.[1], [0, 10, 31, 31, 14, 4, 0, 0]);
  assert.deepEqual(first.glass.cursors, [{ column: 2, row: 3, underline: false, blink: true }]);
  assert.equal(rowsOf(glass)[0], "42".padStart(19));
});

Deno.test("LiquidCrystal has every constructor, and needs no begin", { ignore }, () => {
  const eight = ["12, 11, 14, 15, 16, 17, 5, 4, 3, 2", "12, 10, 11, 14, 15, 16, 17, 5, 4, 3, 2"];
  const cases = {
    "hd44780-16x2": ["12, 10, 11, 5, 4, 3, 2", ...eight],
    [EIGHT_BITS]: eight,
    [BUSY_FLAG]: ["12, 10, 11, 5, 4, 3, 2"],
  };
  for (const [spec, constructors] of Object.entries(cases)) {
    // R/W starts high, so that nothing shows unless the library lowers it.
    const statements = constructors.map((pins, at) => {
      const rw = pins.startsWith("12, 10") ? "HIGH" : "LOW";
      return `pinMode(10, OUTPUT); digitalWrite(10, ${rw});
        LiquidCrystal(${pins}).print(${at}); GPIOR0 = 1;`;
    });
    const firmware = build(spec, "", statements.join("\n"));
    const { phases } = runSketch(firmware, spec, { RW: "PB2" });
    assert.deepEqual(phases.map(({ glass }) => rowsOf(glass)[0]), Object.keys(constructors));
  }
});

Deno.test("wiring that the spec cannot use is refused with the remedy", { ignore }, () => {
  assert.throws(() => build(EIGHT_BITS, USUAL, ""), /Set bus.width to 4/);
  assert.throws(() => build(BUSY_FLAG, USUAL, ""), /bus.busy_flag to false/);
});

Deno.test(
  "a size that the controller's set-up cannot address fails on the glass",
  { ignore },
  () => {
    const spec = "hd44780-16x1";
    const statements = `GPIOR0 = lcd.begin(16, 2); lcd.clear(); GPIOR0 = lcd.print("lost");`;
    const { glass, marks } = runSketch(build(spec, USUAL, statements), spec);
    assert.deepEqual([rowsOf(glass), marks], [["Not 16x1"], [0, 0]]);
  },
);

Deno.test("LiquidCrystal_I2C drives larger glass than its spec's", { ignore }, () => {
  const firmware = build(
    "hd44780-16x2-pcf8574",
    "LiquidCrystal_I2C lcd = LiquidCrystal_I2C(0x27, 20, 4);",
    `GPIOR0 = LiquidCrystal_I2C(0x3F, 16, 2).begin();
    lcd.init();
    lcd.backlight();
    lcd.setCursor(17, 3);
    lcd.write(0);
    lcd.noBacklight();
    lcd.print("ok");
    GPIOR0 = 1;
    lcd.begin(16, 4);
    lcd.setCursor(-4, 2);
    lcd.printstr("low");`,
  );
  const { phases: [, first], marks, glass } = runSketch(firmware, "hd44780-20x4-pcf8574");
  assert.deepEqual(marks, [0, 1]);
  assert.deepEqual(rowsOf(first?.glass), ["", "", "", "\0ok".padStart(20)]);
  assert.deepEqual([rowsOf(glass)[0], glass.backlight], [" ".repeat(16) + "low", false]);
});

Deno.test("LiquidCrystal_I2C has its settings again after a loose wire", { ignore }, () => {
  const spec = "hd44780-16x2-pcf8574";
  const firmware = build(
    spec,
    "LiquidCrystal_I2C lcd(0x27);",
    `lcd.begin();
    lcd.cursor();
    GPIOR0 = 2;
    GPIOR0 = lcd.print("lost");
    GPIOR0 = lcd.print("back");`,
  );
  const simulator = simulatorOf(spec);
  const phases = runFirmware(firmware, { simulator, pins: {} }, {
    onMark: (mark) => simulator.acknowledges = () => mark !== 2,
  });
  assert.deepEqual(phases.slice(0, 3).map(({ mark }) => mark), [2, 0, 4]);
  const glass = simulator.glass();
  assert.deepEqual(rowsOf(glass), ["back", ""]);
  assert.ok(glass.kind === "character" && glass.cursors[0]?.underline);
});

const BACKPACK = "hd44780-16x2-pcf8574";

Deno.test("NewLiquidCrystal's constructors work on the spec's pins", { ignore }, () => {
  const low = `extends: ${BACKPACK}
bus: { pins: { e: 6, rw: 5, rs: 4, db4: 0, db5: 1, db6: 2, db7: 3, backlight: 7, backlight_active: low } }`;
  const cases = {
    [BACKPACK]: ["2, 1, 0, 4, 5, 6, 7, 3, POSITIVE", "2, 1, 0, 4, 5, 6, 7"],
    [low]: ["7, NEGATIVE", "6, 5, 4", "6, 5, 4, 7, NEGATIVE"],
  };
  for (const [spec, constructors] of Object.entries(cases)) {
    const statements = constructors.map((pins) =>
      `{
        LiquidCrystal_I2C lcd(0x27, ${pins});
        lcd.begin(16, 2);
        lcd.setBacklight(HIGH);
        lcd.moveCursorRight();
        GPIOR0 = lcd.print("Hi");
        lcd.off();
      }`
    );
    const { phases, glass } = runSketch(build(spec, "", statements.join("\n")), spec);
    const seen = phases.map((phase) => [rowsOf(phase.glass)[0], phase.glass.backlight]);
    assert.deepEqual(seen, constructors.map(() => [" Hi", true]));
    assert.deepEqual([glass.on, glass.backlight], [false, false]);
  }
});

Deno.test("backpack pins that differ from the spec's are refused", { ignore }, () => {
  for (const pins of ["4, 5, 6, 0, 1, 2, 3", "2, 1, 0, 4, 5, 6, 7, 3, NEGATIVE", "6, 5, 4"]) {
    assert.throws(
      () => build(BACKPACK, `LiquidCrystal_I2C lcd(0x27, ${pins});`, "lcd.begin(16, 2);"),
      /pins differ from the spec's.* e 2, rw 1, rs 0, .* Set bus.pins/,
    );
  }
  const firmware = build(
    BACKPACK,
    "volatile uint8_t enable = 3; LiquidCrystal_I2C lcd(0x27, enable, 1, 0, 4, 5, 6, 7);",
    `GPIOR0 = lcd.begin(16, 2); GPIOR0 = lcd.print("lost");`,
  );
  assert.deepEqual(runSketch(firmware, BACKPACK).marks, [0, 0]);
});

Deno.test("a sketch keeps its own macros, from before the header too", { ignore }, () => {
  const sketch = `#define LCD_H 4
    #define LCD_COLUMNS 20
    #define POSITIVE POSITIVE
    #include <lcd_liquid_crystal.h>
    enum Light { BACKLIGHT_OFF, BACKLIGHT_ON };
    enum Sign { NEGATIVE = 7, POSITIVE };
    LiquidCrystal_I2C lcd(0x27, LCD_COLUMNS, LCD_H, LCD_5x8DOTS);
    void setup() { lcd.init(); lcd.print(LCD_COLUMNS); lcd.print(POSITIVE); }
    void loop() {}`;
  const { glass } = runSketch(buildOnePass(sketch, libraryOf(BACKPACK)), BACKPACK);
  assert.equal(rowsOf(glass)[0], "208");
});
