/** Specs whose driver would not work, or would endanger the part. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, runsOf } from "../drivers/runs.ts";
import { moduleOf } from "../specs/specs.ts";
import { adding, errorsOf, SMALL, verdictOf } from "./verdict_of.ts";

const ST7789 = `extends: st7789-240x320\n${SMALL}\n`;
const ILI9341 = `extends: ili9341-240x320\n${SMALL}\n`;
const COG = "extends: cog-t180mlh-02\ndatasheet: none\n";
const OLED = "extends: ssd1306-128x32-spi\n";
const US2066 = "extends: us2066-20x4-i2c\n";

const HARM = {
  "ST7789 XBGR": [ST7789 + adding("0xC0", "0x0C"), /^register-values: .*XBGR.*red and blue/],
  "ST7789 XINV": [ST7789 + adding("0xC0", "0x3C"), /^register-values: .*XINV.*inverted/],
  "ST7789 XMX": [ST7789 + adding("0xC0", "0x24"), /^register-values: .*XMX.*left and right/],
  "ST7789 XMY": [ST7789 + adding("0xC0", "0x6C"), /^register-values: .*XMY.*top and bottom/],
  "ST7789 XMV": [ST7789 + adding("0xC0", "0x2E"), /^register-values: .*XMV.*rows and columns/],
  "ST7789 XGS": [ST7789 + adding("0xC0", "0x2D"), /^register-values: .*XGS.*top and bottom/],
  "ST7789 ENDIAN": [ST7789 + adding("0xB0", "0, 0xF8"), /^register-values: .*ENDIAN.*two bytes/],
  "ST7789 NL": [
    ST7789 + adding("0xE4", "1, 0, 0x10"),
    /^register-values: .*NL.*8 of the glass's 24/,
  ],
  "ST7789 reserved AVDD": [ST7789 + adding("0xD0", "0xA4, 0xF1"), /^safe-limits: expected AVDD/],
  "ILI9341 GVDD too low": [
    ILI9341 + adding("0xC0", "0"),
    /^safe-limits: expected VRH at 0x03 or more/,
  ],
  "ST7735 Vcom": [
    `extends: st7735-80x160\n${adding("0xC5", "0x7F, 0x4D")}`,
    /^safe-limits: expected VMH/,
  ],
  "ST7789 SCN": [ST7789 + adding("0xE4", "0x27, 2, 0x10"), /^register-values: expected SCN/],
  "ST7789 one-time memory": [ST7789 + adding("0xFC", "1, 2"), /^safe-limits: .*found NVMSET/],
  "ILI9341 REV": [ILI9341 + adding("0xB6", "8, 2, 0x27"), /^register-values: .*REV.*inverted/],
  "ILI9341 NL": [ILI9341 + adding("0xB6", "8, 0x82, 1"), /^register-values: .*NL.*not driven/],
  "ILI9341 SS": [
    ILI9341 + adding("0xB6", "8, 0xA2, 0x27"),
    /^register-values: .*SS.*left and right/,
  ],
  "ILI9341 BGR_EOR": [ILI9341 + adding("0xF6", "9, 0, 0"), /^register-values: .*BGR_EOR/],
  "ILI9341 ENDIAN": [ILI9341 + adding("0xF6", "1, 0, 0x20"), /^register-values: .*ENDIAN/],
  "ILI9341 GVDD": [ILI9341 + adding("0xC0", "0x3F"), /^safe-limits: expected VRH at 0x2B or less/],
  "ST7735 idle": [`extends: st7735-128x160\n${adding("0x39")}`, /^register-values: expected IDLE/],
  "OLED start line": [OLED + adding("0x48"), /^register-values: .*START_LINE.*memory row 8/],
  "OLED offset": [OLED + adding("0xD3", "0x08"), /^register-values: .*OFFSET.*8 of the glass's 32/],
  "OLED rows drawn but not scanned": [
    `${OLED}geometry: { row_offset: 32 }\n${adding("0x40")}`,
    /^register-values: .*memory row 0, and the picture starts on row 32/,
  ],
  "ST7032 booster at 3.55 V": [
    "extends: st7032-16x2-i2c\ndatasheet: none\nsupply: 3.55 V",
    /^safe-limits: expected Bon at 0x00/,
  ],
  "US2066 regulator off at 5 V": [
    `${US2066}datasheet: none\nsupply: 5 V`,
    /^display-lit: .*REGULATOR/,
  ],
  "PCD8544 VOP, if only for a moment": [
    "extends: pcd8544-84x48\ndatasheet: none\namend: [{ before: contrast, add: [contrast: 0x5B] }]",
    /^safe-limits: expected VOP at 0x5A or less/,
  ],
  "HD66773R with no wait for its amplifier": [
    `${COG}amend:
      - { in: power_on, change: power_2, to: { power_2: {}, wait: 1 ms } }
      - { in: power_on, change: power_5, occurrence: 2, to: { power_5: {}, wait: 1 ms } }`,
    /^(safe|power-on)-order: expected at least 40 ms/,
  ],
  "HD66773R that wakes with its amplifier off": [
    `${COG}amend: [{ in: leave_sleep, before: power_on, add: [power_4: { power: on }] }]`,
    /^safe-order: expected AP at 1 to 7 before PON at 1/,
  ],
  "HD66773R that drives too few lines": [
    `${COG}amend: [{ in: initialization_2, change: second_screen, to: { second_screen: { end: 150 } } }]`,
    /^register-values: .*10 of the glass's 160 lines are not driven/,
  ],
};

for (const [name, [spec, error]] of Object.entries(HARM)) {
  Deno.test(`harm fails, whatever is waived: ${name}`, async () => {
    const waivers = Object.keys(RULES).map((rule) => `{ rule: ${rule}, reason: it works }`);
    const errors = errorsOf(await verdictOf(`${spec}\nwaivers: [${waivers}]`));
    assert.match(errors[0] ?? "verified", error);
    assert.match(errors[0], /The waiver does not apply/);
    assert.doesNotMatch(errors.join(), /lcdgen's own/);
  });
}

const DEPARTURES = {
  "a prohibited frame rate": [ILI9341 + adding("0xB1", "0, 0"), /^safe-limits: expected RTNA/],
  "a TFT below its analogue supply": [`${ST7789}supply: 1.8 V`, /^supply-range: expected 2.4 V/],
  "an ST7565 left in read-modify-write": [
    "extends: st7565-128x64\namend: [{ after: display, add: [command: 0xE0] }]",
    /^register-values: expected MODIFYING/,
  ],
  "a TFT that goes on while it sleeps": [
    `${ST7789}init: [pixel_format: { rgb_interface: 16 }, display: on, sleep_out]`,
    /^power-on-order: expected .*SLPOUT|^power-on-order: expected RAMWR/,
  ],
  "a US2066 that goes on before its clear": [
    `${US2066}amend: [{ drop: clear }]`,
    /^power-on-order: expected display on\/off control/,
  ],
  "a US2066 with another field changed": [
    `${US2066}amend: [{ change: vsl_and_gpio, to: { vsl_and_gpio: { external_vsl: on } } }]`,
    /^register-values: expected VSL/,
  ],
  "a ROM that init does not select": [
    `${US2066}rom: a00`,
    /^register-values: .*ROM a00, found st7032-0d/,
  ],
  "more cells than the chip drives": [
    "extends: st7032-16x2-i2c\ngeometry: { columns: 20, rows: 4 }",
    /^glass-mounting: expected at most the 16x2 cells/,
  ],
};

for (const [name, [spec, error]] of Object.entries(DEPARTURES)) {
  Deno.test(`a departure fails: ${name}`, async () => {
    assert.match(errorsOf(await verdictOf(spec))[0] ?? "verified", error);
  });
}

Deno.test("a supply in a chip's gap is refused, and a missing one is never harmful", () => {
  for (const [id, volts] of [["us2066-20x4-i2c", "4 V"], ["st7565-128x64", "3.7 V"]]) {
    const { diagnostics } = compile(moduleOf(`extends: ${id}\nsupply: ${volts}`));
    assert.match(diagnostics[0].help, /^use [\d.]+ V to 3.[36] V, or 4(.4)? V to 5.5 V$/);
  }
  const supplyOf = (id) => moduleOf(`extends: ${id}\nsupply: null`).supply;
  const ids = [
    "st7565-128x64",
    "st7032-16x2-i2c",
    "us2066-20x4-i2c",
    "pcd8544-84x48",
    "hd44780-16x2",
  ];
  assert.deepEqual(ids.map(supplyOf), [3.3, 3.3, 3.3, 3.3, 5]);
});

Deno.test("a module's file cannot widen what its chip's allows", async () => {
  const others = {
    "chip.yaml":
      "{ format: 1, id: chip, extends: ssd1306, datasheet: ssd1306, supply: { max: 5 V } }",
    "own.yaml": `{ format: 1, id: own, extends: ssd1306-128x32,
      supply: { min: 3 V, max: 5 V, source: { module: p.1 } } }`,
  };
  const spec = `${OLED}controller: ./chip.yaml\ndatasheet: ./own.yaml\nsupply: 5 V`;
  assert.match(
    errorsOf(await verdictOf(spec, others))[0],
    /^supply-range: expected 1.65 V to 3.3 V/,
  );
});

Deno.test("set_contrast stops at the PCD8544's highest safe voltage", ALL_TARGETS, async () => {
  await using drivers = await driversOf("pcd8544-84x48");
  for (const run of await runsOf(drivers, [["set_contrast", 0x5A], ["set_contrast", 0x5B]])) {
    assert.deepEqual([run.statuses, run.glass.contrast], [["ok", "ok", "range"], 0x5A]);
  }
});
