import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "yaml";
import { contentOf, readmeProgram } from "../../../testing/drivers/generated_files.ts";
import { hasTool, runTool, temporaryFolder } from "../../../testing/host/tools.ts";
import { filesFor, NEEDS_GCC, runFirstProgram } from "../../../testing/sdk/run_on_sdk.ts";
import { markedPixels, rowsOf } from "../../../testing/simulation/glass.ts";

const CHIP = "ESP32-S3";
const TFT = "st7735-80x160";
const SHARED = ["owns_bus = true", "owns_bus = false"];
const LOG_ERROR = 'board_log("%s", lcd_esp_idf_error(&port));';
const OTHER_DEVICE = `spi_device_handle_t card;
  const spi_device_interface_config_t config = {.clock_speed_hz = 1000000, .spics_io_num = 47, .queue_size = 1};
  spi_bus_add_device(SPI2_HOST, &config, &card);`;

Deno.test("the component has a manifest, and the README's program as a project", async () => {
  const files = await filesFor(CHIP, 'extends: amc0802b-i2c\ndescription: "a: \\"b\\" #c"', "oled");
  assert.deepEqual(files.filter((file) => file.editable).map(({ path }) => path), [
    "examples/hello/CMakeLists.txt",
    "examples/hello/main/CMakeLists.txt",
    "examples/hello/main/hello.c",
  ]);
  assert.equal(contentOf(files, "examples/hello/main/hello.c"), readmeProgram(files));
  const { description, dependencies } = parse(contentOf(files, "idf_component.yml"));
  assert.match(description, /^Driver for a: .b. .c$/);
  assert.deepEqual(dependencies, { idf: ">=5.3" });
});

Deno.test("the component registers its own sources", { ignore: !hasTool("cmake") }, async () => {
  const script = `function(idf_component_register)
      cmake_parse_arguments(ARG "" "" "SRCS;INCLUDE_DIRS;REQUIRES;PRIV_REQUIRES" \${ARGN})
      execute_process(COMMAND ls \${ARG_SRCS} COMMAND_ERROR_IS_FATAL ANY)
      message(STATUS \${ARG_REQUIRES})
    endfunction()
    include(CMakeLists.txt)`;
  const files = await filesFor(CHIP, "amc0802b-i2c", "oled");
  using folder = temporaryFolder([...files, { path: "script.cmake", content: script }]);
  const output = runTool("cmake", ["-P", join(folder.path, "script.cmake")], folder.path);
  assert.equal(output, "oled.c\noled_esp_idf.c\n-- esp_driver_i2c\n");
});

Deno.test(
  "the SPI clock is the fastest division that is not above the limit",
  NEEDS_GCC,
  async () => {
    const limits = [0, 99e6, 40e6, 39_999_999, 26_666_000, 15e6, 10e6, 150e3];
    const body =
      limits.map((hz) =>
        `{ lcd_esp_idf_wiring_t slower = wiring; slower.clock_hz = ${hz};
       lcd_esp_idf_close(&port); lcd_esp_idf_open(&port, &slower); lcd_set_invert(&display, true); }`
      ).join("") + 'lcd_esp_idf_close(&port); board_log("%d", idf_allocations);';
    const { board } = await runFirstProgram(
      CHIP,
      "extends: st7789-135x240\nbus: { clock: 62 MHz }",
      {
        body,
      },
    );
    assert.deepEqual([...board.clocksHz], [40e6, 26_666_666, 20e6, 13_333_333, 10e6, 149_812]);
    assert.deepEqual(board.log, ["0"], "nothing is left on the heap");
  },
);

Deno.test(
  "the I2C clock stays below a spec's that does not divide the crystal",
  NEEDS_GCC,
  async () => {
    const { board } = await runFirstProgram(CHIP, "extends: amc0802b-i2c\nbus: { clock: 400 kHz }");
    assert.deepEqual([...board.clocksHz], [393_940]);
  },
);

Deno.test("a bus with no DMA takes a long write in pieces", NEEDS_GCC, async () => {
  const { glass } = await runFirstProgram(CHIP, TFT, {
    edits: [["SPI_DMA_CH_AUTO", "SPI_DMA_DISABLED"]],
    body: "lcd_fill_rect(&display, 0, 0, 80, 10, 0x1234);",
  });
  assert.equal(markedPixels(glass).filter(([, , color]) => color === 0x1234).length, 800);
});

