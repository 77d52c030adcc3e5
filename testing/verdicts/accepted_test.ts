/** Specs of boards that work, with what is then left unchecked. */
import assert from "node:assert/strict";
import { hex } from "../../dsl/figures.ts";
import { planOf } from "../specs/specs.ts";
import { adding, SMALL, verdictOf } from "./verdict_of.ts";

const ST7789 = `extends: st7789-240x320\n${SMALL}\n`;
const ILI9341 = `extends: ili9341-240x320\n${SMALL}\n`;

const BOARDS = {
  "a green-tab ST7735": [
    "extends: st7735-128x160\ngeometry: { column_offset: 2, row_offset: 1, color_order: bgr }",
    ["mounting"],
  ],
  "a colour order and a bit that reverses it, on unknown glass": [
    `extends: st7789-240x320\ndatasheet: none\ngeometry: { width: 32, height: 24, color_order: bgr }\n${
      adding("0xC0", "0x0C")
    }`,
    ["mounting"],
  ],
  "a 5 V ST7032 whose board supplies the panel": [
    "extends: st7032-8x2-spi\nsupply: 5 V\npanel_supply: external",
    ["supply"],
  ],
  "a PCD8544 whose board supplies the panel": ["extends: pcd8544-84x48\npanel_supply: external", [
    "supply",
  ]],
  "an OLED upside down": [
    "extends: ssd1306-128x32-spi\ngeometry: { mirror_x: off, mirror_y: off }",
    ["mounting"],
  ],
  "an inverted OLED": ["extends: sh1106-128x64-spi\ngeometry: { inverted: on, column_offset: 0 }", [
    "mounting",
  ]],
  "other COM wiring, by name": [
    "extends: ssd1306-128x32-spi\namend: [{ change: common_pins, to: { common_pins: { wiring: alternative } } }]",
    ["mounting"],
  ],
  "other COM wiring, as a raw command": [`extends: ssd1306-128x32-spi\n${adding("0xDA", "0x22")}`, [
    "mounting",
  ]],
  "an OLED drawn in the lower half of its memory": [
    "extends: ssd1306-128x32-spi\ngeometry: { row_offset: 32 }",
    ["mounting"],
  ],
  "SH1106 glass on lines 12 to 51": [
    "extends: sh1106-128x64-spi\ndatasheet: none\ngeometry: { width: 72, height: 40, column_offset: 30, first_common: 12 }",
    ["mounting"],
  ],
  "ST7565 glass that starts on line 32": [
    "extends: st7565-128x64\ngeometry: { first_common: 32 }",
    ["mounting"],
  ],
  "a US2066 with the other segment wiring": [
    "extends: us2066-20x4-i2c\namend: [{ change: segment_pins, to: { segment_pins: { wiring: sequential } } }]",
    ["timing", "mounting"],
  ],
  "a US2066 at 5 V with its regulator": [
    "extends: us2066-20x4-i2c\nsupply: 5 V\namend: [{ change: regulator, to: { regulator: on } }]",
    ["timing"],
  ],
  "an XOR bit that the colour order cancels": [
    `extends: st7789-135x240\ngeometry: { color_order: bgr }\n${adding("0xC0", "0x0C")}`,
    ["mounting"],
  ],
  "only as many lines driven as the glass has": [ST7789 + adding("0xE4", "2, 0, 0x10"), [
    "mounting",
  ]],
  "the usual ILI9341 display function": [ILI9341 + adding("0xB6", "8, 0x82, 0x27"), ["mounting"]],
  "a TFT that refreshes upwards": [
    `${ILI9341}amend: [{ change: memory_access, to: { memory_access: { refresh_upwards: on } } }]`,
    ["mounting"],
  ],
  "an adjusted Vcom": [
    "extends: cog-t180mlh-02\namend: [{ in: power_on, change: power_5, occurrence: 2, to: { power_5: { vcom_level: 18 } } }]",
    ["mounting"],
  ],
  "an SSD1306 on external VCC": ["extends: ssd1306-128x32-spi\npanel_supply: external", ["supply"]],
  "an SH1106 on external VPP": ["extends: sh1106-128x64-spi\npanel_supply: external", ["supply"]],
  "an ST7032 at 5 V whose booster has its own supply": [
    "extends: st7032-16x2-i2c\nsupply: 5 V\npanel_supply: external",
    ["supply"],
  ],
  "an overclocked ILI9341": [
    `${ILI9341}bus: { clock: 40 MHz }\nwaivers: [{ rule: bus-clock, reason: it works }]`,
    ["mounting"],
  ],
};

for (const [name, [spec, unchecked]] of Object.entries(BOARDS)) {
  Deno.test(`it verifies: ${name}`, async () => {
    const verdict = await verdictOf(spec);
    assert.deepEqual([verdict.diagnostics, verdict.unchecked], [[], unchecked]);
  });
}

/** The commands of a spec's init. */
function commandsOf(spec) {
  const { init, light = [] } = planOf(spec).family;
  const actions = [...init, ...light].flatMap((step) => step.actions);
  return actions.filter(({ kind }) => kind === "command").map(({ value }) => hex(value).slice(2))
    .join(" ");
}

Deno.test("an OLED scans the rows that it draws, on the lines of its glass", () => {
  const oled = (geometry) => commandsOf(`extends: ssd1306-128x32-spi\ngeometry: ${geometry}`);
  assert.match(oled("{ row_offset: 32 }"), /^A8 1F D3 00 60 /);
  assert.match(oled("{ height: 40, first_common: 12 }"), /^A8 27 D3 0C 40 A1 C8 /);
  assert.match(oled("{ height: 40, first_common: 12, mirror_y: off }"), /^A8 27 D3 34 40 A1 C0 /);
  assert.match(oled("{ width: 96, height: 16 }"), / DA 02 /);
});

Deno.test("an external panel supply switches the chip's own off", () => {
  assert.match(commandsOf("extends: ssd1306-128x32-spi\npanel_supply: external"), / 8D 10 /);
  assert.match(commandsOf("extends: sh1106-128x64-spi\npanel_supply: external"), / AD 8A /);
  assert.match(commandsOf("extends: st7565-128x64\npanel_supply: external"), / 2B /);
  assert.match(commandsOf("extends: st7032-16x2-i2c\npanel_supply: external"), / 5A /);
  assert.equal(planOf("extends: pcd8544-84x48\npanel_supply: external").family.contrast, undefined);
});

Deno.test("waivers that say that the board supplies the panel work too", async () => {
  const verdict = await verdictOf(`extends: ssd1306-128x32-spi
amend: [{ change: charge_pump, to: { charge_pump: off } }]
waivers: [{ rule: power-on-order, reason: external }, { rule: display-lit, reason: external }]`);
  assert.deepEqual([verdict.diagnostics, verdict.unchecked], [[], ["supply"]]);
});

Deno.test("a value that is only reconstructed warns, and does not fail", async () => {
  const verdict = await verdictOf(
    "extends: st7032-16x2-i2c\namend: [{ change: power_control, to: { power_control: { booster: off } } }]",
  );
  assert.deepEqual(verdict.diagnostics.map(({ code }) => code), ["rule-warning"]);
});
