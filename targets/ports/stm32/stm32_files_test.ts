import assert from "node:assert/strict";
import { join } from "node:path";
import { readmeProgram } from "../../../testing/drivers/generated_files.ts";
import { ROOT } from "../../../testing/host/root.ts";
import { hasTool, runTool, temporaryFolder } from "../../../testing/host/tools.ts";
import { filesFor, NEEDS_GCC, runFirstProgram } from "../../../testing/sdk/run_on_sdk.ts";
import { markedPixels, rowsOf } from "../../../testing/simulation/glass.ts";

const TFT = "extends: st7735-80x160\nbus: { clock: 15 MHz }";
const TEXT = "extends: hd44780-16x2-pcf8574";
const MODE_3 = "extends: st7789-135x240\nbus: { mode: 3 }";
const before = (statements) => ["lcd_status_t status", `${statements} $&`];

/** The clocks of SPI1 and SPI2 for a limit of 15 MHz, and of I2C for one of 100 kHz. */
const CLOCKS = {
  STM32F1: { spi: [9e6], i2c: 100_000 },
  STM32G0: { spi: [8e6], i2c: 100_000 },
  STM32H7: { spi: [10e6, 12.5e6], i2c: 99_668 },
  STM32U5: { spi: [10e6, 12.5e6], i2c: 100_000 },
};

for (const [chip, { spi, i2c }] of Object.entries(CLOCKS)) {
  Deno.test(`${chip}: CubeMX's clocks are lowered to the spec's`, NEEDS_GCC, async () => {
    const body = `hspi1.Instance = SPI2; lcd_stm32_open(&port, &wiring);
      lcd_draw_pixel(&display, 1, 2, 3);`;
    const tft = await runFirstProgram(chip, TFT, { body });
    assert.deepEqual([[...tft.board.clocksHz], markedPixels(tft.glass)], [spi, [[1, 2, 3]]]);
    const text = await runFirstProgram(chip, TEXT, {
      body: 'MX_I2C1_Init(); lcd_print(&display, "again");',
    });
    assert.deepEqual([[...text.board.clocksHz], rowsOf(text.glass)[0]], [[i2c], "again"]);
  });
}

for (const [chip, spec] of [["STM32F1", TFT], ["STM32F1", TEXT], ["STM32G0", TEXT]]) {
  const bus = spec === TFT ? "SPI" : "I2C";
  Deno.test(`${chip}: ${bus} keeps its limit when the system clock rises`, NEEDS_GCC, async () => {
    const edits = [before("hal_divide_clocks(4); MX_I2C1_Init();")];
    const body = 'hal_divide_clocks(1); board_log("%d", lcd_init(&display, &port));';
    const { board } = await runFirstProgram(chip, spec, { edits, body });
    assert.deepEqual([[...board.clocksHz], board.log], [[spec === TFT ? 9e6 : 100e3], ["0"]]);
  });
}

Deno.test("a stuck I2C bus is a status too while the tick is masked", NEEDS_GCC, async () => {
  const masks = [".primask = 1", ".faultmask = 1", ".basepri = 0x50", ".ipsr = 44"];
  const tries = masks.map((mask) =>
    `hal_core = (struct hal_core){${mask}};
     board_log("%d %d %d", lcd_port_i2c_write(&port, 0x27, found, 1),
               lcd_port_i2c_read(&port, 0x27, found), (int)lcd_stm32_scan(&port, found));
     board_log("%s", lcd_stm32_error_field(&port));`
  );
  const body = `uint8_t found[LCD_STM32_SCAN_SIZE] = {0}; board_i2c_is_stuck = true; ${
    tries.join("")
  }`;
  const { board } = await runFirstProgram("STM32F1", `${TEXT}\nfeatures: { reads: true }`, {
    body,
  });
  assert.deepEqual(board.log, masks.flatMap(() => ["2 2 0", "may_hang"]));
});