Deno.test("pieces from flash arrive in order, and need no heap", NEEDS_GCC, async () => {
  const pixels = Array.from({ length: 80 * 60 }, (_, at) => at + 1);
  const body = `static const uint8_t image[] = {${pixels.flatMap((x) => [x >> 8, x & 255])}};
    idf_heap_is_full = true;
    lcd_fill_rect(&display, 0, 0, 80, 60, 0);
    lcd_send_command(&display, 0x2C, NULL, 0);
    lcd_port_spi_write(&port, true, image, sizeof image);`;
  const { glass } = await runFirstProgram(CHIP, TFT, { body });
  assert.deepEqual(markedPixels(glass).map(([, , color]) => color), pixels);
});

for (const [owner, edits] of Object.entries({ "a shared": [SHARED], "a wrongly owned": [] })) {
  Deno.test(`a device that holds ${owner} SPI bus gives a status`, NEEDS_GCC, async () => {
    const body = `${OTHER_DEVICE}
      spi_device_acquire_bus(card, portMAX_DELAY);
      board_log("%d", lcd_send_command(&display, 0x13, NULL, 0)); ${LOG_ERROR}
      board_log("%d", lcd_esp_idf_close(&port));
      spi_device_polling_transmit(card, &(spi_transaction_t){.length = 8, .tx_buffer = "x"});
      spi_device_release_bus(card);
      board_log("%d", lcd_draw_pixel(&display, 2, 2, 2));`;
    const spec = "extends: st7789-135x240\nbus: { mode: 3 }";
    const { glass, board } = await runFirstProgram(CHIP, spec, { edits, body });
    assert.deepEqual(board.log, ["2", "another device has held the bus for too long", "2", "0"]);
    assert.deepEqual(markedPixels(glass), [[2, 2, 2]]);
  });
}

Deno.test("an I2C bus with a queue works too", NEEDS_GCC, async () => {
  const edits = [[".i2c_port", ".trans_queue_depth = 4, $&"]];
  const { glass } = await runFirstProgram(CHIP, "hd44780-16x2-pcf8574", { edits });
  assert.equal(rowsOf(glass)[0], "Hello");
});

Deno.test("each wrong wiring is a status that names its field", NEEDS_GCC, async () => {
  const changes = {
    "other.rs = 6": "1 rs: the flash",
    "other.cs = 11": "1 cs: the flash",
    "other.reset = 34": "1 reset: this chip has no such pin",
    "other.rs = 24": "1 rs: this chip has no such pin",
    "other.rs = 68": "1 rs: this chip has no such pin",
    "other.rs = -2": "1 rs: this chip has no such pin",
    "other.reset = other.cs": "1 reset: another signal",
    "other.host = SPI3_HOST": "1 host: it is not set up",
    "other.clock_hz = 20": "1 clock_hz: it is in Hz",
    "idf_heap_is_full = true": "2 host: it has no room or no memory",
  };
  const tries = Object.keys(changes).map((change) =>
    `{ lcd_esp_idf_wiring_t other = wiring; ${change};
       const int result = lcd_esp_idf_open(&port, &other);
       board_log("%d %s: %s", result, lcd_esp_idf_error_field(&port), lcd_esp_idf_error(&port)); }`
  );
  const { board } = await runFirstProgram("ESP32", TFT, {
    edits: [
      [/\.reset = \d+/, ".reset = 17"],
      ["lcd_status_t status", `${tries.join("")} if (idf_allocations == 0) return; $&`],
    ],
  });
  const starts = Object.values(changes);
  assert.deepEqual(board.log.map((line, at) => line.slice(0, starts[at]?.length)), starts);
  assert.equal(board.pinChanges, 0);
});

const BOARDS = {
  "lilygo-t-deck": { chip: CHIP, high: ["10", "39", "9"], text: /sclk_io_num = 40[^]*cs = 12/ },
  "lilygo-t-display-s3": { chip: CHIP, high: ["15", "9"], text: /wr = 8[^]*39, 40, 41, 42/ },
  "m5stickc-plus2": { chip: "ESP32", high: ["4"], text: /mosi_io_num = 15[^]*reset = 12/ },
};

for (const [spec, { chip, high, text }] of Object.entries(BOARDS)) {
  Deno.test(`the first program runs unchanged on the board ${spec}`, NEEDS_GCC, async () => {
    assert.match(readmeProgram(await filesFor(chip, spec)), text);
    const { glass, board } = await runFirstProgram(chip, spec);
    assert.ok(glass.on && glass.backlight && markedPixels(glass).length > 50);
    assert.deepEqual([board.log, high.filter((pin) => !board.level(pin))], [[], []]);
  });
}

Deno.test("another port's README points to this one for an ESP32 board", async () => {
  const readme = contentOf(await filesFor("STM32F1", "m5stickc-plus2"), "README.md");
  assert.match(readme, /Those for MicroPython, Arduino and ESP-IDF are\./);
});
