/** What the ESP-IDF and the STM32 port both do. Each has its own traps in its own folder. */
import assert from "node:assert/strict";
import { readmeProgram } from "../../../testing/drivers/generated_files.ts";
import { filesFor, NEEDS_GCC, runFirstProgram, runOnSdk } from "../../../testing/sdk/run_on_sdk.ts";
import { CHIPS } from "../../../testing/sdk/stand_ins.ts";
import { markedPixels, pixelAt, rowsOf } from "../../../testing/simulation/glass.ts";
import { planOf } from "../../../testing/specs/specs.ts";

const SMALL_GLASS = "datasheet: none\ngeometry: { width: 48, height: 32 }";
const CFAH = "extends: cfah1602b-tmc-jp\n";
const BUSY_FLAG = `${CFAH}bus: { busy_flag: true }`;
const BACKPACK = "extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }";

/** For each SDK: the chips that take turns, a pin that no example has, and the value for none. */
const SDKS = {
  "ESP-IDF": { chips: ["ESP32-S3"], spare: "47", none: "LCD_ESP_IDF_NO_PIN" },
  "STM32": {
    chips: ["STM32F1", "STM32G0", "STM32U5"],
    spare: "{GPIOB, GPIO_PIN_7}",
    none: "{NULL, 0}",
  },
};

