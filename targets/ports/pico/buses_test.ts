/** What the Pico port does on each bus when it is shared, when clocks change, and when things fail. */
import assert from "node:assert/strict";
import { NEEDS_ARM_GCC, runOnPico } from "../../../testing/pico/run_on_pico.ts";
import { markedPixels, pixelAt, rowsOf } from "../../../testing/simulation/glass.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";

const test = (name, run) => Deno.test(`Pico: ${name}`, NEEDS_ARM_GCC, run);

const [OK, RANGE, BUS, TIMEOUT] = [0, 1, 2, 3];
const CFAH = "extends: cfah1602b-tmc-jp\n";
const BUSY_FLAG = `${CFAH}bus: { busy_flag: true }`;
const BACKPACK = "extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }";
const SMALL = "datasheet: none\ngeometry: { width: 32, height: 16 }\n";
const TFT = `extends: st7735-80x160\n${SMALL}`;
const MODE_3 = `extends: st7789-135x240\n${SMALL}bus: { mode: 3 }\n`;
const COG = "extends: cog-t180mlh-02\n";

/** C that marks whether the port's error has a text, and concerns a field. */
const errorIs = (text, field = "") =>
  `MARK(__builtin_strstr(lcd_pico_error(&lcd_port), "${text}") != NULL &&
        __builtin_strcmp(lcd_pico_error_field(&lcd_port), "${field}") == 0);`;

/** C that draws 40 pixels whose two bytes differ, and then those pixels. */
const drawRamp = (name, y = 0) =>
  `{ uint16_t ramp[40];
     for (int at = 0; at < 40; at++) ramp[at] = (uint16_t)(0xA100 + at);
     MARK(${name}_blit(&${name}, 0, ${y}, 20, 2, ramp)); }`;
const ramp = (y = 0) =>
  Array.from({ length: 40 }, (_, at) => [at % 20, y + Math.floor(at / 20), 0xa100 + at]);

const BAD_PINS = {
  "amc0802b-i2c": { "sda = 30": "sda", "sda = 3": "sda", "scl = 7": "scl", "scl = 4": "scl" },
  [`${TFT}features: { backlight: true }`]: {
    "sck = 17": "sck",
    "mosi = 11": "mosi",
    "rs = LCD_PICO_NO_PIN": "rs",
    "reset = 18": "reset",
    "backlight = 255": "backlight",
  },
  [BUSY_FLAG]: { "data[3] = 2": "data[3]", "rw = 32": "rw" },
  [COG]: { "data[15] = 40": "data[15]" },
};

for (const [spec, changes] of Object.entries(BAD_PINS)) {
  test(`a bad pin is a status, and moves no pin: ${Object.keys(changes)}`, () => {
    const tries = Object.entries(changes).map(([change, field]) =>
      `lcd_wiring = good; lcd_wiring.${change}; MARK(OPEN(lcd)); ${errorIs("", field)}`
    );
    let moves = 0;
    const { marks } = runOnPico(
      [{ spec, simulator: null }],
      `const lcd_pico_wiring_t good = lcd_wiring; MARK(9); ${
        tries.join("")
      } lcd_init(&lcd, &lcd_port);`,
      { onMark: ({ chip }, mark) => mark === 9 && chip.onPins(() => moves++) },
    );
    assert.deepEqual([marks.slice(1), moves], [tries.flatMap(() => [RANGE, 1]), 0]);
  });
}

test("a wait is never short, wherever in a tick it starts", () => {
  const times = [];
  runOnPico(
    [{ spec: "cfah1602b-tmc-jp" }],
    `for (uint32_t cycles = 0; cycles < 125; cycles += 10) {
         busy_wait_at_least_cycles(cycles); MARK(0); lcd_port_delay_us(&lcd_port, 2); MARK(1);
     }`,
    { onMark: ({ chip }, mark) => mark !== undefined && times.push(chip.nowNs) },
  );
  const waits = times.flatMap((ns, at) => at % 2 === 1 ? [ns - times[at - 1]] : []);
  assert.ok(waits.length === 13 && Math.min(...waits) >= 2000, String(waits));
});

