import assert from "node:assert/strict";
import { parse } from "yaml";
import { compile } from "../compiler/compile.ts";
import { loadFacts } from "../dsl/datasheet/load_facts.ts";
import { loadModule } from "../dsl/load_module.ts";
import { catalogFiles } from "../testing/specs/catalog.ts";
import { type Extras, importContext, ownSteps } from "../testing/specs/import_text.ts";
import { wireText } from "../testing/specs/plans.ts";
import { valueOf } from "../testing/specs/specs.ts";
import type { BareGlass } from "./context.ts";
import { importDriver } from "./import_driver.ts";
import { draftSpec } from "./import_spec.ts";
import { spellSpec } from "./spell_spec.ts";
import { comparePictures } from "./trial/compare_pictures.ts";

/** A table in the panel-mipi-dbi dialect, from commands such as `3A 55`. */
function table(...commands: string[]): string {
  return commands.map((one) => `command ${one.replace(/\w+/g, "0x$&")}`).join("\n");
}

/** The spec of a source, and how its picture differs from the source's after `spoil` has edited it. */
async function compared(source: string, display: BareGlass, spoil = (text: string) => text) {
  const context = importContext("auto", source, { display });
  const draft = draftSpec(context);
  const text = spellSpec(context.options, draft);
  const files = catalogFiles({ "new.yaml": spoil(text) });
  const module = valueOf(loadModule("new.yaml", files));
  const specimen = {
    module,
    plan: valueOf(compile(module)),
    facts: valueOf(loadFacts(module, files)),
  };
  return {
    text,
    geometry: parse(text).geometry,
    difference: await comparePictures(specimen, draft),
  };
}

async function imported(source: string, extras: Extras) {
  const { options, files } = importContext("auto", source, extras);
  const { text, picture } = valueOf(await importDriver(options, files));
  assert.equal(picture, "same");
  return { text, ...parse(text) };
}

Deno.test("sizes and offsets are taken as the source states them, after its rotation", async () => {
  const cases = [
    ["60", [40, 53], { column_offset: 52, row_offset: 40 }],
    ["A0", [30, 52], { column_offset: 52, row_offset: 50 }],
    ["20", [40, 53], { column_offset: 52, row_offset: 40, mirror_x: true }],
  ] as const;
  for (const [way, offset, geometry] of cases) {
    const display: BareGlass = { controller: "st7789", size: [240, 135], offset: [...offset] };
    const found = await compared(table("11", `36 ${way}`), display);
    assert.deepEqual(found.geometry, { width: 135, height: 240, ...geometry });
    assert.equal(found.difference, undefined);
  }
});

Deno.test("the comparison sees an offset that is off by one, and exchanged colours", async () => {
  const display: BareGlass = { controller: "st7735", size: [160, 80], offset: [1, 26] };
  const source = table("11", "36 A8");
  assert.equal((await compared(source, display)).difference, undefined);
  for (
    const [right, wrong] of [["column_offset: 26", "column_offset: 25"], [", color_order: bgr", ""]]
  ) {
    const { difference } = await compared(source, display, (text) => text.replace(right!, wrong!));
    assert.match(difference!, /pixels of a test picture differ/);
  }
});

Deno.test("the offsets tell which memory the chip is strapped for", async () => {
  const cases: [BareGlass["size"], BareGlass["offset"], unknown][] = [
    [[128, 160], [0, 0], { width: 128, height: 160 }],
    [[80, 160], [24, 0], { width: 128, height: 160 }],
    [[128, 128], [2, 3], { width: 132, height: 132 }],
    [[128, 160], [2, 1], undefined],
  ];
  for (const [size, offset, memory] of cases) {
    const { geometry } = await compared(table("11", "36 C0"), {
      controller: "st7735",
      size,
      offset,
    });
    assert.deepEqual(geometry.memory, memory);
  }
});

Deno.test("a bit that reverses a setting is folded into the geometry, and the byte order is mended", async () => {
  const cases = [
    ["st7789", ["36 00", "C0 0C"], "36 d:08 C0 d:2C", { color_order: "bgr" }],
    ["st7789", ["36 48", "C0 14"], "36 d:00 C0 d:2C 21", { inverted: true }],
    ["st7789", ["36 00", "B0 00 F8"], "36 d:00 B0 d:00 d:F0", {}],
    ["ili9341", ["36 08", "B6 0A E2 27"], "36 d:C8 B6 d:0A d:82 d:27", {
      mirror_x: true,
      mirror_y: true,
      color_order: "bgr",
    }],
  ] as const;
  for (const [controller, commands, sent, geometry] of cases) {
    const found = await compared(table(...commands), { controller, size: [240, 320] });
    assert.equal(wireText(ownSteps(found.text)), sent);
    assert.deepEqual(found.geometry, { width: 240, height: 320, ...geometry });
    assert.equal(found.difference, undefined);
  }
});