Deno.test("an interrupt may use I2C if the tick runs, or with may_hang", NEEDS_GCC, async () => {
  const body = `hal_core = (struct hal_core){.ipsr = 44, .has_urgent_tick = true};
    lcd_print(&display, "tick ");
    lcd_stm32_wiring_t daring = wiring; daring.may_hang = true; lcd_stm32_open(&port, &daring);
    hal_core.primask = 1; lcd_print(&display, "crash");`;
  const { glass } = await runFirstProgram("STM32G0", TEXT, { body });
  assert.equal(rowsOf(glass)[0], "tick crash");
});

Deno.test("a slower SPI clock stays, and the bypass does not", NEEDS_GCC, async () => {
  const body = `hspi1.Init.BaudRatePrescaler = SPI_BAUDRATEPRESCALER_256; HAL_SPI_Init(&hspi1);
    lcd_fill_rect(&display, 0, 0, 80, 9, 1);`;
  const edits = [before("hspi1.Init.BaudRatePrescaler = SPI_BAUDRATEPRESCALER_BYPASS;")];
  const { board, glass } = await runFirstProgram("STM32U5", TFT, { edits, body });
  assert.deepEqual([[...board.clocksHz], markedPixels(glass).length], [[10e6, 625e3], 720]);
});

Deno.test("a device in mode 0 shares SPI, and finds its settings again", NEEDS_GCC, async () => {
  const body = `for (int x = 1; x < 3; x++) {
      uint8_t byte = 0xFF;
      HAL_SPI_Transmit(&hspi1, &byte, 1, 10);
      lcd_draw_pixel(&display, x, 0, 0xF800);
    }
    board_log("%d %d", (int)hspi1.Init.CLKPolarity, (int)hspi1.Init.BaudRatePrescaler);`;
  const { board, glass } = await runFirstProgram("STM32F1", MODE_3, { body });
  assert.deepEqual([board.log, markedPixels(glass).length], [["0 0"], 2]);
});

for (
  const [chip, setUp] of [["STM32H7", ""], [
    "STM32F1",
    "hspi1.Init.Direction = SPI_DIRECTION_1LINE;",
  ]]
) {
  Deno.test(`${chip}: a unit that lets its clock go is made to hold it`, NEEDS_GCC, async () => {
    const edits = [before(`${setUp} HAL_SPI_Init(&hspi1);`)];
    const body = "lcd_draw_pixel(&display, 1, 2, 3);";
    const { glass } = await runFirstProgram(chip, MODE_3, { edits, body });
    assert.deepEqual(markedPixels(glass), [[1, 2, 3]]);
  });
}

Deno.test(
  "a busy or stalled SPI unit is a status, and the display goes on",
  NEEDS_GCC,
  async () => {
    const draw = 'board_log("%d", lcd_draw_pixel(&display, 1, 2, 3));';
    const body = `hspi1.State = HAL_SPI_STATE_BUSY_TX; ${draw} hspi1.State = HAL_SPI_STATE_READY;
    hal_spi_is_stalled = true; ${draw} hal_spi_is_stalled = false; ${draw}`;
    const { board, glass } = await runFirstProgram("STM32G0", TFT, { body });
    assert.deepEqual([board.log, markedPixels(glass)], [["2", "2", "0"], [[1, 2, 3]]]);
  },
);

Deno.test("a wait is never short, whatever SysTick does", NEEDS_GCC, async () => {
  const states = [
    "",
    "SysTick->CTRL = 0; lcd_stm32_open(&port, &wiring);",
    "SysTick->CTRL = 1;",
    "SysTick->CTRL = 0;",
  ];
  const body = states.map((state) =>
    `${state} { const uint64_t from = board_now_ns; lcd_port_delay_us(&port, 2500);
      board_log("%d", (int)((board_now_ns - from) / 1000)); }`
  ).join("");
  const { board } = await runFirstProgram("STM32G0", "amc0802b-i2c", { body });
  const [running, started, ...slow] = board.log.map(Number);
  assert.deepEqual([running, started, slow.map((us) => us >= 2500)], [2500, 2500, [true, true]]);
});

