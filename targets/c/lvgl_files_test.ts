import assert from "node:assert/strict";
import { loadModule } from "../../dsl/load_module.ts";
import { contentOf } from "../../testing/drivers/generated_files.ts";
import { hasTool, runTool, temporaryFolder } from "../../testing/host/tools.ts";
import { runProgram, STAND_IN } from "../../testing/lvgl/run_program.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf, sourceOf } from "../../testing/specs/specs.ts";
import { STRICT_C, WARNINGS } from "../../verify/runners/host_compiler.ts";
import { generateFiles } from "../generate_files.ts";
import { PORT_NAMES } from "../ports/ports.ts";
import { driverFiles } from "./driver_files.ts";

const options = { ignore: !hasTool("gcc") || !hasTool("g++") };

const withLvgl = (id) => `extends: ${id}\nfeatures: { lvgl: true }`;
const [TFT, OLED, LCD] = ["st7735-80x160", "ssd1306-128x32-i2c", "pcd8544-84x48"].map(withLvgl);

/** Runs `body` with an LVGL display. The scene changes with `seed`. */
function run(spec, body, flags = []) {
  const content = `#include "lcd_lvgl.h"
    #include "printing_port.h"
    static lcd_t lcd;
    static lcd_lvgl_t link;
    static int seed;
    uint16_t stand_in_scene(int32_t x, int32_t y) {
        const int color = x * 331 + y * y * 7 + seed;
        return (uint16_t)(LCD_LVGL_FORMAT == LV_COLOR_FORMAT_I1 ? color % 5 < 2 : color);
    }
    #define REFRESH() (lv_refr_now(display), MARK(lcd_lvgl_status(&link)))
    int main(void) {
        lcd_init(&lcd, NULL);
        lv_display_t *display = lcd_lvgl_create(&link, &lcd);
        ${body}
        return 0;
    }`;
  const simulator = simulatorOf(spec);
  const files = [...driverFiles(planOf(spec, "lcd")), { path: "main.c", content }];
  const checks = [
    "-Wconversion",
    "-Wshadow",
    "-fsanitize=address,undefined",
    "-fno-sanitize-recover",
  ];
  const phases = runProgram(files, [...STRICT_C, ...checks, ...flags], simulator);
  assert.deepEqual(simulator.violations, []);
  return phases;
}

/** Each pixel must show the scene at the point that LVGL makes of a touch there. */
function assertScene(
  { kind, width, height, pixels, on },
  { rotation = 0, seed = 0, white = 1 } = {},
) {
  const expected = Array.from(pixels, (_, at) => {
    let [x, y] = [at % width, Math.floor(at / width)];
    if (rotation >= 2) [x, y] = [width - 1 - x, height - 1 - y];
    if (rotation % 2 === 1) [x, y] = [height - 1 - y, x];
    const color = x * 331 + y * y * 7 + seed;
    if (kind === "grey") return color >> 4 & 15;
    return kind === "color" ? color & 0xffff : color % 5 < 2 ? white : 1 - white;
  });
  assert.ok(on && expected.every((color, at) => color === pixels[at]), `rotation ${rotation}`);
}

const PADDED = ["-DLV_DRAW_BUF_STRIDE_ALIGN=32", "-DLV_DRAW_BUF_ALIGN=64", "-DLCD_LVGL_ROWS=3"];
const PICTURES = {
  "colour glass": [TFT, []],
  "colour glass, with padded rows": [TFT, PADDED],
  "grey glass, with padded rows": [withLvgl("ssd1325-128x64-spi"), PADDED],
  "monochrome glass, a row at a time": [OLED, ["-DLCD_LVGL_ROWS=1"]],
  "glass that ends within a byte, with padded rows and dark dots": [LCD, [
    ...PADDED,
    "-DLCD_LVGL_WHITE=0",
  ], 0],
};

for (const [name, [spec, flags, white]] of Object.entries(PICTURES)) {
  Deno.test(`LVGL draws in each rotation on ${name}`, options, () => {
    const body = `for (int turns = 0; turns < 4; turns++) {
        lv_display_set_rotation(display, (lv_display_rotation_t)turns);
        REFRESH();
    }`;
    const phases = run(spec, body, flags);
    assert.deepEqual(phases.map(({ mark }) => mark), [0, 0, 0, 0]);
    phases.forEach(({ glass }, rotation) => assertScene(glass, { rotation, white }));
  });
}