test("a missing display is a status on I2C, and with the busy flag", () => {
  const displays = [{ spec: "ssd1306-128x32-i2c" }, {
    spec: BUSY_FLAG,
    name: "text",
    pins: { data: [6, 7, 8, 9] },
  }];
  const body = `MARK(START(lcd)); ${errorIs("nothing answers")} MARK(START(text));`;
  const { marks } = runOnPico(displays.map((display) => ({ ...display, simulator: null })), body);
  assert.deepEqual(marks, [BUS, 1, TIMEOUT]);
});

const I2C_FAULTS = {
  "a held clock": ["holdsClock", true, false, "stuck"],
  "a shorted SDA": ["holdsDataFor", Infinity, 0, "stuck"],
  "a refused byte": ["refusesBytes", true, false, "refused"],
};

for (const [fault, [key, bad, good, text]] of Object.entries(I2C_FAULTS)) {
  test(`${fault} is a status, and the display works again after it`, () => {
    const body = `START(lcd); MARK(10); MARK(lcd_print(&lcd, "a")); ${errorIs(text)}
      MARK(11); lcd_clear(&lcd); MARK(lcd_print(&lcd, "back"));`;
    const onMark = ({ i2c }, mark) => mark >= 10 && (i2c[key] = mark === 10 ? bad : good);
    const { marks, glasses } = runOnPico([{ spec: "amc0802b-i2c" }], body, { onMark });
    assert.deepEqual([marks, rowsOf(glasses[0])[0]], [[10, BUS, 1, 11, OK], "back"]);
  });
}

test("a device that was cut off within a byte is freed, and a stuck bus ends a scan", () => {
  const body = `uint8_t found[LCD_PICO_SCAN_SIZE];
    MARK(START(lcd)); MARK(lcd_pico_scan(&lcd_port, found)); MARK(found[0]);
    MARK(lcd_pico_scan(&lcd_port, found)); ${errorIs("stuck")}`;
  const onMark = ({ i2c }, mark) => {
    if (mark === undefined) i2c.holdsDataFor = 8;
    if (mark === 0x27) i2c.holdsClock = true;
  };
  assert.deepEqual(runOnPico([{ spec: BACKPACK }], body, { onMark }).marks, [OK, 1, 0x27, 0, 1]);
});

test("I2C takes the slowest clock of all, and two displays work at their own addresses", () => {
  const fast = "extends: amc0802b-i2c\nbus: { clock: 399 kHz }";
  const pins = { sda: 26, scl: 27 };
  const simulator = simulatorOf("extends: hd44780-16x2-pcf8574\nbus: { address: 0x3F }");
  const clocks = [];
  const { glasses } = runOnPico(
    [{ spec: fast, pins }, { spec: BACKPACK, name: "pack", pins, simulator }],
    `const pack_options_t options = {.address = 0x3F};
     START(lcd); MARK(0);
     OPEN(pack); pack_init_with(&pack, &pack_port, &options); lcd_print(&lcd, "1"); MARK(0);
     i2c_init(i2c1, 1000000); pack_print(&pack, "2"); MARK(0);
     set_sys_clock_khz(250000, true); pack_print(&pack, "3"); MARK(0);
     i2c_init(i2c1, 10000); lcd_print(&lcd, "4"); MARK(0);`,
    { onMark: ({ i2c }, mark) => mark === 0 && clocks.push(Math.round(i2c.clockHz)) },
  );
  assert.deepEqual(clocks, [398089, 100000, 100000, 100000, 10000]);
  assert.deepEqual(glasses.map((glass) => rowsOf(glass)[0]), ["14", "23"]);
});