Deno.test("a monochrome source's rows stay on the lines that they were on", async () => {
  const cases: [string, BareGlass["offset"], object][] = [
    ["A8 3F C8 40", [28, 24], { row_offset: 24, mirror_y: true }],
    ["A8 3F C8 20 01", [28, 28], { row_offset: 24, mirror_y: true }],
    ["A8 3F C8 D3 00", [28, 16], { row_offset: 16, first_common: 8, mirror_y: true }],
    ["A8 27 D3 0C C8", [28, 0], { first_common: 12, mirror_y: true }],
    ["A8 3F C0 D3 00", [28, 8], { row_offset: 8, first_common: 8 }],
  ];
  for (const [commands, offset, geometry] of cases) {
    const display: BareGlass = { controller: "ssd1306", size: [72, 40], offset };
    const found = await compared(`AE 8D 14 ${commands} AF`, display);
    assert.deepEqual(
      found.geometry,
      { width: 72, height: 40, column_offset: 28, ...geometry },
      commands,
    );
    assert.equal(found.difference, undefined, commands);
  }
});

Deno.test("each departure gets a waiver on its own step, and a sleeping chip is woken", async () => {
  const display: BareGlass = { controller: "st7735", size: [128, 160] };
  const { init } = await imported(table("EB 14", "36 00", "EC 01", "2A 00", "29"), { display });
  const rules = init.map(({ waivers }: { waivers?: { rule: string }[] }) =>
    waivers?.map(({ rule }) => rule)
  );
  assert.deepEqual(rules, [undefined, ["known-instruction"], undefined, ["known-instruction"], [
    "parameters",
  ], undefined]);
  assert.deepEqual(init[0], { sleep_out: {} });
});

Deno.test("a table that ends in its library's power saving gives a lit display", async () => {
  const source = "AE A2 A1 2F 27 81 18 AE A5";
  const { init } = await imported(source, { display: { controller: "st7565", size: [128, 64] } });
  assert.equal(init.at(-1).all_pixels, "off");
});

Deno.test("a module whose chip makes the panel's voltage gets the step for that", async () => {
  const { init } = await imported("A1 C8 81 40 AF", { display: { module: "ssd1306-128x32-spi" } });
  assert.deepEqual(init.slice(-2).map((step: object) => Object.entries(step)[0]), [[
    "charge_pump",
    "on",
  ], ["display", "on"]]);
});

Deno.test("a character controller gets its geometry and its bus from the code", async () => {
  const source =
    "lcd_cmd(0x28); lcd_cmd(0x08); lcd_cmd(0x01); delay_us(2500); lcd_cmd(0x06); lcd_cmd(0x0C);";
  const { geometry, bus, init } = await imported(source, {
    display: { controller: "hd44780", size: [16, 1] },
  });
  assert.deepEqual([geometry, bus], [{ columns: 16, rows: 1, split: true }, {
    kind: "parallel",
    width: 4,
  }]);
  assert.equal(init[2].wait, "2500 us");
});

Deno.test("a colour OLED's mirrors, rotation and shifted rows become its geometry", async () => {
  const display: BareGlass = { controller: "ssd1351", size: [128, 96], offset: [0, 0] };
  const cases = [
    [["A0 70", "A1 60"], { row_offset: 32, mirror_y: true }],
    [["A0 72", "A2 60"], { row_offset: 32, mirror_x: true, mirror_y: true }],
    [["A0 60", "A1 00"], {}],
  ] as const;
  for (const [commands, geometry] of cases) {
    const found = await compared(table("FD B1", ...commands, "AF"), display);
    assert.deepEqual(found.geometry, { width: 128, height: 96, ...geometry });
    assert.equal(found.difference, undefined);
  }
  const source = table("FD B1", "A0 73", "AF");
  const turned: BareGlass = { controller: "ssd1351", size: [96, 128] };
  assert.equal((await compared(source, turned)).difference, undefined);
  const unmirrored = await compared(source, turned, (text) => text.replace(", mirror_y: true", ""));
  assert.match(unmirrored.difference!, /pixels of a test picture differ/);
});

Deno.test("what a source leaves to the chip's reset or to its drawing code is added", async () => {
  const st7920: Extras = { source: "t.c", display: { controller: "st7920", size: [128, 64] } };
  const { text } = await imported("cmd(0x30); cmd(0x30); cmd(0x0C); cmd(0x06);", st7920);
  assert.match(text, /clear: [^]*extended: on[^]*display: on/);
  const ws0010: Extras = { source: "t.c", display: { controller: "ws0010", size: [16, 2] } };
  const oled = await imported("cmd(0x38); cmd(8); cmd(1); cmd(2); cmd(6); cmd(0x0C);", ws0010);
  assert.match(oled.text, /converter: on/);
});
