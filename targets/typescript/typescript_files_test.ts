import assert from "node:assert/strict";
import { join } from "node:path";
import type { Plan } from "../../compiler/plan/plan.ts";
import { ASSET_SPECS } from "../../testing/assets/asset_specs.ts";
import { ASSET_FILES } from "../../testing/differential/random_assets.ts";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { readmeProgram } from "../../testing/drivers/generated_files.ts";
import { ROOT } from "../../testing/host/root.ts";
import { runTool, temporaryFolder } from "../../testing/host/tools.ts";
import { largestOfEachKind } from "../../testing/specs/kinds.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { VARIANTS } from "../../testing/specs/variants.ts";
import { linuxTypeScriptFiles } from "../ports/linux/typescript_files.ts";
import { driverFile } from "./driver_file.ts";
import { typescriptFiles } from "./typescript_files.ts";

const ORDERS = "deno-lint-ignore-file deno-fmt-ignore-file @ts-expect-error */ TODO";

const AWKWARD = `id: a-name-of-some-length-for-a-file
description: "${ORDERS} ${"long".repeat(15)}"
extends: amc2002c-i2c
features: { backlight: true }
glyphs: { ${"g".repeat(32)}: { rows: [0, 0, 0, 0, 0, 0, 0, 0] } }
init:
  - { command: 0x38, note: "${ORDERS} ${"word ".repeat(20)}", source: { chip: "${ORDERS}" } }
  - { command: 0x40, data: [${Array(20).fill(1)}] }
  - clear`;

const MORE_VARIANTS = [
  "id: odd-entry\ncontroller: hd44780\ngeometry: { columns: 8, rows: 1 }\nbus: { kind: parallel }\n" +
  "features: { shadow: false }\ninit: [{ command: 0x30 }, clear, { command: 0x05 }]",
  "id: odd-pins\nextends: hd44780-16x2-pcf8574\nfeatures: { reads: true }\n" +
  "bus: { pins: { db4: 7, db5: 6, db6: 5, db7: 4 } }",
  "id: lit\nextends: st7565-128x64\nfeatures: { backlight: true }",
];

const STRICTEST = {
  strict: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
};

Deno.test("drivers, Linux ports and README programs pass Deno's tools", async () => {
  const plans = [...largestOfEachKind(), ...VARIANTS, ...MORE_VARIANTS, AWKWARD].map((id) =>
    planOf(id)
  );
  for (const spec of ASSET_SPECS) {
    const { plan } = await jobOf(spec, [], ASSET_FILES);
    plans.push({ ...plan, name: `with_assets_${plans.length}` });
  }
  const outputs = plans.map(linuxTypeScriptFiles);
  const sources = outputs.flat().filter(({ path }) => path.endsWith(".ts"));
  const programs = [...outputs, ...plans.slice(0, 1).map(typescriptFiles)]
    .map((files, index) => ({ path: `program_${index}.ts`, content: readmeProgram(files) }));
  const { imports } = JSON.parse(await Deno.readTextFile(join(ROOT, "deno.json")));
  const settings = JSON.stringify({ imports, compilerOptions: STRICTEST });
  using folder = temporaryFolder([...sources, ...programs, {
    path: "deno.json",
    content: settings,
  }]);
  const deno = (...words: string[]): string => runTool(Deno.execPath(), words, folder.path);
  const paths = sources.map(({ path }) => path);
  for (const width of ["80", "100"]) deno("fmt", "--check", "--line-width", width, ...paths);
  deno("lint", ...paths);
  deno("check", ...programs.map(({ path }) => path));
});

Deno.test("a spec's text gives Deno's tools no orders", () => {
  assert.doesNotMatch(textOf(planOf(AWKWARD)), /deno-\w+-ignore-file|@ts-/);
});

Deno.test("a driver has no imports, and its port only what the wiring needs", () => {
  const expected = {
    "amc2002c-i2c": "i2cWrite delayUs",
    "cfah1602b-tmc-jp": "setControl setData delayUs",
    "cog-t180mlh-02": "writeWords repeatWord setReset delayUs",
    "ssd1306-128x64-spi": "spiWrite setReset delayUs",
  };
  for (const [id, methods] of Object.entries(expected)) {
    const text = textOf(planOf(id));
    const [port = ""] = /^export interface Port \{[^]*?^\}/m.exec(text) ?? [];
    assert.equal(port.match(/(?<=^ {2})\w+/gm)?.join(" "), methods);
    assert.doesNotMatch(text, /^import |#(if|insert)|^declare /m);
  }
});

function textOf(plan: Plan): string {
  return String(driverFile(plan).content);
}
