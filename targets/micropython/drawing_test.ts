/** What drawing costs on a board. The verifier covers the pictures. */
import assert from "node:assert/strict";
import { bdfOf, block } from "../../testing/assets/font_files.ts";
import { LARGE_FILES, withLargeAssets } from "../../testing/assets/large_assets.ts";
import { contentOf } from "../../testing/drivers/generated_files.ts";
import { importHeap } from "../../testing/drivers/import_heap.ts";
import { jobOf, tampered } from "../../testing/drivers/jobs.ts";
import { startPython } from "../../testing/drivers/start_python.ts";
import { markedPixels } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { loadMicroPythonRunner } from "../../verify/runners/micropython_runner.ts";
import { play } from "../../verify/scenarios/play.ts";
import { scenariosOf } from "../../verify/scenarios/scenarios.ts";
import { subjectOf } from "../../verify/scenarios/subject.ts";
import { assetStore } from "./asset_store.ts";
import { firstProgram } from "./first_program.ts";

const COLOR = await jobOf(withLargeAssets("st7735-128x160", true), ["micropython"], LARGE_FILES);
const MONO = await jobOf(withLargeAssets("ssd1306-128x64-i2c"), ["micropython"], LARGE_FILES);

const SPY = `
written, inits = [], []
spi.write = written.append
spi.init = lambda **settings: inits.append(settings)
`;

function fileOf(job, path) {
  return job.files.micropython.find((file) => file.path === path).content;
}

Deno.test("an opaque label of 20 characters is at most 12 writes and one spi.init", async () => {
  for (const id of ["st7735-128x160", "st7789-135x240", "ili9341-240x320"]) {
    const plan = planOf(id, "lcd");
    const python = await startPython(plan);
    const [counts] = python(`${firstProgram(plan)}${SPY}
display.draw_label(0, 9, "The quick brown fox.", 0xFFFF, 0x001F)
print(len(written), len(inits))`);
    const [writes, inits] = counts.split(" ").map(Number);
    assert.ok(writes > 5 && writes <= 12 && inits === 1, `${id}: ${counts}`);
  }
});

Deno.test("labels, images and shapes allocate nothing, and run with the heap locked", async () => {
  for (const { plan } of [COLOR, MONO]) {
    const python = await startPython(plan);
    const allocated = python(`${firstProgram(plan)}
import lcd, micropython
def work():
    display.draw_label(0, 9, "The quick brown fox.", 1, 0)
    display.draw_label(-3, -2, "21.5°\\nя", 1, 0, scale=3, align=lcd.ALIGN_RIGHT, width=99)
    display.draw_label(2, 2, "fjord Ж", 1, 0, font=lcd.FONT_BIG)
    display.draw_label(2, 2, b"f", 1, font=lcd.FONT_BIG)
    display.label_width("fjord", font=lcd.FONT_BIG)
    display.draw_image(0, 0, lcd.IMAGE_PHOTO)
    display.draw_image(-9, -9, lcd.IMAGE_PHOTO)
    display.draw_image(3, 3, lcd.IMAGE_CUTOUT)
    display.draw_mask(3, 3, lcd.IMAGE_BELL, 1)
    display.draw_circle(9, 9, 20, 1)
    display.fill_round_rect(1, 1, 30, 20, 5, 1)
    display.fill_triangle(-5, 3, 40, 9, 11, 30, 1)
def measure():
    before = bytes_in_use()
    micropython.heap_lock()
    try:
        work()
    finally:
        micropython.heap_unlock()
    work()
    return bytes_in_use() - before
print(measure())`);
    assert.deepEqual(allocated, ["0"], plan.family.kind);
  }
});

Deno.test("a big-endian blit gives the bus the very buffer that it got", async () => {
  const plan = planOf("st7789-135x240", "lcd");
  const python = await startPython(plan);
  const lines = python(`${firstProgram(plan)}${SPY}
from array import array
from framebuf import RGB565, FrameBuffer
raw = bytearray(2 * 135 * 240)
for pixels in (raw, bytes(raw), memoryview(raw), array("H", raw), FrameBuffer(raw, 135, 240, RGB565)):
    written.clear()
    display.blit(0, 0, 135, 240, pixels, big_endian=True)
    print(written[-1] is pixels and len(written) <= 7)`);
  assert.deepEqual(lines, new Array(5).fill("True"));
});

Deno.test("a big-endian blit clips, ignores spare bytes, and refuses too few", async () => {
  for (const spec of ["st7789-135x240", "cog-t180mlh-02", "lilygo-t-display-s3"]) {
    const [plan, simulator] = [planOf(spec, "lcd"), simulatorOf(spec)];
    const python = await startPython(plan, simulator);
    python(`${firstProgram(plan).replace(/^display.(set_rotation|draw_text)[^]*/m, "")}
from array import array
raw = b"\\x12\\x34\\x00\\x00\\x00\\x00\\xab\\xcd"
display.blit(4, 0, 2, 2, raw, big_endian=True)
display.blit(-1, 2, 2, 2, raw, big_endian=True)
display.blit(4, 4, 2, 2, array("H", raw + b"\\xff" * 8), big_endian=True)`);
    const expected = [[4, 0, 0x1234], [5, 1, 0xABCD], [0, 3, 0xABCD], [4, 4, 0x1234], [
      5,
      5,
      0xABCD,
    ]];
    assert.deepEqual([markedPixels(simulator.glass()), simulator.violations], [expected, []], spec);
    assert.throws(() => python("display.blit(0, 0, 2, 2, raw[1:], True)"), /must have 8 bytes/);
  }
});

