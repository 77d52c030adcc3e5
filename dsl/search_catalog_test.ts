import assert from "node:assert/strict";
import { catalogFiles } from "../testing/specs/catalog.ts";
import { sourceOf, valueOf } from "../testing/specs/specs.ts";
import { diagnosticsOf } from "./diagnostic.ts";
import { listCatalog } from "./list_catalog.ts";
import { loadModule } from "./load_module.ts";
import { searchCatalog } from "./search_catalog.ts";

const ENTRIES = valueOf(listCatalog(catalogFiles()));
const find = (query) => searchCatalog(ENTRIES, query).matches;
const idsOf = (query) => find(query).map(({ id }) => id);
const distinct = (query, key) => [...new Set(find(query).map((entry) => entry[key]))];

function helpFor(spec) {
  const { reference, files } = sourceOf(spec);
  return diagnosticsOf(loadModule(reference, files)).find(({ code }) => code === "unknown-id").help;
}

Deno.test("a size finds its modules, however a listing spells it", () => {
  for (const query of ["1602", "LCD1602", "1602 LCD", "16x2", "16 × 2", "2x16", "16*2"]) {
    assert.deepEqual(distinct(query, "size"), ["16x2"], query);
    assert.ok(idsOf(query).includes("hd44780-16x2-pcf8574"), query);
  }
  assert.deepEqual(distinct("12864", "size"), ["128x64"]);
  assert.deepEqual(distinct("16x1", "size"), ["16x1"]);
  assert.ok(idsOf("320x240").includes("ili9341-240x320"));
});

Deno.test("a diagonal is matched whole, and with the kind of display", () => {
  for (const query of ["0.96 oled", '0.96" OLED', "0.96inch OLED", ".96 oled", "0,96 oled"]) {
    assert.equal(idsOf(query)[0], "ssd1306-128x64-i2c", query);
    assert.ok(find(query).every(({ description }) => description.includes("OLED")), query);
    assert.ok(!idsOf(query).includes("sh1106-128x64-i2c"), query);
  }
  assert.ok(!idsOf("0.96 lcd").includes("ssd1306-128x64-i2c"));
  assert.deepEqual(idsOf("0.9 oled"), []);
});

Deno.test("a chip is found by its variants and by compatible chips, and its heirs are not", () => {
  for (const query of ["KS0066", "ks0066u", "SPLC780D", "splc780", "ST7066U", "HD44780U"]) {
    assert.deepEqual(distinct(query, "controller"), ["hd44780"], query);
  }
  for (const query of ["ST7789", "st7789v", "ST7789V3", "7789"]) {
    assert.deepEqual(distinct(query, "controller"), ["st7789"], query);
  }
  assert.ok(idsOf("ssd1306").includes("ssd1306-128x32-spi"));
  assert.ok(!idsOf("ssd1306").includes("sh1106-128x64-i2c"));
});

Deno.test("products and boards are found by name", () => {
  assert.deepEqual(idsOf("nokia 5110"), ["pcd8544-84x48"]);
  assert.ok(idsOf("ESP32-S3").includes("m5stack-cardputer"));
  assert.ok(idsOf("CYD").includes("esp32-2432s028"));
  assert.ok(idsOf("cheap yellow").length > 0);
  assert.deepEqual(idsOf("cheap yellow").filter((id) => !id.startsWith("esp32-2432s028")), []);
});

const TITLES = {
  "hd44780-16x2-pcf8574": [
    "2pcs HD44780 I2C1602 LCD with IIC TWI SPI Serial Adapter, Blue Backlight",
    "16x2 I2C LCD PCF8574T 0x27",
  ],
  "hd44780-20x4-pcf8574": ["LCD2004+I2C 20x4 2004A Blue/Green Character LCD /w Adapter"],
  "hd44780-16x2": ["LCD Keypad Shield 1602 for Arduino"],
  "ssd1306-128x64-i2c": [
    '5PCS 0.96" OLED 4Pin yellow blue 3.3V 5V',
    "0.96 OLED I2C SSD1306 128x64 for ESP32",
    "0.96 OLED LCD I2C 128x64 Arduino ESP32 STM32",
  ],
  "sh1106-128x64-i2c": ['1.3" OLED 128X64 I2C 4 pin white'],
  "ssd1327-128x128-i2c": ["1.5inch OLED 128x128 16 Gray Scale SPI/I2C"],
  "ili9341-240x320": ['2.8" TFT Touch Screen 240x320 SPI ILI9341 XPT2046 with SD card slot'],
  "st7735-128x160": ["1.8 inch TFT LCD SPI 51 drivers 4 IO Resolution 128*160"],
  "st7789-240x240": ["1.54 inch TFT 240(RGB)x240 65K Full Color OLED"],
  "st7789-240x320": ["Waveshare 2inch LCD Module 240x320 IPS"],
  "pcd8544-84x48": ["Nokia 5110 LCD 1.6 inch, blue backlight"],
  "lilygo-t-display": ["TTGO T-Display ESP32 WiFi Bluetooth 1.14 Inch ST7789V"],
  "heltec-wifi-lora-32-v3": ["Heltec WiFi LoRa 32 V3 SX1262 868MHz 0.96 OLED"],
  "esp32-2432s028": ['ESP32 LVGL WIFI Development Board 2.8" 240*320 Smart Display Screen'],
};

Deno.test("a pasted title gives a short list, with its display first", () => {
  for (const [id, titles] of Object.entries(TITLES)) {
    for (const title of titles) {
      assert.equal(idsOf(title)[0], id, title);
      assert.ok(idsOf(title).length <= 8, title);
    }
  }
});

Deno.test("a backpack with two buses is listed under the one that its module uses", () => {
  assert.ok(!distinct("1602 i2c", "bus").includes("74hc595"));
  assert.ok(!distinct("1602 spi", "bus").includes("mcp23008"));
});

Deno.test("the closest are told from a match, and have no other controller or size", () => {
  const title = "0.96 Inch SSD1306 IIC 128X64 Turquoise OLED Display Module for Arduino";
  const { matches, ignored } = searchCatalog(ENTRIES, title);
  assert.equal(matches[0].id, "ssd1306-128x64-i2c");
  assert.deepEqual(ignored, ["turquoise"]);
  for (
    const query of [
      "ssd9999 oled",
      "ILI9481 3.5 inch TFT 320x480",
      "oled 240x536",
      "turquoise",
      "constructor",
      "液晶",
    ]
  ) {
    assert.deepEqual(idsOf(query), [], query);
  }
  assert.equal(find("").length, ENTRIES.length);
});

Deno.test("the help for an unknown id names what goes by that name", () => {
  assert.match(helpFor("nokia-5110"), /^did you mean `pcd8544-84x48`\?/);
  assert.match(helpFor("1602"), /^these go by that name: hd44780-16x2, hd44780-16x2-pcf8574, /);
  assert.match(helpFor("hd44780-16x2-i2c"), /^these go by that name: hd44780-16x2-pcf8574, /);
  assert.match(helpFor("extends: 0.96 oled"), /ssd1306-128x64-i2c, ssd1306-128x64-spi/);
  assert.match(helpFor("extends: hd44780-16x2\ncontroller: KS0066"), /^did you mean `hd44780`\?/);
  assert.match(helpFor("st7789-240x32o"), /^did you mean `st7789-240x320`\?/);
  for (const id of ["turquoise", "display"]) assert.match(helpFor(id), /^`lcdgen list WORD/);
});
