/** Drawing at the ends of what the drivers take. */
import assert from "node:assert/strict";
import { avrFiles } from "../targets/ports/avr/avr_files.ts";
import { bdfOf, block } from "./assets/font_files.ts";
import { pngOf } from "./assets/image_files.ts";
import { buildFirmware } from "./avr/build_firmware.ts";
import { runFirmware } from "./avr/run_firmware.ts";
import { ALL_TARGETS, Drivers } from "./drivers/drivers.ts";
import { jobOf } from "./drivers/jobs.ts";
import { litPixelsOf, runsOf } from "./drivers/runs.ts";
import { loadDriver } from "./drivers/typescript_driver.ts";
import { hasTool } from "./host/tools.ts";
import { markedPixels } from "./simulation/glass.ts";
import { simulatorOf } from "./simulation/simulator_of.ts";
import { planOf } from "./specs/specs.ts";

const ON_AVR = { ignore: !hasTool("avr-gcc") };
const [MIN, MAX] = [-32768, 32767];

const FILES = {
  // A leans out to the right, B is as wide as can be, and C leans out to the left.
  "far.bdf": bdfOf([
    block(0x41, { advance: 0, left: 127, width: 128 }),
    block(0x42, { advance: 255, left: 1, width: 3 }),
    block(0x43, { advance: 2, left: -128, width: 2 }),
  ]),
  "blank.bdf": bdfOf([block(0x41, { width: 0, height: 0 })]),
  "wide.png": pngOf(2048, 2, (x) => [x % 3 ? 255 : 0, 255, 255, x % 7 ? 255 : 0]),
};
const ASSETS = `
fonts:
  far: { file: ./far.bdf }
  blank: { file: ./blank.bdf, trim: true }
images:
  wide: { file: ./wide.png }`;

Deno.test("text that starts far to the right does not wrap round", ALL_TARGETS, async () => {
  await using drivers = new Drivers(
    await jobOf(`extends: st7735-80x160${ASSETS}`, undefined, FILES),
  );
  const label = ["draw_label", 16470, 0, "BBBB", { font: "far", color: 1, scale: 64 }];
  for (const run of await runsOf(drivers, [["set_rotation", 1], label])) {
    assert.deepEqual(litPixelsOf(run), []);
  }
});

/** Each leaves a mark on blank glass. */
const CALLS = [
  ["draw_line", MIN, MIN, MAX, MAX],
  ["draw_line", MAX, 40, MIN, 9],
  ["draw_rect", -32700, 3, MAX, MAX],
  ["fill_rect", 70, 20, MAX, 2],
  ["draw_circle", -9000, 20, 9030],
  ["draw_round_rect", -32720, 7, MAX, MAX, 5],
  ["fill_triangle", MIN, 2, MAX, 4, 9, 6],
  ["draw_mask", -2030, 28, "wide"],
  ["draw_label", -32700, -170, "BBBA", { font: "far", scale: 64 }],
  ["draw_label", 8230, -150, "C", { font: "far", scale: 64 }],
  ["draw_label", -32700, 12, "AB", { background: 0, align: "right", width: MAX }],
  ["draw_label", 20, -215, "H", { background: 0, scale: 64, align: "center" }],
  ["draw_label", 60, 30, "", { background: 1, width: MAX }],
  ["draw_label", 1, 1, "AA", { font: "blank", background: 1, scale: 3 }],
];

function inC([name, ...words], color) {
  if (name === "draw_mask") words[2] = `&lcd_image_${words[2]}`;
  if (name !== "draw_label") return `lcd_${name}(&lcd, ${words}, ${color});`;
  const [x, y, text, { font, background, scale = 0, align = "left", width = 0 }] = words;
  const fields = [font ? `&lcd_font_${font}` : "NULL", color, background ?? 0];
  fields.push(background !== undefined, scale, `LCD_ALIGN_${align.toUpperCase()}`, width);
  return `lcd_draw_label(&lcd, ${x}, ${y}, "${text}", &(lcd_style_t){${fields}});`;
}

function inTypeScript(driver, display, [name, ...words], color) {
  const method = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  if (name === "draw_mask") words[2] = driver.imageWide;
  if (name !== "draw_label") return display[method](...words, color);
  const { font, ...style } = words.pop();
  const fonts = { far: driver.fontFar, blank: driver.fontBlank };
  return display[method](...words, { ...style, font: fonts[font], color });
}

function onAvr(spec, module, body) {
  const plan = planOf(spec, "lcd", FILES);
  const content = `#include <avr/io.h>
    #include "lcd.h"
    static lcd_t lcd;
    int main(void) {
        lcd_init(&lcd, NULL);
        ${body}
        GPIOR0 = 255;
    }`;
  const simulator = simulatorOf(module, { historyLimit: 0 });
  const firmware = buildFirmware([...avrFiles(plan), { path: "main.c", content }]);
  const phases = runFirmware(firmware, { simulator, pins: plan.avrPins });
  assert.deepEqual(simulator.violations, []);
  return phases;
}

for (const [module, show] of [["st7735-80x160", ""], ["pcd8544-84x48", "lcd_show(&lcd);"]]) {
  Deno.test(
    `${module}: an AVR's 16-bit int draws extremes as TypeScript does`,
    ON_AVR,
    async () => {
      const spec = `extends: ${module}${ASSETS}`;
      const lines = CALLS.map((call) => `${inC(call, 1)} ${show} GPIOR0 = 1; lcd_fill(&lcd, 0);`);
      const phases = onAvr(spec, module, lines.join("\n"));
      const [driver, simulator] = [await loadDriver(spec, FILES), simulatorOf(module)];
      const display = new driver.Display(simulator.port);
      await display.init();
      for (const [index, call] of CALLS.entries()) {
        await inTypeScript(driver, display, call, 1);
        await display.show?.();
        const expected = markedPixels(simulator.glass());
        assert.ok(expected.length > 0, JSON.stringify(call));
        assert.deepEqual(markedPixels(phases[index].glass), expected, JSON.stringify(call));
        await display.fill(0);
      }
    },
  );
}

Deno.test("C measures in the plain style if it is given none", ON_AVR, () => {
  const body = `GPIOR0 = (uint8_t)lcd_label_width("ab\\nabc", NULL);
    GPIOR0 = (uint8_t)lcd_line_height(NULL);`;
  const phases = onAvr(`extends: pcd8544-84x48${ASSETS}`, "pcd8544-84x48", body);
  assert.deepEqual(phases.map(({ mark }) => mark), [18, 8]);
});

Deno.test("a scale of 0 is 1 in TypeScript too", async () => {
  const { Display } = await loadDriver("pcd8544-84x48");
  const simulator = simulatorOf("pcd8544-84x48");
  const display = new Display(simulator.port);
  await display.init();
  await display.drawLabel(0, 0, " ", { color: 0, background: 1, scale: 0 });
  await display.show();
  assert.equal(markedPixels(simulator.glass()).length, 6 * 8);
  assert.equal(display.labelWidth("abc", { scale: 0 }), 18);
});

Deno.test("a build for an AVR says so if the spec's own font is too large", ON_AVR, () => {
  const large = { advance: 255, width: 255, height: 250 };
  const own = bdfOf([..."ABCDE"].map((letter) => block(letter.charCodeAt(0), large)));
  const plan = planOf("extends: pcd8544-84x48\nfont: { file: own }", "lcd", { own });
  assert.throws(() => buildFirmware(avrFiles(plan)), /font takes \d+ bytes.*fewer characters/);
});
