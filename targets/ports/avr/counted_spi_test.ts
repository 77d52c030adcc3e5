import assert from "node:assert/strict";
import * as fc from "fast-check";
import { dejaVu } from "../../../testing/assets/font_files.ts";
import { pngOf } from "../../../testing/assets/image_files.ts";
import { buildFirmware } from "../../../testing/avr/build_firmware.ts";
import { runFirmware } from "../../../testing/avr/run_firmware.ts";
import { hasTool, runTool, temporaryFolder } from "../../../testing/host/tools.ts";
import { markedPixels } from "../../../testing/simulation/glass.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import { STRICT_C } from "../../../verify/runners/host_compiler.ts";
import { avrFiles } from "./avr_files.ts";

const options = { ignore: !hasTool("avr-gcc") };

/** Its picture starts at another address in each rotation. */
const MODULE = "st7735-80x160";
const ASSETS = `
fonts:
  lean: { file: ./lean.ttf, size: 19 px, characters: "fj1" }
  soft: { file: ./lean.ttf, size: 9 px, characters: "fj1", antialias: true }
images:
  solid: { file: ./solid.png }
  holes: { file: ./holes.png }`;
const FILES = {
  "lean.ttf": dejaVu("DejaVuSerif-Italic"),
  "solid.png": pngOf(11, 7, (x, y) => [23 * x, 36 * y, 200]),
  "holes.png": pngOf(19, 9, (x, y) => [13 * x, 28 * y, 90, (x + y) % 5 < 3 ? 255 : 0]),
};

const place = fc.integer({ min: -20, max: 110 });
const size = fc.integer({ min: -2, max: 40 });
const color = fc.integer({ min: 1, max: 0xffff });
const call = (name, ...parts) => fc.tuple(...parts).map((all) => `lcd_${name}(&lcd, ${all});`);
const oneOf = (...words) => fc.constantFrom(...words);
const style = (fonts) =>
  fc.tuple(oneOf(...fonts), color, color, oneOf(0, 1), oneOf(1, 2, 3), oneOf(0, 1, 2), oneOf(0, 50))
    .map((fields) => `&(lcd_style_t){${fields}}`);

function drawing(hasAssets) {
  const fonts = hasAssets ? ["NULL", "&lcd_font_lean", "&lcd_font_soft"] : ["NULL"];
  const image = oneOf("&lcd_image_solid", "&lcd_image_holes");
  return fc.oneof(
    call("set_rotation", oneOf(0, 1, 2, 3)),
    call("draw_pixel", place, place, color),
    call("draw_line", place, place, place, place, color),
    call("draw_rect", place, place, size, size, color),
    call("fill_rect", place, place, size, size, color),
    call("blit", place, place, oneOf("3, 2, pixels"))
      .chain((inRam) => oneOf(inRam, inRam.replace("blit", "blit_P").replace("pixels", "stored"))),
    call("draw_bitmap", place, place, oneOf("21, 4, (const uint8_t *)pixels"), color),
    call("draw_label", place, place, oneOf('"f1j"', '"1\\nff"'), style(fonts)),
    call("draw_label", place, place, oneOf('"jf"'), style(fonts)),
    ...hasAssets ? [call("draw_image", place, place, image)] : [],
    ...hasAssets ? [call("draw_mask", place, place, image, color)] : [],
  );
}

/** An interrupt comes every 211 cycles, and so at every place in the counted code. */
function pictureOf(spec, calls, flags) {
  const plan = planOf(spec, "lcd", FILES);
  const content = `#include <avr/interrupt.h>
    #include <avr/pgmspace.h>
    #include "lcd.h"
    EMPTY_INTERRUPT(TIMER0_COMPA_vect)
    static lcd_t lcd;
    uint16_t pixels[] = {0xF00F, 0x1234, 0xFF81, 0x07E0, 0x55AA, 0xFFFF};
    const uint16_t stored[] PROGMEM = {0x0102, 0x8001, 0x00FF, 0xFF00, 0x1357, 0x2468};
    int main(void) {
        lcd_init(&lcd, NULL);
        OCR0A = 210, TCCR0A = _BV(WGM01), TCCR0B = _BV(CS00), TIMSK0 = _BV(OCIE0A);
        sei();
        ${calls.join("\n")}
        GPIOR0 = 1;
        GPIOR0 = 255;
    }`;
  const simulator = simulatorOf(MODULE, { historyLimit: 0 });
  const firmware = buildFirmware([...avrFiles(plan), { path: "main.c", content }], flags);
  const [{ glass, ns }] = runFirmware(firmware, { simulator, pins: plan.avrPins });
  assert.deepEqual(simulator.violations, []);
  return { marked: markedPixels(glass), ns };
}

const CASES = {
  "the built-in font": { spec: `extends: ${MODULE}` },
  "fonts and images": { spec: `extends: ${MODULE}${ASSETS}`, hasAssets: true },
  "SS left as an input": { spec: `extends: ${MODULE}\nports: { avr: { pins: { CS: PD4 } } }` },
};

for (const [name, { spec, hasAssets }] of Object.entries(CASES)) {
  Deno.test(
    `counted SPI draws as the port's calls do, and sooner, with ${name}`,
    options,
    async () => {
      const calls = await fc.sample(drawing(hasAssets), { seed: 14, numRuns: 120, unbiased: true });
      const counted = pictureOf(spec, calls, []);
      const portable = pictureOf(spec, calls, ["-DLCD_PORTABLE_SPI"]);
      assert.ok(portable.marked.length > 3000);
      assert.deepEqual(counted.marked, portable.marked);
      assert.ok(counted.ns < portable.ns);
    },
  );
}

const BUILDS = ["atmega328p -O0", "atmega32u4 -O2", "atmega2560 -Os", "atmega32 -Os"];

for (const build of BUILDS) {
  Deno.test(`the colour driver compiles with no warning for an ${build}`, options, () => {
    using folder = temporaryFolder(avrFiles(planOf(`extends: ${MODULE}${ASSETS}`, "lcd", FILES)));
    const flags = `-mmcu=${build} -DF_CPU=16000000UL -c lcd.c`.split(" ");
    assert.equal(runTool("avr-gcc", [...STRICT_C, ...flags], folder.path), "");
  });
}
