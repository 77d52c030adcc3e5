import assert from "node:assert/strict";
import { compile } from "../../../compiler/compile.ts";
import { attachModule } from "../../../testing/avr/attach_module.ts";
import { buildFirmware } from "../../../testing/avr/build_firmware.ts";
import { Atmega } from "../../../testing/avr/chip.ts";
import { runFirmware } from "../../../testing/avr/run_firmware.ts";
import { hasTool } from "../../../testing/host/tools.ts";
import { pixelAt, textOf } from "../../../testing/simulation/glass.ts";
import { simulatorOf, slowSimulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { moduleOf, planOf } from "../../../testing/specs/specs.ts";
import { avrFiles } from "./avr_files.ts";

const options = { ignore: !hasTool("avr-gcc") };

/** Runs `body` after init on a slow controller. Its `result` comes back as the mark. */
function run(spec, body, { wiredAs = spec, start = "cold" } = {}) {
  const plan = planOf(spec, "lcd");
  const content = `#include <avr/io.h>
    #include "lcd.h"
    static lcd_t lcd;
    int main(void) {
        uint8_t result = lcd_init(&lcd, NULL);
        ${body}
        GPIOR0 = result;
        GPIOR0 = 255;
    }`;
  const simulator = slowSimulatorOf(wiredAs, { start });
  const firmware = buildFirmware([...avrFiles(plan), { path: "main.c", content }]);
  const [{ mark, glass }] = runFirmware(firmware, { simulator, pins: plan.avrPins });
  return { result: mark, glass, violations: simulator.violations };
}

const CFAH = "extends: cfah1602b-tmc-jp\n";
const CHARACTER_SPECS = {
  "4 bits": "cfah1602b-tmc-jp",
  "8 bits and a backlight pin": `${CFAH}bus: { width: 8 }\nfeatures: { backlight: true }`,
  "other pins": `${CFAH}ports: { avr: { pins: { E: PC1, DB4: PB0, DB7: PD7 } } }`,
  "3.3 V timing": "extends: hd44780-16x2\nsupply: 3.3 V",
  "two controllers": "hd44780-40x4",
  "a backpack": "hd44780-16x2-pcf8574",
  "an MCP23017": "adafruit-rgb-lcd-shield",
  "a 74HC595": "hd44780-16x2-74hc595",
  "an LED chip": "grove-lcd-rgb-v5",
  "slow I2C": "extends: amc0802b-i2c\nbus: { clock: 20 kHz }",
  "fast I2C": "extends: amc0802b-i2c\nbus: { clock: 400 kHz }",
  "SPI": "mc20805a6w-bnmlws",
};

for (const [name, spec] of Object.entries(CHARACTER_SPECS)) {
  Deno.test(`the AVR port shows text with ${name}`, options, () => {
    const { result, glass, violations } = run(
      spec,
      `lcd_print(&lcd, "gone"); lcd_clear(&lcd); lcd_print(&lcd, "A");
       lcd_set_cursor(&lcd, 1, LCD_ROWS - 1); result |= lcd_print(&lcd, "21°C");`,
    );
    const rows = textOf(glass).map((row) => row.trimEnd());
    assert.deepEqual([result, rows[0], rows.at(-1), violations], [0, "A", " 21\xDFC", []]);
    assert.ok(glass.backlight);
  });
}

Deno.test("the AVR port draws in colour on 3-wire SPI", options, () => {
  const spec = "extends: st7735-80x160\nbus: { kind: spi3, clock: 8 MHz }";
  const { result, glass, violations } = run(spec, "lcd_fill_rect(&lcd, 1, 2, 9, 9, 0xF81F);");
  assert.deepEqual([result, violations, pixelAt(glass, 9, 10)], [0, [], 0xF81F]);
});

Deno.test("the AVR port reaches a display with no CS in mode 3", options, () => {
  const spec = "extends: st7789-240x240\npinout: { 7: null }";
  const { result, glass, violations } = run(spec, "lcd_draw_pixel(&lcd, 1, 2, 0xF800);");
  assert.deepEqual([result, violations, pixelAt(glass, 1, 2)], [0, [], 0xF800]);
});

const READING_SPECS = {
  "the busy flag": `${CFAH}bus: { busy_flag: true }`,
  "timed waits": `${CFAH}bus: { width: 8 }\nfeatures: { reads: true }`,
  "a backpack": "extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }",
};

for (const [name, spec] of Object.entries(READING_SPECS)) {
  Deno.test(`the AVR port reads a cell back with ${name}`, options, () => {
    const body = `lcd_print(&lcd, "xZ"); lcd_read(&lcd, 1, 0, &result, 1); lcd_print(&lcd, "!");`;
    const { result, glass, violations } = run(spec, body);
    assert.deepEqual([result, textOf(glass)[0].trimEnd(), violations], [0x5a, "xZ!", []]);
  });
}

const PIXEL_SPECS = {
  "16-bit 8080": ["extends: cog-t180mlh-02\nports: { avr: { pins: { CS: PC5 } } }", 0xf81f],
  "colour SPI": ["st7735-80x160", 0xf81f],
  "monochrome SPI": ["pcd8544-84x48", 1],
  "monochrome I2C": ["ssd1306-128x32-i2c", 1],
};

for (const [name, [spec, color]] of Object.entries(PIXEL_SPECS)) {
  Deno.test(`the AVR port draws on ${name}`, options, () => {
    const { result, glass, violations } = run(
      spec,
      `lcd_fill_rect(&lcd, -32768, -32768, 32767, 32767, ${color});
       lcd_draw_line(&lcd, 3, 5, 300, 5, ${color});
       result |= lcd_draw_text(&lcd, 0, 16, "|", ${color});
       ${color === 1 ? "result |= lcd_show(&lcd);" : ""}`,
    );
    const pixels = [[0, 0], [2, 5], [3, 5], [glass.width - 1, 5], [2, 19]];
    const colors = pixels.map(([x, y]) => pixelAt(glass, x, y));
    assert.deepEqual([result, colors, violations], [0, [0, 0, color, color, color], []]);
  });
}

Deno.test("the AVR port reads a pixel on an 8080 bus, and writes again", options, () => {
  const { result, glass, violations } = run(
    "extends: cog-t180mlh-02\nfeatures: { reads: true }",
    `uint16_t color = 0;
     lcd_draw_pixel(&lcd, 3, 5, 0xA5C3);
     result |= lcd_read_pixel(&lcd, 3, 5, &color);
     lcd_draw_pixel(&lcd, 4, 5, color);`,
  );
  assert.deepEqual([result, pixelAt(glass, 4, 5), violations], [0, 0xA5C3, []]);
});

Deno.test("the AVR port starts a controller that was left half a byte in", options, () => {
  const { glass, violations } = run("cfah1602b-tmc-jp", `lcd_print(&lcd, "OK");`, {
    start: "half-byte",
  });
  assert.deepEqual([textOf(glass)[0].trimEnd(), violations], ["OK", []]);
});

Deno.test("the AVR port reports a display that does not answer", options, () => {
  const wiredAs = "extends: amc0802b-i2c\nbus: { address: 0x3D }";
  assert.equal(run("amc0802b-i2c", "", { wiredAs }).result, 2);
});

Deno.test("two different displays work in one program", options, () => {
  const displays = [["cfah1602b-tmc-jp", "left"], ["amc0802b-i2c", "right"]].map(([id, name]) => {
    return { plan: planOf(id, name), simulator: simulatorOf(id) };
  });
  const content = `#include "left.h"
    #include "right.h"
    static left_t left;
    static right_t right;
    int main(void) {
        left_init(&left, NULL); right_init(&right, NULL);
        left_print(&left, "one"); right_print(&right, "two");
        for (;;) {}
    }`;
  const files = displays.flatMap(({ plan }) => avrFiles(plan));
  const chip = new Atmega(buildFirmware([...files, { path: "main.c", content }]).image);
  for (const { plan, simulator } of displays) attachModule(chip, simulator, plan.avrPins);
  while (chip.nowNs < 150e6) chip.step();
  const shown = displays.map(({ simulator }) => textOf(simulator.glass())[0].trimEnd());
  assert.deepEqual(shown, ["one", "two"]);
});

Deno.test("an AVR pin that another signal has by default is refused where it is written", () => {
  const result = compile(moduleOf(`${CFAH}ports: { avr: { pins: { RS: PB3 } } }`));
  assert.deepEqual(result.diagnostics.map(({ code, location }) => [code, location.line]), [
    ["pin-clash", 4],
  ]);
});
