/** What the tests of several ports run their first program on, and what it must show. */
import assert from "node:assert/strict";
import type { Glass } from "../../simulator/glass.ts";
import { pixelAt, rowsOf } from "../simulation/glass.ts";

/** Colour glass that is quick to clear. */
export const SMALL_TFT =
  "extends: st7735-80x160\ndatasheet: none\ngeometry: { width: 32, height: 16 }\n";

/** A spec for each way in which a port can be wired. */
export const WIRINGS: Record<string, string> = {
  "I2C": "amc2002c-i2c",
  "I2C with a frame buffer": "ssd1306-128x32-i2c",
  "SPI with greys": "ssd1325-128x64-spi",
  "a backpack": "hd44780-20x4-pcf8574",
  "a 74HC595": "hd44780-16x2-74hc595",
  "I2C with an LED chip": "grove-lcd-rgb-v4",
  "3-wire SPI": "ssd1306-128x64-spi3",
  "SPI, byte by byte": "mc20805a6w-bnmlws",
  "SPI, with a backlight pin": `${SMALL_TFT}features: { backlight: true }`,
  "4 bits and the busy flag": "extends: cfah1602b-tmc-jp\nbus: { busy_flag: true }",
  "8 bits": "extends: cfah1602b-tmc-jp\nbus: { width: 8 }",
  "two enable pins": "hd44780-40x4",
  "a 16-bit 8080 bus": "cog-t180mlh-02",
  "an 8-bit 8080 bus": `${SMALL_TFT}pinout: null\nbus: { kind: i8080, width: 8 }`,
};

/** The glass must be lit, with "Hello" at its top left. */
export function assertGreeting(glass: Glass): void {
  assert.ok(glass.backlight);
  if (glass.kind === "character") assert.equal(rowsOf(glass)[0], "Hello");
  // The left stroke of the H, and the space inside it.
  else assert.deepEqual([0, 2].map((x) => Boolean(pixelAt(glass, x, 2))), [true, false]);
}
