/** Displays that are built into a board: the spec's key, and the first programs that follow. */
import assert from "node:assert/strict";
import { micropythonFiles } from "../targets/micropython/micropython_files.ts";
import { runOnCore } from "./arduino/run_on_core.ts";
import { libraryOf } from "./avr/run_sketch.ts";
import { contentOf } from "./drivers/generated_files.ts";
import { hasTool } from "./host/tools.ts";
import { problemsOf } from "./specs/plans.ts";
import { planOf } from "./specs/specs.ts";

const board = (keys) => `board: { name: Acme, ${keys} }`;
const SPI = "pins: { SCK: 18, MOSI: 19, CS: 5, DC: 16, RST: 23, /BL: 4 }";
const TFT = `extends: st7735-80x160
${board(`mcu: esp32, ${SPI}, power: { pin: 15, wait: 20 ms }, deselect: [13], rotation: 1`)}`;
const oled = (mcu, pins) =>
  `extends: ssd1306-128x32-i2c
${board(`mcu: ${mcu}, pins: { ${pins} }, power: { pin: 21, active: low }`)}`;

const programOf = (spec) => contentOf(micropythonFiles(planOf(spec, "lcd")), "main.py");
const sketchOf = (spec) => contentOf(libraryOf(spec), "examples/Hello/Hello.ino");

function assertInOrder(text, ...parts) {
  const places = parts.map((part) => text.indexOf(part));
  assert.ok(places.every((at, index) => at > (places[index - 1] ?? -1)), text);
}

Deno.test("a MicroPython program switches the power on, and then uses the board's pins", () => {
  assertInOrder(
    programOf(TFT),
    "Pin(15).init(Pin.OUT, value=1)",
    "Pin(13).init(Pin.OUT, value=1)",
    "sleep_ms(20)",
    "SPI(1, sck=Pin(18), mosi=Pin(19), miso=None)",
    "cs=Pin(5), rs=Pin(16), reset=Pin(23), backlight=Pin(4)",
    "display.init()\ndisplay.set_rotation(1)",
  );
  const program = programOf(oled("rp2040", "SDA: 6, SCL: 7"));
  assertInOrder(program, "Pin(21).init(Pin.OUT, value=0)", "I2C(1, scl=Pin(7), sda=Pin(6), ");
  assertInOrder(
    programOf("lilygo-t-display-s3"),
    "(39, 40, 41, 42, 45, 46, 47, 48)",
    "rd=Pin(9)",
  );
  assertInOrder(programOf("seeed-wio-terminal"), 'SPI(7, sck=Pin("PB20"), mosi=Pin("PB19"), ');
});

Deno.test("a sketch names the bus as each core does", () => {
  const pico = sketchOf(oled("rp2040", "SDA: 6, SCL: 7"));
  assertInOrder(pico, "(Wire1, 0x3C)", "Wire1.setSDA(6)", "Wire1.setSCL(7)", "Wire1.beginTrans");
  assertInOrder(sketchOf(oled("esp32c3", "SDA: 5, SCL: 6")), "/* SDA */ 5, /* SCL */ 6");
  assertInOrder(sketchOf("lilygo-t-display-s3"), "digitalWrite(9, HIGH)", "display.begin()");
  assertInOrder(sketchOf("seeed-wio-terminal"), "LCD_SS_PIN", "LCD_DC", "LCD_SPI)");
});

Deno.test(
  "the first sketch shows its greeting on the board's pins",
  { ignore: !hasTool("g++") },
  async () => {
    const pins = { CS: "5", RS: "16", RESET: "23", BACKLIGHT: "4" };
    const run = await runOnCore("esp32", TFT, sketchOf(TFT), { pins });
    assert.deepEqual(run.board.busPins, [18, -1, 19]);
    assert.deepEqual(["15", "13", "4"].map((pin) => run.board.level(pin)), [true, true, false]);
    assert.ok(run.glass.on && run.glass.backlight && run.glass.pixels.some((pixel) => pixel !== 0));
  },
);

Deno.test("on round glass, the first programs write inside the circle", () => {
  assertInOrder(programOf("gc9a01-240x240"), 'draw_text(36, 36, "Hello"');
  assertInOrder(sketchOf("gc9a01-240x240"), "setCursor(36, 36)", "setCursor(36, 36 + LCD_FONT");
});

Deno.test("the first programs write clear of rounded corners", () => {
  assertInOrder(programOf("st7789-240x280"), 'draw_text(13, 13, "Hello"');
  assertInOrder(sketchOf("waveshare-esp32-c6-lcd-1.47"), "setCursor(7, 7)");
  assert.equal(planOf("extends: st7735-80x160\ngeometry: { corner_radius: 999 }").inset, 12);
});

Deno.test("a board's wiring table has its pins, and no inherited one", () => {
  const pins = planOf(TFT).wiring.map(({ pin }) => pin.replace("GPIO ", ""));
  assert.deepEqual(pins, ["18", "19", "5", "16", "23", "4", "15", "13"]);
  assert.equal(planOf("extends: lilygo-t-display\nboard: null").wiring[0].label, "GND");
});

Deno.test("pins that cannot work are refused where they stand", () => {
  for (
    const keys of [
      board("mcu: esp32, pins: { SCK: 18, MOSI: 19, CS: 5 }"),
      board("mcu: esp32, pins: { SCK: 18, MOSI: 19, CS: 5, DC: 36 }"),
      board("mcu: esp32, pins: { SCK: 18, MOSI: 19, CS: 5, DC: PB20 }"),
      board(`mcu: esp32s3, ${SPI}`),
      board(`mcu: esp32, ${SPI}, power: { pin: 5 }`),
      board(`mcu: esp32, ${SPI}, unit: 2`),
      board("mcu: rp2040, pins: { SCK: 18, MOSI: 11, CS: 5, DC: 16 }"),
      board("mcu: samd51, pins: { SCK: PB20, MOSI: PB19, CS: PB21, DC: PC6 }"),
      `${
        board("mcu: esp32, pins: { SCK: 1, MOSI: 2, CS: 3, DC: 4 }")
      }\nfeatures: { backlight: on }`,
      `pinout: { 1: GND }\n${board(`mcu: esp32, ${SPI}`)}`,
    ]
  ) assert.deepEqual(problemsOf("st7735-80x160", keys), ["board-wiring test.yaml:4"], keys);
});

Deno.test("a board is not turned where its first program could not do that", () => {
  const turned = "board: { rotation: 1 }";
  assert.deepEqual(problemsOf("heltec-wifi-lora-32-v3", turned), []);
  assert.deepEqual(
    problemsOf("heltec-wifi-lora-32-v3", `${turned}\nfeatures: { frame_buffer: false }`),
    ["board-wiring test.yaml:4"],
  );
});