test("a clock that a unit cannot make is a status", () => {
  const slow = (id) => `extends: ${id}\nbus: { clock: 1 kHz }`;
  const displays = [{ spec: slow("amc0802b-i2c") }, {
    spec: slow("mc20805a6w-bnmlws"),
    name: "two",
  }];
  const body = "MARK(OPEN(lcd)); MARK(OPEN(two)); MARK(two_init(&two, &two_port));";
  assert.deepEqual(runOnPico(displays, body).marks, [RANGE, RANGE, BUS]);
});

test("displays in two modes share SPI and a reset pin, and leave the unit as they found it", () => {
  const displays = [{ spec: TFT }, { spec: MODE_3, name: "two", pins: { cs: 17 } }];
  const { marks, glasses, board } = runOnPico(
    displays,
    `spi_init(spi0, 62500000); spi_set_format(spi0, 8, SPI_CPOL_0, SPI_CPHA_1, SPI_MSB_FIRST);
     const spi_hw_t *unit = spi_get_hw(spi0);
     const uint32_t format = unit->cr0, prescale = unit->cpsr;
     OPEN(lcd); OPEN(two); lcd_pulse_reset(&lcd, &lcd_port);
     lcd_init_with(&lcd, &lcd_port, &(lcd_options_t){.shares_reset = true});
     two_init_with(&two, &two_port, &(two_options_t){.shares_reset = true});
     ${drawRamp("two", 3)} ${drawRamp("lcd")}
     MARK(unit->cr0 == format && unit->cpsr == prescale);`,
  );
  assert.deepEqual([marks, glasses.map(markedPixels)], [[OK, OK, 1], [ramp(), ramp(3)]]);
  assert.ok(!board.spi.hasLeftovers);
});

for (
  const [name, display] of Object.entries({
    "with CS": { spec: TFT, pins: { sck: 10, mosi: 15 } },
    "in mode 3 with no CS": { spec: MODE_3, pins: { cs: undefined } },
  })
) {
  test(`SPI ${name} keeps its clock and its picture, whatever the program does to the unit`, () => {
    const unit = display.pins.sck ? "spi1" : "spi0";
    const clocks = [];
    const { marks, glasses, board } = runOnPico(
      [display],
      `START(lcd); ${drawRamp("lcd")}
       set_sys_clock_khz(200000, true); ${drawRamp("lcd", 2)}
       lcd_pico_close(&lcd_port); OPEN(lcd); lcd_resume(&lcd, &lcd_port); ${drawRamp("lcd", 4)}
       gpio_set_function(lcd_wiring.sck, GPIO_FUNC_NULL); spi_deinit(${unit}); ${
        drawRamp("lcd", 6)
      }`,
      {
        onMark: ({ spi }, mark) => mark === OK && clocks.push(Math.round(spi.clockHz / 1e4) / 100),
      },
    );
    assert.deepEqual([marks, markedPixels(glasses[0])], [
      [OK, OK, OK, OK],
      [0, 2, 4, 6].flatMap((y) => ramp(y)),
    ]);
    assert.deepEqual(
      clocks,
      display.pins.sck ? [12.5, 14.29, 14.29, 14.29] : [31.25, 33.33, 33.33, 33.33],
    );
    assert.ok(!board.spi.hasLeftovers);
  });
}

test("SPI gives its DMA channel back, works with none, and takes bytes at an odd address", () => {
  const { marks, glasses } = runOnPico(
    [{ spec: TFT }],
    `static union { uint16_t word; uint8_t bytes[41]; } odd;
     for (int at = 0; at < 20; at++) odd.bytes[1 + 2 * at] = 0xA1, odd.bytes[2 + 2 * at] = (uint8_t)at;
     START(lcd); lcd_fill_rect(&lcd, 0, 9, 20, 1, 0); lcd_send_command(&lcd, 0x2C, NULL, 0);
     lcd_port_spi_write(&lcd_port, true, odd.bytes + 1, 40);
     lcd_pico_close(&lcd_port); lcd_pico_close(&lcd_port);
     int channels = 0;
     while (dma_claim_unused_channel(false) >= 0) channels++;
     MARK(channels); OPEN(lcd); ${drawRamp("lcd")}`,
  );
  assert.deepEqual([marks, markedPixels(glasses[0])], [[12, OK], [
    ...ramp(),
    ...ramp(9).slice(0, 20),
  ]]);
});

