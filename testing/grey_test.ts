import assert from "node:assert/strict";
import { smallestAvr } from "../targets/shared/memory_section.ts";
import { TARGETS } from "../targets/target.ts";
import { plainFiles } from "../targets/c/plain_files.ts";
import type { Call } from "../verify/calls/script.ts";
import { verifyModules } from "../verify/verify_modules.ts";
import { dejaVu } from "./assets/font_files.ts";
import { pngOf } from "./assets/image_files.ts";
import { ALL_TARGETS } from "./drivers/drivers.ts";
import { contentOf } from "./drivers/generated_files.ts";
import { jobOf } from "./drivers/jobs.ts";
import { driversOf, litPixelsOf, runsOf } from "./drivers/runs.ts";
import { hasTool, runTool, temporaryFolder } from "./host/tools.ts";
import { compileText, familyOf, problemsOf } from "./specs/plans.ts";
import { planOf } from "./specs/specs.ts";
import { errorsOf } from "./verdicts/verdict_of.ts";

const SMALL = `extends: ssd1322-256x64-spi
datasheet: none
geometry: { width: 44, height: 37, column_offset: 8, row_offset: 3, mirror_x: true }`;

Deno.test("a grey driver verifies, with smooth text and images", ALL_TARGETS, async () => {
  const assets = `
fonts:
  lean: { file: ./lean.ttf, size: 17 px, characters: "fj1", antialias: true }
  plain: { file: ./lean.ttf, size: 13 px, characters: "fj1" }
images:
  solid: { file: ./solid.png, dither: true }
  holes: { file: ./holes.png }
  shape: { file: ./holes.png, mask: true }`;
  const [verdict] = await verifyModules([
    await jobOf(SMALL + assets, [...TARGETS], {
      "lean.ttf": dejaVu("DejaVuSerif-Italic"),
      "solid.png": pngOf(21, 13, (x, y) => [11 * x + y]),
      "holes.png": pngOf(9, 19, (x, y) => [28 * x, y % 5 < 3 ? 255 : 0], { colorType: 4 }),
    }),
  ]);
  assert.deepEqual(errorsOf(verdict), []);
  assert.deepEqual(verdict.targets.map(({ status }) => status), TARGETS.map(() => "verified"));
});

Deno.test("show sends whole columns, and one window for like rows", ALL_TARGETS, async () => {
  await using drivers = await driversOf("ssd1322-256x64-spi");
  const calls: Call[] = [["fill_rect", 5, 2, 2, 2, 9], ["draw_pixel", 4, 9, 0xFFFF], ["show"]];
  for (const run of await runsOf(drivers, calls)) {
    const box = [[0x15], [29, 29], [0x75], [2, 63], [0x5C], [0x09, 0x90], [0x09, 0x90]];
    assert.deepEqual(run.frames.slice(-11), [...box, [0x75], [9, 63], [0x5C], [0xF0, 0x00]]);
    assert.deepEqual(litPixelsOf(run), [[5, 2, 9], [6, 2, 9], [5, 3, 9], [6, 3, 9], [4, 9, 15]]);
  }
});

Deno.test(
  "new columns come with their rows, so that no counter is relied on",
  ALL_TARGETS,
  async () => {
    await using drivers = await driversOf("ssd1322-256x64-spi");
    const calls: Call[] = [["draw_pixel", 0, 2, 1], ["draw_pixel", 100, 3, 1], ["show"]];
    for (const run of await runsOf(drivers, calls)) {
      assert.deepEqual(run.frames.slice(-6), [[0x15], [53, 53], [0x75], [3, 63], [0x5C], [
        0x10,
        0,
      ]]);
    }
  },
);

Deno.test("a colour order is refused once", () => {
  const problems = problemsOf("ssd1322-256x64-spi", "geometry: { color_order: bgr }");
  assert.deepEqual(problems, ["wrong-family test.yaml:4"]);
});

Deno.test("an image has 16 levels, and is dithered only when asked", () => {
  const levelsOf = (keys) => {
    const yaml = `images: { flat: { file: ./flat.png${keys} } }`;
    const files = { "flat.png": pngOf(16, 16, (_, y) => [y ? 110 : 255]) };
    const [image] = familyOf("grey", "ssd1325-128x64-spi", yaml, files).assets.images;
    return [...new Set(image!.colors)].sort((a, b) => a - b);
  };
  assert.deepEqual(levelsOf(""), [6, 15]);
  assert.deepEqual(levelsOf(", dither: true"), [6, 7, 15]);
});

Deno.test("glass that splits a column address is refused", () => {
  const { diagnostics } = compileText("extends: ssd1322-256x64-spi\ngeometry: { width: 254 }");
  assert.match(JSON.stringify(diagnostics), /use a multiple of 4/);
});

Deno.test("the README and the compiler tell which AVR is too small", {
  ignore: !hasTool("avr-gcc"),
}, () => {
  const files = plainFiles(planOf("ssd1327-96x96-i2c", "lcd"));
  assert.match(contentOf(files, "README.md"), /4800 bytes.* does not fit an Uno or a Nano\. /);
  assert.doesNotMatch(contentOf(files, "README.md"), /.```/, "a fence starts its line");
  using folder = temporaryFolder(files);
  const build = (chip) =>
    runTool("avr-gcc", [`-mmcu=${chip}`, "-fsyntax-only", "lcd.c"], folder.path);
  assert.equal(smallestAvr(planOf("ssd1327-96x96-i2c")), "atmega2560");
  assert.equal(build("atmega2560"), "");
  assert.throws(() => build("atmega328p"), /too little RAM/);
});