Deno.test("a monochrome display gets no byte of an area that LVGL drew the same", options, () => {
  const [, again] = run(OLED, "REFRESH(); lv_obj_invalidate(&display->layer); REFRESH();");
  assert.equal(again.bytes, 0);
  assertScene(again.glass);
});

for (const [name, spec] of Object.entries({ colour: TFT, monochrome: OLED })) {
  Deno.test(`a ${name} display that fails tells so, and gets its picture back`, options, () => {
    const body = `REFRESH();
      is_unplugged = true; seed = 1; lv_obj_invalidate(&display->layer); REFRESH(); REFRESH();
      is_unplugged = false; REFRESH(); REFRESH(); REFRESH();`;
    const phases = run(spec, body);
    assert.deepEqual(phases.map(({ mark }) => mark), [0, 2, 2, 0, 0, 0]);
    assertScene(phases[4].glass, { seed: 1 });
    assert.equal(phases[5].bytes, 0);
  });
}

Deno.test("what LVGL drew while the display slept shows once it wakes", options, () => {
  const body = `lcd_sleep(&lcd); REFRESH(); lcd_wake(&lcd); REFRESH(); REFRESH();
    MARK(lcd_lvgl_create(&link, &lcd) == NULL);`;
  const phases = run(TFT, body);
  assert.deepEqual(phases.map(({ mark }) => mark), [4, 0, 0, 1]);
  assertScene(phases[2].glass);
});

Deno.test(
  "two LVGL headers join one C++ program, and refuse an LVGL that cannot work",
  options,
  () => {
    const files = [...driverFiles(planOf(TFT, "tft")), ...driverFiles(planOf(OLED, "oled"))];
    const content = '#include "tft_lvgl.h"\n#include "oled_lvgl.h"\n';
    using folder = temporaryFolder([...files, { path: "main.cpp", content }]);
    const words = [
      "-std=c++11",
      ...WARNINGS,
      "-pedantic",
      "-fsyntax-only",
      `-I${STAND_IN}`,
      "main.cpp",
    ];
    const build = (...flags) => runTool("g++", [...words, ...flags], folder.path);
    build();
    assert.throws(() => build("-DLVGL_VERSION_MAJOR=8"), /needs LVGL 9\./);
    assert.throws(() => build("-DLVGL_VERSION_MINOR=1"), /needs LVGL 9\.2/);
    assert.throws(() => build("-DLV_COLOR_16_SWAP=1"), /Remove LV_COLOR_16_SWAP/);
  },
);

Deno.test("every port has the LVGL header, if the spec asks for it", async () => {
  for (const port of [undefined, ...PORT_NAMES]) {
    for (const [spec, count] of [[OLED, 1], ["ssd1306-128x32-i2c", 0]]) {
      const files = await generateFiles(planOf(spec, "lcd"), "c", { port });
      assert.equal(files.filter(({ path }) => path.endsWith("lcd_lvgl.h")).length, count);
    }
  }
});

Deno.test("the README's LVGL lines compile, and only C has them", options, async () => {
  const files = await generateFiles(planOf(OLED, "oled"), "c");
  const [, lines] = /## LVGL[^]*?```c\n([^]*?)```/.exec(contentOf(files, "README.md"));
  const content = `#include "oled_lvgl.h"
    static oled_t display;
    lv_display_t *start(void) { ${lines} return screen; }`;
  using folder = temporaryFolder([...files, { path: "main.c", content }]);
  runTool("gcc", ["-Werror", "-Wall", "-fsyntax-only", `-I${STAND_IN}`, "main.c"], folder.path);
  const python = await generateFiles(planOf(OLED, "oled"), "micropython");
  assert.doesNotMatch(contentOf(python, "README.md"), /LVGL/);
});

Deno.test("a character display refuses LVGL where the spec asks for it", () => {
  const { reference, files } = sourceOf(withLvgl("hd44780-16x2"));
  const { diagnostics } = loadModule(reference, files);
  assert.deepEqual(diagnostics.map(({ code, location }) => [code, location.line]), [[
    "invalid-value",
    4,
  ]]);
});