/** Each change of the wiring or the set-up, with how the port's refusal starts. */
const REFUSALS = {
  [TFT]: {
    "other.rs.mask = 5": "rs: it is no pin",
    "other.rs.mask = 0": "rs: it is no pin",
    "other.rs.gpio = (GPIO_TypeDef *)&hspi1": "rs: it is no pin",
    "other.rs.gpio = GPIOC": "rs: it is no output",
    "other.cs.mask = GPIO_PIN_13": "cs: it is no output",
    "other.cs.mask = GPIO_PIN_1": "cs: it is no output",
    "other.reset = other.cs": "reset: another signal",
    "other.spi = NULL": "spi: it is not set up",
    "other.kernel_clock_hz = 4000000000u": "spi: it cannot run as slowly",
    "hspi1.Init.NSS = SPI_NSS_HARD_INPUT": "spi: its NSS input",
    "hspi1.Init.Mode = SPI_MODE_SLAVE": "spi: it must be a master",
  },
  "extends: amc0802b-i2c\nbus: { clock: 20 kHz }": {
    "other.kernel_clock_hz = 170000000": "i2c: it cannot run as slowly",
    "hal_i2c_hz = 64000000": "i2c: the HAL does not tell its clock",
    "hi2c1.Init.AddressingMode = 2": "i2c: its addresses must have 7 bits",
    "hi2c1.State = HAL_I2C_STATE_RESET": "i2c: it is not set up",
  },
};

for (
  const [chip, spec] of [["STM32F1", TFT], ...Object.keys(REFUSALS).map((x) => ["STM32H7", x])]
) {
  const bus = spec === TFT ? "SPI" : "I2C";
  Deno.test(`${chip}: each wrong wiring of ${bus} is a status`, NEEDS_GCC, async () => {
    const tries = Object.keys(REFUSALS[spec]).map((change) =>
      `{ lcd_stm32_wiring_t other = wiring; ${change};
         if (lcd_stm32_open(&port, &other) != LCD_ERROR_RANGE) return 9;
         board_log("%s: %s", lcd_stm32_error_field(&port), lcd_stm32_error(&port)); }`
    );
    const { board } = await runFirstProgram(chip, spec, { edits: [before(tries.join(""))] });
    const starts = [...Object.values(REFUSALS[spec]), "status 1"];
    assert.deepEqual(board.log.map((line, at) => line.slice(0, starts[at]?.length)), starts);
  });
}

Deno.test("CMake builds the library with the program's HAL, for a Cortex-M0", {
  ignore: !hasTool("cmake") || !hasTool("arm-none-eabi-gcc"),
}, async () => {
  const files = await filesFor("STM32G0", TFT, "panel");
  const sdk = join(ROOT, "testing/sdk");
  const project = `cmake_minimum_required(VERSION 3.13)
    set(CMAKE_SYSTEM_NAME Generic)
    set(CMAKE_C_COMPILER arm-none-eabi-gcc)
    set(CMAKE_C_COMPILER_WORKS TRUE)
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    project(firmware C)
    add_subdirectory(display)
    add_library(firmware STATIC hello.c)
    target_include_directories(firmware PRIVATE "${sdk}" "${sdk}/stm32")
    target_compile_options(firmware PRIVATE -DSTM32G0 -mcpu=cortex-m0 -Wall -Wextra -Werror)
    target_link_libraries(firmware panel)`;
  using folder = temporaryFolder([
    ...files.map((file) => ({ ...file, path: `display/${file.path}` })),
    { path: "hello.c", content: readmeProgram(files) },
    { path: "CMakeLists.txt", content: project },
  ]);
  runTool("cmake", ["-B", "build"], folder.path);
  runTool("cmake", ["--build", "build"], folder.path);
  const symbols = runTool("arm-none-eabi-nm", ["build/libfirmware.a"], folder.path);
  for (const name of ["panel_init", "panel_stm32_open"]) assert.ok(symbols.includes(`T ${name}\n`));
});

Deno.test("the README does not make e-paper's BUSY an output", async () => {
  const readmeOf = async (spec) =>
    (await filesFor("STM32F1", spec)).find(({ path }) => path === "README.md").content;
  assert.match(await readmeOf("ssd1680-122x250"), /`busy`.*GPIO_Input/);
  assert.doesNotMatch(await readmeOf(TFT), /GPIO_Input/);
});
