import assert from "node:assert/strict";
import { letterDots } from "../../../dsl/letters/letter_dots.ts";
import { glyphAt } from "../../../simulator/picture/glyph_at.ts";
import { hasArduino } from "../../../testing/avr/build_sketch.ts";
import { runStatements } from "../../../testing/avr/run_sketch.ts";
import { rowsOf } from "../../../testing/simulation/glass.ts";

Deno.test("the class prints added letters and tall glyphs, and scrolls them", {
  ignore: !hasArduino(),
}, () => {
  const { phases: [letters, scrolled] } = runStatements(
    "extends: hd44780-16x1\ninit: [function_set: { font: 5x10 }]\nfont: { add: żół }",
    String.raw`display.begin();
    const uint8_t bar[LCD_GLYPH_ROWS] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    display.defineGlyph(3, bar);
    display.print(F("żó"));
    display.print("ł\6");
    GPIOR0 = 1;
    display.clear();
    display.setCursor(15, 0);
    display.setEntryMode(false, true);
    display.print(1234567890L);
    GPIOR0 = 2;`,
  );
  assert.deepEqual([0, 1, 2, 3].map((column) => glyphAt(letters.glass, column, 0).rows), [
    ...[..."żół"].map((letter) => [...letterDots().get(letter.codePointAt(0)), 0, 0, 0]),
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
  ]);
  assert.deepEqual(rowsOf(scrolled.glass), ["     1234567890"]);
});