for (const [sdk, { chips, spare, none }] of Object.entries(SDKS)) {
  const open = `lcd_${CHIPS[chips[0]].stem}`;
  const logError = `board_log("%s: %s", ${open}_error_field(&port), ${open}_error(&port));`;
  let turn = 0;
  const test = (name, run) => {
    const chip = chips[turn++ % chips.length];
    Deno.test(`${sdk}: ${name}`, NEEDS_GCC, () => run(chip));
  };

  for (
    const spec of [
      "cfah1602b-tmc-jp",
      "hd44780-40x4",
      "amc0802b-i2c",
      "mc20805a6w-bnmlws",
      "hd44780-16x2-74hc595",
      "grove-lcd-rgb-v5",
    ]
  ) {
    test(`the first program greets on ${spec}`, async (chip) => {
      const { glass, board } = await runFirstProgram(chip, spec);
      assert.deepEqual([rowsOf(glass)[0], board.log, glass.backlight], ["Hello", [], true]);
    });
  }

  for (
    const spec of [
      "ssd1306-128x32-i2c",
      "pcd8544-84x48",
      "st7735-80x160",
      "ssd1306-128x64-spi3",
      "ssd1322-256x64-spi",
      "ssd1331-96x64",
      "ssd1351-128x96",
      "st7920-128x64",
      "st7920-128x64-printer",
      `extends: ili9488-320x480\n${SMALL_GLASS}`,
      `extends: ili9486-320x480\n${SMALL_GLASS}`,
    ]
  ) {
    test(`the first program greets on ${spec.split("\n")[0]}, within its clock`, async (chip) => {
      const { glass, board } = await runFirstProgram(chip, spec);
      assert.ok(glass.on && glass.backlight && markedPixels(glass).length > 50);
      const limit = planOf(spec).bus.clockHz;
      assert.ok([...board.clocksHz].every((hz) => hz <= limit && hz > limit / 2));
    });
  }

  const reading = {
    "the busy flag": BUSY_FLAG,
    "8 bits": `${CFAH}bus: { width: 8 }\nfeatures: { reads: true, backlight: true }`,
    "a backpack": BACKPACK,
  };
  for (const [name, spec] of Object.entries(reading)) {
    test(`a cell is read back with ${name}`, async (chip) => {
      const body = `uint8_t code = 0; lcd_print(&display, "xZ"); lcd_read(&display, 1, 0, &code, 1);
        lcd_print(&display, "!"); board_log("%c", code);`;
      const { glass, board } = await runFirstProgram(chip, spec, { body, start: "half-byte" });
      assert.deepEqual([rowsOf(glass)[0], board.log, glass.backlight], ["xZ!", ["Z"], true]);
    });
  }

  test("pixels go both ways on an 8080 bus", async (chip) => {
    const spec = "extends: cog-t180mlh-02\nfeatures: { reads: true, fast_write: true }";
    const body = `const uint16_t colors[] = {0xA5C3, 0x5A3C, 0x5A3D}; uint16_t color = 0;
      lcd_blit(&display, 3, 5, 3, 1, colors); lcd_read_pixel(&display, 3, 5, &color);
      lcd_draw_pixel(&display, 6, 5, color);`;
    const { glass } = await runFirstProgram(chip, spec, { body });
    const colors = markedPixels(glass).map(([, , color]) => color);
    assert.deepEqual(colors, [0xA5C3, 0x5A3C, 0x5A3D, 0xA5C3]);
  });

  test("a display with no CS sees no stray clock edge in mode 3", async (chip) => {
    const spec = "extends: st7789-240x240\npinout: { 7: null }";
    assert.ok(!planOf(spec).hasChipSelect);
    const body = "lcd_draw_pixel(&display, 1, 2, 0xF800);";
    const { glass } = await runFirstProgram(chip, spec, { body });
    assert.deepEqual(markedPixels(glass), [[1, 2, 0xF800]]);
  });

  test("one write from flash may be of any length", async () => {
    const chip = chips.at(-1); // the one with the smallest transfers
    const body =
      `static const uint8_t image[80 * 160 * 2 * 3] = {[2 * 80 * 160 * 3 - 2] = 0x12, 0x34};
      lcd_fill_rect(&display, 0, 0, 80, 160, 0xFFFF);
      lcd_send_command(&display, 0x2C, NULL, 0);
      board_log("%d", lcd_port_spi_write(&port, true, image, sizeof image));`;
    const { glass, board } = await runFirstProgram(chip, "st7735-80x160", { body });
    assert.deepEqual([board.log, markedPixels(glass)], [["0"], [[79, 159, 0x1234]]]);
  });

  test("a missing I2C display is a status, and a scan finds where it is", async (chip) => {
    const edits = [[
      "status = lcd_init(&display, &port);",
      `board_log("%d", lcd_init(&display, &port)); ${logError}
       uint8_t found[${open.toUpperCase()}_SCAN_SIZE];
       board_log("%d", (int)${open}_scan(&port, found));
       status = lcd_init_with(&display, &port, &(lcd_options_t){.address = found[0]});`,
    ]];
    const wiredAs = "extends: hd44780-16x2-pcf8574\nbus: { address: 0x3F }";
    const { glass, board } = await runFirstProgram(chip, BACKPACK, { edits, wiredAs });
    assert.match(board.log.join("|"), /^2\|\w+: the display does not answer.*\|1$/);
    assert.equal(rowsOf(glass)[0], "Hello");
  });

  test("a stuck I2C bus is a status, and the display works once it is free", async (chip) => {
    const body = `board_i2c_is_stuck = true;
      const uint64_t start_ns = board_now_ns;
      board_log("%d", lcd_print(&display, "lost"));
      uint8_t found[${open.toUpperCase()}_SCAN_SIZE];
      board_log("%d", (int)${open}_scan(&port, found)); ${logError}
      board_log("%d", board_now_ns - start_ns < 2500000000);
      board_i2c_is_stuck = false;
      lcd_clear(&display); lcd_clear(&display); lcd_print(&display, "OK");`;
    const { glass, board } = await runFirstProgram(chip, "amc0802b-i2c", { body });
    assert.match(board.log.join("|"), /^2\|0\|\w+: the bus is stuck.*\|1$/);
    assert.equal(rowsOf(glass)[0], "OK");
  });

  test("a missing display on the parallel bus times out", async (chip) => {
    const { board } = await runFirstProgram(chip, BUSY_FLAG, { wiredAs: null });
    assert.match(board.log[0], /status 3/);
  });

  test("a port that did not open moves no pin, and the driver returns", async (chip) => {
    const edits = [
      [/\.rs = .*/, `.rs = ${none},`],
      [
        /lcd_status_t status = (.*)/,
        `board_log("opening"); lcd_status_t status = $1 ${logError}
        board_log("%d %d", lcd_init(&display, &port), lcd_init(&display, NULL));`,
      ],
    ];
    const { board } = await runFirstProgram(chip, "st7735-80x160", { edits });
    assert.deepEqual(board.log.slice(1, 3), ["rs: it needs a pin", "2 2"]);
    assert.match(board.log[3], /status 1/);
    assert.equal(board.pinChanges, sdk === "STM32" ? 3 : 0, "only CubeMX has set its outputs");
  });

  test("the backlight is switched, and opens lit for a resume", async (chip) => {
    const spec = "extends: st7735-80x160\nfeatures: { backlight: true }";
    const dark = await runFirstProgram(chip, spec, { body: "lcd_set_backlight(&display, false);" });
    const edits = [[".reset =", ".starts_lit = true, $&"], ["= lcd_init(&display, &port)", "= 9"]];
    const opened = await runFirstProgram(chip, spec, { edits, body: "(void)display;" });
    assert.deepEqual([dark.glass.backlight, opened.glass.backlight], [false, true]);
  });

  test("reset and backlight may be left to the board", async (chip) => {
    const spec = "extends: st7735-80x160\nfeatures: { backlight: true }";
    const edits = [
      [/\.reset = .*/, `.reset = ${none},`],
      [/\.backlight = .*/, `.backlight = ${none},`],
      ["lcd_init(&display, &port)", "lcd_init_with(&display, &port, &options)"],
      ["static lcd_t", "static const lcd_options_t options = {.without_reset = true};\n$&"],
    ];
    const body = `lcd_draw_pixel(&display, 1, 2, 7); ${logError}`;
    const { glass, board } = await runFirstProgram(chip, spec, { edits, body });
    assert.deepEqual([pixelAt(glass, 1, 2), board.log], [7, [": "]]);
  });

  /** Two displays of one spec, of which the second has a pin of its own for `field`. */
  const runTwo = async (chip, spec, field, statements) => {
    const files = await filesFor(chip, spec);
    const first = readmeProgram(files);
    const second = first.replace(new RegExp(`\\.${field} = .*`), `.${field} = ${spare},`);
    const wiring = /const (\w+) wiring = \{[^;]*;/.exec(second)[0].replace(" wiring", " other");
    const program = first.replace("owns_bus = true", "owns_bus = false").replace(
      /lcd_status_t status = [^]*/,
      `${wiring.replace("owns_bus = true", "owns_bus = false")}
       ${open}_t port2; lcd_t display2;
       ${statements} ${sdk === "STM32" ? "return 0;" : "(void)TAG;"} }`,
    );
    const modules = [first, second].map((wiring) => ({ spec, wiring }));
    return await runOnSdk(chip, files, program, modules);
  };

  test("two displays share SPI, RS and reset", async (chip) => {
    const { glasses } = await runTwo(
      chip,
      "st7735-80x160",
      "cs",
      `const lcd_options_t shared = {.shares_reset = true};
       ${open}_open(&port, &wiring); ${open}_open(&port2, &other);
       lcd_pulse_reset(&display, &port);
       lcd_init_with(&display, &port, &shared); lcd_init_with(&display2, &port2, &shared);
       lcd_draw_pixel(&display, 1, 1, 11); lcd_draw_pixel(&display2, 2, 2, 22);`,
    );
    assert.deepEqual(glasses.map(markedPixels), [[[1, 1, 11]], [[2, 2, 22]]]);
  });

  test("a display that is only written shares its data pins with one that is read", async (chip) => {
    const [read, written] = [`${CFAH}features: { reads: true }`, "cfah1602b-tmc-jp"];
    const files = await filesFor(chip, read);
    const first = readmeProgram(files);
    const wiring = /\{\n +\.rs[^;]*;/.exec(first)[0]
      .replace(/\.rw = .*/, "").replace(/\.e = .*/, `.e = ${spare},`);
    const other = open.replace("lcd", "other");
    const program = `#include "${other}.h"\n` + first.replace(
      /lcd_print\(.*/,
      `${other}_t port2; other_t display2; uint8_t flags;
       const ${other}_wiring_t wiring2 = ${wiring}
       lcd_print(&display, "one"); lcd_read_status(&display, &flags);
       ${other}_open(&port2, &wiring2); other_init(&display2, &port2);
       lcd_read_status(&display, &flags); other_print(&display2, "two");`,
    );
    files.push(...await filesFor(chip, written, "other"));
    const modules = [{ spec: read, wiring: first }, { spec: written, wiring }];
    const { glasses } = await runOnSdk(chip, files, program, modules);
    assert.deepEqual(glasses.map((glass) => rowsOf(glass)[0]), ["one", "two"]);
  });

  test("two displays share every parallel pin but E, though one has left them inputs", async (chip) => {
    const { glasses } = await runTwo(
      chip,
      `${CFAH}features: { reads: true }`,
      "e",
      `uint8_t flags;
       ${open}_open(&port, &wiring); lcd_init(&display, &port); lcd_read_status(&display, &flags);
       ${open}_open(&port2, &other); lcd_init(&display2, &port2);
       lcd_print(&display, "one"); lcd_read_status(&display, &flags); lcd_print(&display2, "two");`,
    );
    assert.deepEqual(glasses.map((glass) => rowsOf(glass)[0]), ["one", "two"]);
  });
}
