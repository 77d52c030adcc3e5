import assert from "node:assert/strict";
import { parse } from "yaml";
import { assertGolden } from "../testing/host/golden.ts";
import { type Extras, importText, ownSteps, placesOf } from "../testing/specs/import_text.ts";
import { wireText } from "../testing/specs/plans.ts";
import { valueOf } from "../testing/specs/specs.ts";

const OLED: Extras = { display: { module: "ssd1306-128x64-spi" }, dataAsCommands: true };
const UPRIGHT = "A1 80 00 C8 80 00";

function geometryOf(text: string, extras?: Extras): unknown {
  return parse(valueOf(importText("panel-mipi-dbi", text, extras))).geometry;
}

Deno.test("a table becomes named steps, and its mounting becomes geometry", () => {
  const source = `
    #define WAIT 0x80
    #define VENDOR_TRIM 0xEE
    const uint8_t wake[] = { 2, 0x01, WAIT, 130, 0x11, WAIT, 255 };
    const uint8_t glass[] = { 9,
      0xB1, 3, 2, 0x30, 0x31,
      0xC5, 1, 0x11,
      VENDOR_TRIM, 2, 1, 2,
      0x3A, 1 + WAIT, 0x05, 5,
      0x36, 1, 0xD8,
      0x21, 0,
      0x2A, 4, 0, 26, 0, 26 + 79,
      0x2B, 4, 0, 1, 0, 160,
      0x29, 0 };`;
  const spec = importText("adafruit-st77xx", source, {
    source: "lib/panel.cpp",
    tables: ["wake", "glass"],
    display: { controller: "st7735", size: [80, 160] },
  });
  assert.deepEqual(placesOf(spec), []);
  assertGolden("import/st7735.yaml", valueOf(spec));
});

Deno.test("swapped axes become a rotation that sends the table's own byte", () => {
  const size = { width: 240, height: 320 };
  const cases = [
    ["0x60", 1, size],
    ["0xA0", 3, size],
    ["0x28", 1, { ...size, mirror_x: true, color_order: "bgr" }],
    ["0xE0", 1, { ...size, mirror_y: true }],
  ] as const;
  for (const [mode, turns, geometry] of cases) {
    const result = importText("panel-mipi-dbi", `command 0x36 ${mode}`);
    assert.deepEqual(result.ok && result.warnings.map(({ help }) => help), [
      `call \`set_rotation(${turns})\` after init`,
    ]);
    assert.deepEqual(geometryOf(`command 0x36 ${mode}`), geometry);
  }
});

Deno.test("a window gives the offsets only if it has the size of the glass", () => {
  const display: Extras["display"] = { controller: "st7789", size: [135, 240] };
  const windows = "command 0x2A 0 52 0 186\ncommand 0x2B 0 40 0 100";
  assert.deepEqual(geometryOf(windows, { display }), {
    width: 135,
    height: 240,
    column_offset: 52,
  });
  assert.deepEqual(placesOf(importText("panel-mipi-dbi", windows, { display })), [
    "other-window 2:1",
  ]);
  assert.deepEqual(geometryOf(windows, { display: { ...display, offset: [0, 80] } }), {
    width: 135,
    height: 240,
    row_offset: 80,
  });
});

Deno.test("a module keeps its geometry, and each difference is told", () => {
  const display = { module: "st7789-240x320" };
  const spec = importText("panel-mipi-dbi", "command 0x13\ncommand 0x36 0x49", { display });
  assert.deepEqual(spec.ok && spec.warnings.map(({ message }) => message), [
    "the source has `inversion.inversion` at off, as after reset, but the driver sends on",
    "the source has `memory_access.mirror_columns` at on, but the driver sends off",
    "the source has `memory_access.color_order` at bgr, but the driver sends rgb",
  ]);
  assert.equal(wireText(ownSteps(valueOf(spec))), "13 36 d:01");
  const short = importText("circuitpython", `${UPRIGHT} A8 01 1F`, OLED);
  assert.deepEqual(placesOf(short), ["changed-value 1:19"]);
});

Deno.test("parameters that go as commands are cut as the chip cuts them", () => {
  const spec = importText("circuitpython", `${UPRIGHT} AE 01 A4 81 00 CF 00 FD 01 12`, OLED);
  assert.deepEqual(placesOf(spec), ["changed-wait 1:28"]);
  assert.equal(wireText(ownSteps(valueOf(spec))), "A1 C8 AE A4 10ms 81 CF 20ms FD 12 10ms");
  assert.match(valueOf(spec), /contrast: 0xCF/);
  assert.deepEqual(placesOf(importText("circuitpython", "81 00", OLED)), ["truncated-table 1:1"]);
});

Deno.test("text from the input stays text", () => {
  const texts = [
    '", wait: 9 s } #',
    "null",
    "*table",
    "a\x1B[2Jb\u2028- x\u202E",
    "x".repeat(2000),
  ];
  const lines = texts.map((text) => `command 0xEE # ${text}`).join("\n");
  const spec = valueOf(importText("panel-mipi-dbi", lines, { source: "a\nid: &b'.txt" }));
  const source = { reconstructed: "a id: &b'.txt" };
  const notes = [...texts.slice(0, 3), "a [2Jb - x", "x".repeat(120)];
  assert.deepEqual(parse(spec).init, notes.map((note) => ({ command: 0xEE, note, source })));
  assert.equal(wireText(ownSteps(spec)), "EE EE EE EE EE");
});

Deno.test("a table that no spec could hold is refused in the table", () => {
  const many = importText("panel-mipi-dbi", "command 0x13\n".repeat(4097));
  assert.deepEqual(placesOf(many), ["over-limit 4097:1"]);
  assert.deepEqual(placesOf(importText("circuitpython", "13 80 FF\n".repeat(121))), [
    "over-limit 121:1",
  ]);
});

Deno.test("a display that cannot take such a table is a mistake in the arguments", () => {
  const displays: [Extras["display"], string][] = [
    [{ module: "hd44780-16x2" }, "wrong-controller"],
    [{ module: "cog-t180mlh-02" }, "wrong-controller"],
    [{ controller: "st7798", size: [8, 8] }, "unknown-id"],
    [{ controller: "st7789", size: [320, 240] }, "beyond-controller"],
    [{ controller: "st7789", size: [8, 8], bus: "i2c" }, "unsupported-bus"],
  ];
  for (const [display, code] of displays) {
    const result = importText("circuitpython", "13 00", { display });
    assert.deepEqual(placesOf(result), [`${code} undefined:undefined`]);
  }
});

Deno.test("a grey table's mirrors and lines become geometry, whatever its order of pixels", () => {
  const of = (controller, size, text, dataAsCommands = true) =>
    geometryOf(text, { display: { controller, size }, dataAsCommands });
  const whole = { width: 128, height: 128, mirror_x: true, mirror_y: true };
  assert.deepEqual(of("ssd1327", [128, 128], "command 0xA0 0x51"), whole);
  assert.deepEqual(of("ssd1327", [128, 128], "command 0xA0 0x53"), whole);
  assert.deepEqual(
    of("ssd1325", [128, 64], "command 0xA0 0x52\ncommand 0xA8 0x3F\ncommand 0xA2 0x4C"),
    { width: 128, height: 64, first_common: 12, mirror_y: true },
  );
  assert.deepEqual(
    of("ssd1322", [256, 64], "command 0xA0 0x06 0x11\ncommand 0xCA 0x3F", false),
    { width: 256, height: 64, mirror_x: true },
  );
});