Deno.test("a callback may draw text in the middle of a monochrome label", async () => {
  const pictures = [];
  for (const when of ["display._paint = interrupt", "other()"]) {
    const [plan, simulator] = [planOf("pcd8544-84x48", "lcd"), simulatorOf("pcd8544-84x48")];
    (await startPython(plan, simulator))(`${firstProgram(plan)}
paint = display._paint
def other():
    display.draw_text(0, 30, "tick", 1)
def interrupt(*box):
    other()
    paint(*box)
${when}
display.draw_label(0, 10, "main", 1, 0)
display.show()`);
    pictures.push(simulator.glass().pixels);
  }
  assert.deepEqual(pictures[0], pictures[1]);
});

Deno.test("verification reads the file of assets that the manifest installs", async () => {
  const { urls } = JSON.parse(contentOf(COLOR.files.micropython, "package.json"));
  assert.deepEqual(urls, [["lcd.mpy", "lcd.mpy"], ["lcd.bin", "lcd.bin"]]);
  const subject = subjectOf(COLOR.module, COLOR.facts, COLOR.plan);
  const images = scenariosOf(subject).find(({ name }) => name === "images");
  const breachOf = async ({ files, plan }) => {
    const runner = await loadMicroPythonRunner(files.micropython, plan);
    return (await play(subject, runner, images)).breach?.rule;
  };
  assert.equal(await breachOf(COLOR), undefined);
  const unlisted = tampered(COLOR, "package.json", /lcd\.bin/g, "other.bin");
  await assert.rejects(breachOf(unlisted), /driver.bin is not the file/);
  const damaged = { ...COLOR, files: structuredClone(COLOR.files) };
  fileOf(damaged, "lcd.bin").fill(0x55, 30_000, 50_000);
  assert.equal(await breachOf(damaged), "picture");
});

Deno.test("a font of so many ranges that none of it stays in the module is drawn", async () => {
  const codes = Array.from({ length: 600 }, (_, at) => 0x4E00 + 2 * at);
  const files = {
    "han.bdf": bdfOf(
      [0x20, 0x3F, ...codes].map((code) => block(code, { width: code % 7 + 1, advance: 8 })),
    ),
  };
  const spec = `extends: st7735-80x160\nfont: { file: ./han.bdf, characters: "${
    String.fromCodePoint(...codes)
  }" }`;
  const [plan, simulator] = [planOf(spec, "lcd", files), simulatorOf("st7735-80x160")];
  const python = await startPython(plan, simulator);
  python(`${firstProgram(plan)}\ndisplay.fill(0)\ndisplay.draw_text(0, 0, chr(${codes[401]}), 1)`);
  assert.equal(assetStore(plan.family).inModule.length, 0);
  assert.equal(markedPixels(simulator.glass()).length, 3 * (codes[401] % 7 + 1));
});

// This comes last, as it spoils the interpreter that the others share.
Deno.test("large fonts and images stay out of the heap, in a file beside the module", async () => {
  const [mpy, bin] = [fileOf(COLOR, "lcd.mpy"), fileOf(COLOR, "lcd.bin")];
  assert.ok(bin.length > 90_000);
  const { kept } = await importHeap(mpy);
  assert.ok(kept < 23 * 1024, `${kept} B`);

  const { loadMicroPython } = await import(
    "@micropython/micropython-webassembly-pyscript/micropython.mjs"
  );
  const python = await loadMicroPython({});
  python.FS.mkdirTree("/lib/my.drivers");
  python.FS.writeFile("/machine.py", "I2C = SPI = Pin = None");
  python.FS.writeFile("/lib/my.drivers/lcd.mpy", mpy);
  python.runPython(`
import sys
sys.path.append("/lib/my.drivers")
import lcd
class Pin:
    OUT = 1
    def init(self, mode, value):
        pass
lcd.Pin = Pin`);
  const construct = () => python.runPython("lcd.Display(None, cs=Pin(), rs=Pin(), reset=Pin())");
  assert.throws(construct, /\/lib\/my.drivers\/lcd.bin is missing: copy it beside the driver/);
  for (const stale of [bin.slice(0, -1), bin.with(0, ~bin[0])]) {
    python.FS.writeFile("/lib/my.drivers/lcd.bin", stale);
    assert.throws(construct, /lcd.bin is not the file that was generated with this driver/);
  }
  python.FS.writeFile("/lib/my.drivers/lcd.bin", bin);
  construct();
});
