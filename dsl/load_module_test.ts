import assert from "node:assert/strict";
import * as fc from "fast-check";
import { catalogFiles, catalogIds } from "../testing/specs/catalog.ts";
import { moduleOf, sourceOf, valueOf } from "../testing/specs/specs.ts";
import { signalOf } from "./buses/signals.ts";
import { diagnosticsOf } from "./diagnostic.ts";
import { loadModule, type Module } from "./load_module.ts";
import { renderDiagnostics } from "./render_diagnostic.ts";
import { resolvedYaml } from "./resolved_yaml.ts";

const PARALLEL = "extends: cfah1602b-tmc-jp\n";

function codesOf(spec: string): string[] {
  const { reference, files } = sourceOf(spec);
  return diagnosticsOf(loadModule(reference, files)).map((item) => item.code);
}

function dataOf(module: Module): unknown {
  return JSON.parse(JSON.stringify({ ...module, extends: undefined }));
}

Deno.test("a few lines turn a catalog module into another size on a backpack", () => {
  const module = moduleOf(`${PARALLEL}geometry: { columns: 20, rows: 4 }
bus: { kind: pcf8574, address: 0x27, clock: 100 kHz, max_transfer: 32 }
timing: { margin: 0% }
features: { shadow: false, unicode: false }`);
  assert.deepEqual(module.geometry, { family: "character", columns: 20, rows: 4, split: false });
  const pins = { rs: 0, rw: 1, e: 2, backlight: 3, db4: 4, db5: 5, db6: 6, db7: 7 };
  assert.deepEqual(JSON.parse(JSON.stringify(module.bus)), {
    kind: "pcf8574",
    address: 0x27,
    clock: 100_000,
    max_transfer: 32,
    pins: { ...pins, backlight_active: "high" },
  });
  assert.equal(module.description, "HD44780, 20x4 characters");
  assert.equal(module.datasheet, "cfah1602b-tmc-jp");
  assert.deepEqual([module.timing.margin, module.features.shadow], [0, false]);
});

Deno.test("with no pinout, the bus implies the signals and the controller the defaults", () => {
  const module = moduleOf(
    "controller: RW1063\ngeometry: { columns: 8, rows: 2 }\nbus: { kind: SPI, clock: 1MHz }",
  );
  assert.deepEqual(module.bus, { kind: "spi", clock: 1e6, mode: 3 });
  const signals = module.pinout.map((pin) => pin.signal);
  assert.deepEqual(signals, ["VSS", "VDD", "RS", "SCL", "SDA", "CS"]);
  assert.deepEqual([module.timing.margin, module.datasheet], [0.4, undefined]);
});

Deno.test("a bus of the same kind merges, whatever its case", () => {
  const { bus } = moduleOf("extends: AMC2002C-I2C\nbus: { kind: I2C, address: 3Dh }");
  assert.deepEqual(bus, { ...moduleOf("amc2002c-i2c").bus, address: 0x3D });
});

Deno.test("a spec without a bus is told so", () => {
  assert.deepEqual(codesOf(`${PARALLEL}bus: null`), ["missing-key"]);
});

Deno.test("what is inherited can be dropped", () => {
  const module = moduleOf(
    "extends: amc2002c-i2c\ndatasheet: none\npinout: null\nbus: { kind: parallel }",
  );
  assert.deepEqual([module.datasheet, module.bus.kind], [undefined, "parallel"]);
});

Deno.test("the busy flag implies reads, and a second enable a second controller", () => {
  assert.equal(moduleOf(`${PARALLEL}bus: { busy_flag: on }`).features.reads, true);
  assert.equal(moduleOf(PARALLEL).chips, 1);
  assert.equal(moduleOf(`${PARALLEL}pinout: { 17: E2 }`).chips, 2);
  assert.equal(moduleOf(`${PARALLEL}bus: { kind: pcf8574, pins: { rw: none, e2: P1 } }`).chips, 2);
  assert.deepEqual(codesOf(`${PARALLEL}pinout: { 17: E2 }\nbus: { kind: pcf8574 }`), [
    "missing-key",
  ]);
});

