import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { LARGE_FILES, withLargeAssets } from "../../testing/assets/large_assets.ts";
import { contentOf } from "../../testing/drivers/generated_files.ts";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { startPython } from "../../testing/drivers/start_python.ts";
import { ROOT } from "../../testing/host/root.ts";
import { textOf } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { catalogIds } from "../../testing/specs/catalog.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { VARIANTS } from "../../testing/specs/variants.ts";
import { micropythonFiles } from "./micropython_files.ts";

const SPECS = [...catalogIds(), ...VARIANTS];
const FOLDERS = new Map(SPECS.map((spec) => [spec, micropythonFiles(planOf(spec, "lcd"))]));
const WITH_ASSETS = new Map(FOLDERS);
for (
  const spec of [
    withLargeAssets("cog-t180mlh-02", true),
    withLargeAssets("pcd8544-84x48"),
    withLargeAssets("ssd1322-256x64-spi", true),
  ]
) {
  WITH_ASSETS.set(spec, (await jobOf(spec, ["micropython"], LARGE_FILES)).files.micropython);
}

function ruff(select: string[]): Workspace {
  const settings = { "line-length": 100, "target-version": "py312", lint: { select } };
  return new Workspace(settings, PositionEncoding.Utf16);
}

function complaints(linter: Workspace, source: string): string[] {
  const found: { code: string; message: string; start_location: { row: number } }[] = linter
    .check(source);
  return found.map(({ code, message, start_location }) =>
    `${code} ${message}: ${source.split("\n")[start_location.row - 1]}`
  );
}

Deno.test("every piece of fixed code is valid Python", () => {
  using parser = ruff([]);
  const folder = join(ROOT, "targets/micropython");
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  for (const path of paths.filter((each) => each.endsWith(".py"))) {
    assert.deepEqual(complaints(parser, readFileSync(join(folder, path), "utf8")), [], path);
  }
});

Deno.test("drivers and first programs pass ruff's linter and its formatter", () => {
  using linter = ruff(["E4", "E7", "F", "W", "B", "N", "ANN", "ARG", "SIM", "RET"]);
  for (const [spec, files] of WITH_ASSETS) {
    for (const source of [contentOf(files, "lcd.py"), contentOf(files, "main.py")]) {
      assert.deepEqual(complaints(linter, source), [], spec);
      assert.equal(source, linter.format(source), spec);
    }
  }
});

Deno.test("a driver reads every attribute that it sets, and defines all that it calls", () => {
  for (const [spec, files] of WITH_ASSETS) {
    const source = contentOf(files, "lcd.py");
    for (const [, name] of source.matchAll(/self\.(_\w+) = /g)) {
      assert.match(source, new RegExp(`\\.${name}\\b(?! = )`), `${spec}: ${name} is never read`);
    }
    for (const [, name] of source.matchAll(/(?:self\.(?=_)|bus\.)(\w+)/g)) {
      const definition = new RegExp(`def ${name}\\(|self\\.${name}\\b[\\w., ]* = `);
      assert.match(source, definition, `${spec}: ${name} is not defined`);
    }
  }
});

Deno.test("the manifest installs the compiled driver alone", () => {
  const files = micropythonFiles(planOf("amc2002c-i2c", "panel"));
  assert.deepEqual(JSON.parse(contentOf(files, "package.json")).urls, [["panel.mpy", "panel.mpy"]]);
  assert.deepEqual(files.filter((file) => file.editable).map((file) => file.path), ["main.py"]);
});

Deno.test("each first program shows its greeting", async () => {
  for (const [spec, files] of FOLDERS) {
    const simulator = simulatorOf(spec);
    const python = await startPython(planOf(spec, "lcd"), simulator);
    python(contentOf(files, "main.py"));
    const glass = simulator.glass();
    assert.deepEqual(simulator.violations, [], spec);
    assert.ok(glass.on && glass.backlight, spec);
    if (glass.kind === "character") {
      assert.equal(textOf(glass).join("").trimEnd(), "Hello", spec);
    } else {
      const lit = [...glass.pixels.keys()].filter((index) => glass.pixels[index] !== 0);
      const { board, inset } = planOf(spec);
      const turns = board?.rotation ?? 0;
      const isInCorner = (index: number): boolean => {
        const [x, y] = [index % glass.width, Math.floor(index / glass.width)];
        const edges = [y, glass.width - 1 - x, glass.height - 1 - y, x].map((to) => to - inset);
        return Math.min(...edges) >= 0 && edges[turns] < 16 && edges[(turns + 3) % 4] < 40;
      };
      assert.ok(lit.length > 30 && lit.every(isInCorner), spec);
    }
  }
});
