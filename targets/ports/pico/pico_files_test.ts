/** The generated folder as a user builds it, on every bus. */
import assert from "node:assert/strict";
import { assertGreeting, SMALL_TFT, WIRINGS } from "../../../testing/drivers/first_program.ts";
import { contentOf, readmeProgram } from "../../../testing/drivers/generated_files.ts";
import { Board, wiringIn } from "../../../testing/pico/board.ts";
import { buildFirmware, buildWithCMake } from "../../../testing/pico/build_firmware.ts";
import { NEEDS_ARM_GCC, NEEDS_CMAKE } from "../../../testing/pico/run_on_pico.ts";
import { pixelAt } from "../../../testing/simulation/glass.ts";
import { simulatorOf, slowSimulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import { picoFiles } from "./pico_files.ts";

function assertGreets(spec, image, files) {
  const simulator = slowSimulatorOf(spec);
  const board = new Board(image);
  board.connect(wiringIn(contentOf(files, "main.c")), simulator);
  board.chip.run(1500);
  assert.deepEqual([board.chip.output, simulator.violations], ["", []]);
  assertGreeting(simulator.glass());
}

const PICO_WIRINGS = {
  ...WIRINGS,
  "SPI with a frame buffer": "pcd8544-84x48",
  "SPI with parameters as commands": "ssd1331-96x64",
  "SPI to an OLED that is mirrored by its scan": "ssd1351-128x96",
  "SPI with a select that is active high": "st7920-128x64",
  "SPI with three bytes a pixel":
    "extends: ili9488-320x480\ndatasheet: none\ngeometry: { width: 48, height: 32 }",
  "SPI in mode 3, with no CS": "extends: st7789-135x240\nbus: { mode: 3 }\npinout: { 7: null }",
};

for (const [wiring, spec] of Object.entries(PICO_WIRINGS)) {
  Deno.test(`the Pico's first program greets over ${wiring}`, NEEDS_ARM_GCC, () => {
    const files = picoFiles(planOf(spec));
    assertGreets(spec, buildFirmware(files), files);
  });
}

Deno.test("the Pico's first program runs unchanged on a spec's own board", NEEDS_ARM_GCC, () => {
  const spec = `extends: st7735-80x160
board:
  name: Badge
  mcu: rp2040
  pins: { SCL: 10, SDA: 11, CS: 9, RS: 8, RESET: 12 }
  power: { pin: 23, wait: 5 ms }
  rotation: 2`;
  const board = new Board(buildFirmware(picoFiles(planOf(spec))));
  const simulator = simulatorOf(spec);
  board.connect({ sck: 10, mosi: 11, cs: 9, rs: 8, reset: 12 }, simulator);
  board.chip.run(1500);
  const stroke = pixelAt(simulator.glass(), 79, 157);
  assert.deepEqual([stroke, board.chip.level("23"), simulator.violations], [0xffff, true, []]);
});

Deno.test("the Pico's first program is the README's, and the user's to change", () => {
  const files = picoFiles(planOf("hd44780-16x2-pcf8574"));
  assert.equal(readmeProgram(files), contentOf(files, "main.c"));
  assert.deepEqual(files.filter(({ editable }) => editable).map(({ path }) => path), ["main.c"]);
});

Deno.test("the Pico's first program tells which address answers", NEEDS_ARM_GCC, () => {
  const files = picoFiles(planOf("amc0802b-i2c"));
  const board = new Board(buildFirmware(files));
  const simulator = simulatorOf("extends: amc0802b-i2c\nbus: { address: 0x3D }");
  board.connect(wiringIn(contentOf(files, "main.c")), simulator);
  board.chip.run(500);
  assert.equal(
    board.chip.output,
    "The display did not start: nothing answers: check the I2C address, SDA and SCL\n" +
      "A device answers at 0x3D.\n",
  );
});

Deno.test("CMake builds the Pico's folder on its own", NEEDS_CMAKE, () => {
  const files = picoFiles(planOf(SMALL_TFT, "panel"));
  assertGreets(SMALL_TFT, buildWithCMake(files, "panel_hello"), files);
});

Deno.test("CMake takes the Pico's folder as a library of a C++ program", NEEDS_CMAKE, () => {
  const files = picoFiles(planOf("amc2002c-i2c", "panel"));
  const lists = `cmake_minimum_required(VERSION 3.13)
    include(\${PICO_SDK_PATH}/pico_sdk_init.cmake)
    project(app C CXX)
    pico_sdk_init()
    add_subdirectory(display)
    add_executable(app app.cpp)
    set_target_properties(app PROPERTIES LINKER_LANGUAGE C)
    target_compile_options(app PRIVATE -fno-exceptions)
    target_link_libraries(app pico_stdlib panel)
    pico_add_extra_outputs(app)`;
  const program = `#include "panel_pico.h"
    static panel_pico_t port;
    static panel_t display;
    int main() {
        const panel_pico_wiring_t wiring = {4, 5};
        panel_pico_open(&port, &wiring);
        panel_init(&display, &port);
        panel_print(&display, "Hello");
        for (;;) STAND_IN_AWAIT_TICKS = 1000000;
    }`;
  const project = [
    ...files.map((file) => ({ ...file, path: `display/${file.path}` })),
    { path: "CMakeLists.txt", content: lists },
    { path: "app.cpp", content: program },
  ];
  assertGreets("amc2002c-i2c", buildWithCMake(project, "app"), files);
});

Deno.test("a board's own LCD_WIDTH stops the build, with the remedy", NEEDS_ARM_GCC, () => {
  const build = (name) =>
    buildFirmware(picoFiles(planOf("pcd8544-84x48", name)), ["-DSTAND_IN_BOARD_WITH_LCD"]);
  assert.throws(() => build("lcd"), /LCD_WIDTH is 84 in this driver.*another --name/);
  build("panel");
});
