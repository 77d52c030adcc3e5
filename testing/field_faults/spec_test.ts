/** Mistakes in a description that other generators have let through, or crashed on. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import { type Diagnostic, diagnosticsOf } from "../../dsl/diagnostic.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import { TARGETS } from "../../targets/target.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { ALL_TARGETS, Drivers } from "../drivers/drivers.ts";
import { jobOf } from "../drivers/jobs.ts";
import { runsOf, valuesOf } from "../drivers/runs.ts";
import { moduleOf, planOf, sourceOf } from "../specs/specs.ts";

/** With the header that tests add, a spec's first line is line 3. */
function spell(diagnostics: Diagnostic[]): string[] {
  return diagnostics.filter(({ severity }) => severity === "error")
    .map(({ location, code, message }) => `${location?.line}: ${code}: ${message}`);
}

function refusalsOf(spec: string): string[] {
  const { reference, files } = sourceOf(spec);
  const module = loadModule(reference, files);
  return spell(diagnosticsOf(module.ok ? compile(module.value, {}) : module));
}

/** The errors from verifying a module whose controller spec has been changed. */
async function errorsWith(module: string, controller: string): Promise<string> {
  const job = await jobOf(`extends: ${module}\ncontroller: ./chip.yaml`, ["typescript"], {
    "chip.yaml": `format: 1\nid: chip\n${controller}`,
  });
  return spell((await verifyModule(job, { stopAtFailure: true })).diagnostics).join("\n");
}

function glyphsNamed(...names: string[]): string {
  const glyphs = names.map((name) => `  ${name}: { rows: [0, 0, 0, 0, 0, 0, 0, 31] }`);
  return `extends: hd44780-16x2\nglyphs:\n${glyphs.join("\n")}`;
}

Deno.test("polling the busy flag without R/W is refused", () => {
  assert.deepEqual(
    refusalsOf("extends: hd44780-16x2\npinout: { 5: GND }\nbus: { busy_flag: on }"),
    [
      "5: cannot-read: `bus.busy_flag` makes the driver read from the display, but the pinout has no R/W",
    ],
  );
});

Deno.test("two signals on one pin of a backpack are refused", () => {
  assert.deepEqual(refusalsOf("extends: hd44780-16x2-pcf8574\nbus: { pins: { e: 4 } }"), [
    "4: pin-clash: `db4` and `e` are both on pin P4",
  ]);
});

Deno.test("an address in its shifted form is refused, with the right one", () => {
  const refusals = ["0x3C", "0x78", "0x7C"].map((address) => {
    return refusalsOf(`extends: amc0802b-i2c\nbus: { address: ${address} }`);
  });
  assert.deepEqual(refusals, [
    [],
    ["4: shifted-address: 0x78 is the shifted form of 0x3C"],
    ["4: shifted-address: 0x7C is the shifted form of 0x3E"],
  ]);
});

// No key takes a colour, so the same scalars go to keys that take text, a number and a choice.
Deno.test("a bare scalar is read as its key means it, or blamed on its own line", () => {
  const { font } = moduleOf("extends: st7735-80x160\nfont: { characters: 800000 }");
  assert.equal(font.characters, "800000");
  assert.deepEqual(refusalsOf("extends: hd44780-16x2\ninit:\n  - command: F800000"), [
    "5: ambiguous-number: `F800000` is ambiguous: it looks like hex, but has no `0x`",
  ]);
  assert.deepEqual(refusalsOf("extends: st7735-80x160\ngeometry:\n  color_order: off"), [
    "5: unknown-choice: `off` is not allowed here",
  ]);
});

Deno.test("exchanged entry mode bits fail against the datasheet", async () => {
  const fields = "{ direction: { bits: 0 }, shift: { bits: 1 } }";
  const controller = `extends: aip31068\ninstructions: { entry_mode: { fields: ${fields} } }`;
  assert.match(
    await errorsWith("aip31068-16x2-i2c", controller),
    /I\/D of entry mode set in bits 0x02 .* `direction` is in bits 0x01 .*\(AiP31068 pp/,
  );
});

Deno.test("a field that is narrower than the datasheet's fails, by name", async () => {
  const controller = 'extends: st7032\noperations: { contrast: [contrast_low: "$level[3:0]"] }';
  assert.match(
    await errorsWith("st7032-16x2-i2c", controller),
    /4: rule-broken: contrast-range: .* 6 bits of CONTRAST, found 0 to 15 \(ST7032 p/,
  );
});

Deno.test("a command that lacks a parameter fails, by name", async () => {
  const steps = "[{ command: 0xB1, data: [0x01, 0x2C] }, command: 0x29]";
  assert.match(
    await errorsWith("st7735-80x160", `extends: st7735\nsequences: { display_on: ${steps} }`),
    /4: rule-broken: parameters: .* count of 3 for FRMCTR1, found 2 \(ST7735 pp/,
  );
});

Deno.test("names that are no identifiers are mended or refused", ALL_TARGETS, async () => {
  assert.deepEqual(refusalsOf(glyphsNamed("a_b", "a-b")), [
    "6: invalid-value: `a-b` cannot name a glyph",
  ]);
  const spec = `id: 1602A\n${glyphsNamed("class", "default", "a_b")}`;
  const job = { ...await jobOf(spec, []), plan: planOf(spec) };
  assert.equal(job.plan.name, "lcd_1602a");
  for (const target of TARGETS) job.files[target] = await generateFiles(job.plan, target, {});
  await using drivers = new Drivers(job);
  for (const run of await runsOf(drivers, [["write", [0, 1, 2]]])) {
    assert.deepEqual(valuesOf(run), [0, 1, 2]);
  }
});