Deno.test("only the data lines of the chosen width are needed", () => {
  const spec = `${PARALLEL}pinout: { 7: NC, 8: NC, 9: NC, 10: NC }\n`;
  assert.deepEqual(codesOf(`${spec}bus: { width: 4 }`), []);
  assert.deepEqual(codesOf(`${spec}bus: { width: 8 }`), ["missing-signal"]);
});

Deno.test("reads are refused on every wiring that cannot read", () => {
  const reads = "features: { reads: true }\n";
  assert.deepEqual(codesOf(`${PARALLEL}${reads}bus: { kind: pcf8574 }`), []);
  const specs = [
    `${PARALLEL}pinout: { 5: null }`,
    `${PARALLEL}bus: { kind: pcf8574, pins: { rw: none } }`,
    "extends: amc2002c-i2c",
  ];
  for (const spec of specs) assert.deepEqual(codesOf(reads + spec), ["cannot-read"], spec);
});

Deno.test("signals are known by their printed names", () => {
  const printed = ["GND", "V₀", "R/W", "/RESET", "D/C#", "LED(+)", "K", "d15", "SCLK", "D16", "/"];
  const signals = ["VSS", "VO", "RW", "RESET", "RS", "LED+", "LED-", "DB15", "SCL"];
  assert.deepEqual(printed.map(signalOf), [...signals, undefined, undefined]);
});

Deno.test("glyph rows read as dots, bits or numbers", () => {
  const rows = '["#...#", "..#..", 01110, 10001, 0x1F, 0b100, 10, 0]';
  const { glyphs } = moduleOf(`${PARALLEL}glyphs: { a: { rows: ${rows} } }`);
  assert.deepEqual(glyphs.a?.rows, [17, 4, 14, 17, 31, 4, 10, 0]);
});

Deno.test("a path starts at the file that holds it", () => {
  const files = catalogFiles({
    "app/panel.yaml": "format: 1\nid: panel\nextends: ../lib/base.yaml",
    "lib/base.yaml": "format: 1\nid: base\nextends: cog-t180mlh-02\n" +
      "controller: chip.yaml\nfont: { file: fonts/a.bdf }",
    "lib/chip.yaml": "format: 1\nid: chip\nextends: hd66773r\nname: Chip",
    "lib/fonts/a.bdf": "STARTFONT 2.1\r\n",
  });
  const module = valueOf(loadModule("app/panel.yaml", files));
  assert.equal(module.controller.value.name, "Chip");
  assert.equal(module.font.file.path, "lib/fonts/a.bdf");
});

Deno.test("the resolved YAML of every catalog module loads as the same module", () => {
  for (const id of catalogIds()) {
    const resolved = valueOf(resolvedYaml(id, catalogFiles()));
    assert.deepEqual(dataOf(moduleOf(resolved)), dataOf(moduleOf(id)), id);
  }
});

Deno.test("a damaged spec loads or gets located errors that are safe to print", async () => {
  const original = new TextDecoder().decode(
    catalogFiles().read("specs/modules/cfah1602b-tmc-jp.yaml"),
  );
  const pieces = [
    "",
    "null",
    "[",
    "{}",
    "[]",
    ": ",
    "- ",
    "\n",
    "&a ",
    "*a",
    "<<: ",
    "\x1B[2J",
    "? ",
  ];
  const edit = fc.tuple(fc.nat(original.length), fc.nat(12), fc.constantFrom(...pieces));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const damaged = edits.reduce((text, [start, length, piece]) => {
      return text.slice(0, start) + piece + text.slice(start + length);
    }, original);
    const files = catalogFiles({ "a.yaml": damaged });
    const result = loadModule("a.yaml", files);
    if (result.ok) return;
    assert.ok(result.diagnostics.some((item) => item.severity === "error"));
    assert.ok(result.diagnostics.every((item) => item.location !== undefined));
    const shown = renderDiagnostics(result.diagnostics, files, { color: false });
    assert.doesNotMatch(shown, /[^\P{Cc}\n]|undefined/u);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
