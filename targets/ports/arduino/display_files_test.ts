import assert from "node:assert/strict";
import { bdfOf, block } from "../../../testing/assets/font_files.ts";
import { exampleOf, hasArduino } from "../../../testing/avr/build_sketch.ts";
import { buildOnePass, runSketch, runStatements } from "../../../testing/avr/run_sketch.ts";
import { pixelAt, rowsOf } from "../../../testing/simulation/glass.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import { arduinoFiles } from "./arduino_files.ts";

const ignore = !hasArduino();
const MONOCHROME = "pcd8544-84x48";

Deno.test("print decodes UTF-8 however it arrives, and println is one newline", { ignore }, () => {
  const { phases } = runStatements(
    "hd44780-20x4",
    String.raw`display.begin();
    display.println("21°C");
    display.println(F("22°C 🙂!"));
    display.println("01234567890123456789");
    display.print("\xC2");
    display.print("\xB0");
    display.write(0);
    display.writeCode(0xF4);
    display.print(1.5);
    GPIOR0 = 1;
    display.clear();
    display.print("a\xE2\x82");
    display.setCursor(0, 1);
    display.print(F("\xB0\xC2x\xC2\r\xB0"));
    GPIOR0 = 2;
    display.clear();
    GPIOR0 = display.print("x${"°".repeat(45)}");`,
  );
  assert.deepEqual(phases.map(({ glass }) => rowsOf(glass)), [
    ["21\xDFC", "22\xDFC ?!", "01234567890123456789", "\xDF\0\xF41.50"],
    ["a?", "??x??", "", ""],
    ["x" + "\xDF".repeat(19), "\xDF".repeat(20), "\xDF".repeat(6), ""],
  ]);
  assert.equal(phases[2]?.mark, 91);
});

Deno.test("without Unicode bytes are codes, and the settings reach the glass", { ignore }, () => {
  const { glass, marks } = runStatements(
    "extends: hd44780-16x2\nfeatures: { unicode: false, backlight: true }",
    String.raw`display.begin();
    display.println(F("\xDF\xC2"));
    display.shiftDisplay(1);
    display.moveCursor(2);
    display.showCursor(true);
    display.setBacklight(false);
    GPIOR0 = display.setCursor(16, 0);
    GPIOR0 = display.lastError();`,
  );
  assert.deepEqual(rowsOf(glass), [" \xDF\xC2", ""]);
  assert.ok(glass.kind === "character" && !glass.backlight);
  assert.deepEqual(glass.cursors, [{ column: 3, row: 1, underline: true, blink: false }]);
  assert.deepEqual(marks, [0, 1]);
});

Deno.test("printed text equals drawn text, and wraps at the glass's edge", { ignore }, () => {
  const { phases: [printed, drawn] } = runStatements(
    MONOCHROME,
    String.raw`display.begin();
    display.setTextColor(1, 0);
    display.print("####");
    display.setCursor(0, 0);
    display.println(F("21°C"));
    display.setCursor(LCD_WIDTH - LCD_FONT_WIDTH, display.getCursorY());
    display.print("ab🙂");
    display.show();
    GPIOR0 = 1;
    display.fill(0);
    display.drawText(0, 0, "21°C\n\nb🙂", 1);
    display.drawText(LCD_WIDTH - LCD_FONT_WIDTH, LCD_FONT_HEIGHT, "a", 1);
    display.show();
    GPIOR0 = 2;`,
  );
  assert.ok(drawn?.glass.kind === "monochrome" && drawn.glass.pixels.includes(1));
  assert.deepEqual(printed?.glass, drawn.glass);
});

Deno.test("the cursor follows the font and the size, and wraps by them", { ignore }, () => {
  const widths = { " ": 2, "a": 5, "°": 3, "?": 7 };
  const bdf = bdfOf(
    Object.entries(widths).map(([c, advance]) => block(c.codePointAt(0), { advance })),
  );
  const spec = `extends: ${MONOCHROME}\nfonts: { thin: { file: ./thin.bdf } }`;
  const library = arduinoFiles(planOf(spec, "lcd", { "thin.bdf": bdf }));
  const where = "GPIOR0 = display.getCursorX(); GPIOR0 = display.getCursorY();";
  const sketch = exampleOf(library).replace(
    'print("Hello");',
    `setFont(&lcd_font_thin); display.print("a°🙂"); ${where}
    display.setTextSize(3); display.print("aaaaaa°aaa"); ${where}
    display.setFont(); display.println(); ${where}`,
  );
  const { marks } = runSketch(buildOnePass(sketch, library), MONOCHROME);
  assert.deepEqual(marks, [5 + 3 + 7, 0, 3 * (5 * 5 + 3), 3 * 4, 0, 3 * 4 + 3 * 8]);
});

for (const bus of ["spi", "i8080, width: 8"]) {
  Deno.test(`pictures from RAM and flash are clipped alike on ${bus}`, { ignore }, () => {
    const colors = Array.from({ length: 70 }, (_, at) => 0x8001 + at);
    const { glass } = runStatements(
      `extends: st7735-80x160\npinout: null\nbus: { kind: ${bus} }`,
      `display.begin();
      display.blit(-1, 0, 35, 2, IN_RAM);
      display.blit_P(-1, 2, 35, 2, IN_FLASH);
      display.drawBitmap_P(0, 4, 33, 2, BITS, 0xF800);`,
      `const uint16_t IN_RAM[] = {${colors}}, IN_FLASH[] PROGMEM = {${colors}};
      const uint8_t BITS[] PROGMEM = {0, 0, 0, 0, 0, 0x80, 0, 0, 0, 0xFF};`,
    );
    const row = (y: number): unknown[] =>
      Array.from({ length: 35 }, (_, x) => pixelAt(glass, x, y));
    const [top, bottom] = [[...colors.slice(1, 35), 0], [...colors.slice(36), 0]];
    assert.deepEqual([0, 1, 2, 3].map(row), [top, bottom, top, bottom]);
    assert.deepEqual(row(5), [0xf800, ...Array(31).fill(0), 0xf800, 0, 0]);
  });
}
