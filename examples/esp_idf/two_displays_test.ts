import assert from "node:assert/strict";
import { filesFor, NEEDS_GCC, runOnSdk } from "../../testing/sdk/run_on_sdk.ts";
import { markedPixels, rowsOf } from "../../testing/simulation/glass.ts";
import program from "./two_displays.c" with { type: "text" };

const TEXT = { spec: "hd44780-16x2-pcf8574", wiring: "" };
const OLED = { spec: "ssd1306-128x32-i2c", wiring: "" };

Deno.test(
  "the ESP-IDF thermostat shows text and a bar, or says which is missing",
  NEEDS_GCC,
  async () => {
    const files = [
      ...await filesFor("ESP32-S3", TEXT.spec, "text"),
      ...await filesFor("ESP32-S3", OLED.spec, "oled"),
    ];
    const { glasses: [text, oled], board } = await runOnSdk("ESP32-S3", files, program, [
      TEXT,
      OLED,
    ]);
    assert.deepEqual([rowsOf(text)[0], board.log], [" 18.4\xDFC  heating", []]);
    assert.equal(markedPixels(oled).length, 53 * 16);

    const alone = await runOnSdk("ESP32-S3", files, program, [OLED]);
    assert.match(alone.board.log.join("\n"), /^text: the display does not answer[^\n]*$/);
    assert.deepEqual(markedPixels(alone.glass), markedPixels(oled));
  },
);