test("DMA that stalls is a status, and the next call works", () => {
  const { marks, glasses } = runOnPico(
    [{ spec: TFT }],
    `START(lcd); spi_get_hw(spi0)->dmacr = 0; MARK(lcd_fill(&lcd, 1)); ${errorIs("stalled")}
     ${drawRamp("lcd")}`,
  );
  assert.deepEqual([marks, markedPixels(glasses[0])], [[BUS, 1, OK], ramp()]);
});

test("a display that stayed on is taken over with no pulse, and its backlight stays on", () => {
  const levels = [];
  const spec = `${TFT}features: { backlight: true }`;
  const { glasses } = runOnPico(
    [{ spec }],
    `START(lcd); ${drawRamp("lcd")} lcd_pico_close(&lcd_port);
     lcd_wiring.starts_lit = true; OPEN(lcd); lcd_resume(&lcd, &lcd_port);`,
    {
      onMark: ({ chip }, mark) =>
        mark === OK && chip.onPins(() => levels.push(chip.level("22"), chip.level("26"))),
    },
  );
  assert.deepEqual([new Set(levels), markedPixels(glasses[0])], [new Set([true]), ramp()]);
});

for (const [name, spec] of Object.entries({ "the busy flag": BUSY_FLAG, "a backpack": BACKPACK })) {
  test(`a cell is read back with ${name}`, () => {
    const { marks, glasses } = runOnPico(
      [{ spec, simulator: simulatorOf(spec, { start: "half-byte" }) }],
      `uint8_t code = 0; START(lcd); lcd_print(&lcd, "xZ"); MARK(lcd_read(&lcd, 1, 0, &code, 1));
       MARK(code); lcd_print(&lcd, "!");`,
    );
    assert.deepEqual([marks, rowsOf(glasses[0])[0]], [[OK, 0x5a], "xZ!"]);
  });
}

test("two character displays share every pin but E, at a fast system clock", () => {
  const { glasses } = runOnPico(
    [{ spec: "cfah1602b-tmc-jp" }, { spec: "hd44780-20x4", name: "two", pins: { e: 15 } }],
    `set_sys_clock_khz(250000, true); OPEN(two); START(lcd); two_init(&two, &two_port);
     lcd_print(&lcd, "one"); two_print(&two, "two"); lcd_print(&lcd, "!");`,
  );
  assert.deepEqual(glasses.map((glass) => rowsOf(glass)[0]), ["one!", "two"]);
});

const SCATTERED = [3, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 28, 27, 0];
for (
  const [name, flags] of Object.entries({ "an RP2040's": [], "an RP2350's": ["-DPICO_RP2040=0"] })
) {
  test(`${name} 8080 code reads and writes on scattered pins, and follows the system clock`, () => {
    const { marks, glasses } = runOnPico(
      [{
        spec: `${COG}${SMALL}features: { reads: true, fast_write: true }`,
        pins: { data: SCATTERED },
      }],
      `uint16_t color = 0; START(lcd);
       for (uint32_t mhz = 36; mhz <= 300; mhz += 24) {
           set_sys_clock_khz(1000 * mhz, true);
           lcd_fill_rect(&lcd, 0, 8, 8, 2, 0x1234); lcd_fill_rect(&lcd, 1, 8, 5, 1, (uint16_t)(0xA000 + mhz));
           lcd_read_pixel(&lcd, 3, 8, &color);
       }
       MARK(color); ${drawRamp("lcd")}`,
      { flags },
    );
    assert.deepEqual([marks, pixelAt(glasses[0], 7, 9)], [[0xa000 + 300, OK], 0x1234]);
    assert.deepEqual(markedPixels(glasses[0]).slice(0, 40), ramp());
  });
}
