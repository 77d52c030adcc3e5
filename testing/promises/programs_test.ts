/** The first promise: a program written against a release keeps working. */
import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { generateFiles } from "../../targets/generate_files.ts";
import { findCompiler, STRICT_C } from "../../verify/runners/host_compiler.ts";
import { hasArduino } from "../avr/build_sketch.ts";
import { buildOnePass, libraryOf, runSketch } from "../avr/run_sketch.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { startPython } from "../drivers/start_python.ts";
import { loadDriver } from "../drivers/typescript_driver.ts";
import { lcdgen } from "../host/lcdgen.ts";
import { ROOT } from "../host/root.ts";
import { runTool, temporaryFolder } from "../host/tools.ts";
import { pixelAt } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";
import { pictureText, RELEASE, released } from "./release.ts";

/** Each bus and family, as [module, port, program]. */
const CASES = [
  ["cfah1602b-tmc-jp", "parallel", "character"],
  ["hd44780-16x2-pcf8574", "i2c", "character"],
  ["amc2002c-i2c", "i2c", "character"],
  ["st7735-128x160", "spi", "color"],
  ["cog-t180mlh-02", "i8080", "color"],
  ["ssd1306-128x64-i2c", "i2c", "monochrome"],
  ["pcd8544-84x48", "spi", "monochrome"],
];

function assertPicture(id, glass, violations = []) {
  assert.deepEqual(violations, []);
  assert.equal(pictureText(glass), released(`pictures/${id}.txt`));
}

for (const [id, port, program] of CASES) {
  Deno.test(`${id}: a released C program with its own port`, ALL_TARGETS, async () => {
    using folder = temporaryFolder(await generateFiles(planOf(id, "lcd"), "c"));
    const sources = [port, program].map((name) => join(RELEASE, `c/${name}.c`));
    const [compiler, ...words] = findCompiler();
    runTool(
      compiler,
      [...words, ...STRICT_C, "-I.", "lcd.c", ...sources, "-o", "main"],
      folder.path,
    );
    const simulator = simulatorOf(id);
    for (const line of runTool(join(folder.path, "main"), []).trim().split("\n")) {
      const [name, first, ...rest] = JSON.parse(line);
      const isLevel = /^(spiWrite|writeWords|setReset)$/.test(name);
      simulator.port[name](isLevel ? first !== 0 : first, ...rest);
    }
    assertPicture(id, simulator.glass(), simulator.violations);
  });

  Deno.test(`${id}: a released MicroPython program`, async () => {
    const simulator = simulatorOf(id);
    const python = await startPython(planOf(id, "lcd"), simulator);
    python(released(`micropython/${port}.py`) + released(`micropython/${program}.py`));
    assertPicture(id, simulator.glass(), simulator.violations);
  });

  Deno.test(`${id}: a released TypeScript program with its own port`, async () => {
    using folder = temporaryFolder([
      ...await generateFiles(planOf(id, "lcd"), "typescript"),
      { path: "main.ts", content: released(`typescript/${program}.ts`) },
    ]);
    const { draw } = await import(pathToFileURL(join(folder.path, "main.ts")).href);
    const simulator = simulatorOf(id);
    const methods = JSON.parse(released("typescript/ports.json"))[port];
    await draw(Object.fromEntries(methods.map((name) => [name, simulator.port[name]])));
    assertPicture(id, simulator.glass(), simulator.violations);
  });
}

for (
  const [id, sketch] of [
    ["hd44780-16x2-pcf8574", "character"],
    ["cfah1602b-tmc-jp", "liquid_crystal"],
    ["st7735-128x160", "color"],
    ["ssd1306-128x64-i2c", "monochrome"],
  ]
) {
  Deno.test(`${id}: a released sketch`, { ignore: !hasArduino() }, () => {
    const firmware = buildOnePass(released(`arduino/${sketch}.ino`), libraryOf(id));
    assertPicture(id, runSketch(firmware, id).glass);
  });
}

Deno.test("a released program that uses the library type-checks and runs", () => {
  const library = JSON.stringify(import.meta.resolve("../../mod.ts"));
  const content = released("library.ts").replace('"lcdgen"', library);
  using folder = temporaryFolder([{ path: "main.ts", content }]);
  const words = ["run", "--check", "--allow-all", "--config", join(ROOT, "deno.json"), "main.ts"];
  runTool(process.execPath, words, folder.path);
});

Deno.test("released command lines succeed", async () => {
  using folder = temporaryFolder();
  for (const line of released("commands.txt").trim().split("\n")) {
    const { status, stderr } = await lcdgen(line.split(" "), folder.path);
    assert.equal(status, 0, `${line}\n${stderr}`);
  }
});

Deno.test("a subclass may have a draw_label of its own, which calls draw_text", async () => {
  const id = "st7735-80x160";
  const [inPython, inTypeScript] = [simulatorOf(id), simulatorOf(id)];
  const python = await startPython(planOf(id, "lcd"), inPython);
  python(
    `${released("micropython/spi.py").replace("display = Display", "def make(kind): return kind")}
class Panel(Display):
    def draw_label(self, row, text):
        self.draw_text(0, 8 * row, text, 0xFFFF)
panel = make(Panel)
panel.init()
panel.draw_label(1, "|")`,
  );
  class Panel extends (await loadDriver(id)).Display {
    drawLabel(row, text) {
      return this.drawText(0, 8 * row, text, 0xFFFF);
    }
  }
  const panel = new Panel(inTypeScript.port);
  await panel.init();
  await panel.drawLabel(1, "|");
  for (const each of [inPython, inTypeScript]) assert.equal(pixelAt(each.glass(), 2, 11), 0xFFFF);
});
