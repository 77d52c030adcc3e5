import assert from "node:assert/strict";
import { loadModule } from "../dsl/load_module.ts";
import { plainFiles } from "../targets/c/plain_files.ts";
import { TARGETS } from "../targets/target.ts";
import { STRICT_C } from "../verify/runners/host_compiler.ts";
import { verifyModules } from "../verify/verify_modules.ts";
import { dejaVu } from "./assets/font_files.ts";
import { pngOf } from "./assets/image_files.ts";
import { hasArduino } from "./avr/build_sketch.ts";
import { runStatements } from "./avr/run_sketch.ts";
import { jobOf } from "./drivers/jobs.ts";
import { hasTool, runTool, temporaryFolder } from "./host/tools.ts";
import { markedPixels } from "./simulation/glass.ts";
import { planOf, sourceOf } from "./specs/specs.ts";
import { errorsOf } from "./verdicts/verdict_of.ts";

const OFF = "features: { frame_buffer: false }";
const SPEC = `extends: ssd1306-128x32-i2c\n${OFF}`;

Deno.test("a driver with no frame buffer verifies, with a font and images", async () => {
  const assets = `
fonts: { lean: { file: ./lean.ttf, size: 17 px, characters: "fj1" } }
images: { solid: { file: ./solid.png }, holes: { file: ./holes.png } }`;
  const [verdict] = await verifyModules([
    await jobOf(SPEC + assets, [...TARGETS], {
      "lean.ttf": dejaVu("DejaVuSerif-Italic"),
      "solid.png": pngOf(21, 13, (x, y) => [(x + y) % 3 ? 255 : 0]),
      "holes.png": pngOf(9, 19, (x, y) => [x % 2 * 255, y % 5 < 3 ? 255 : 0], { colorType: 4 }),
    }),
  ]);
  assert.deepEqual(errorsOf(verdict), []);
  assert.deepEqual(verdict.targets.map(({ status }) => status), TARGETS.map(() => "verified"));
});

Deno.test("it keeps the pages beside a call, and clears the rest of those it touches", {
  ignore: !hasArduino(),
}, () => {
  const { glass } = runStatements(
    SPEC,
    "display.begin(); display.fillRect(3, 0, 1, 32, 1); display.fillRect(3, 10, 1, 7, 1);",
  );
  const rows = markedPixels(glass).map(([, y]) => y);
  const stretch = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
  assert.deepEqual(rows, [...stretch(0, 7), ...stretch(10, 16), ...stretch(24, 31)]);
});

Deno.test("it builds for an ATtiny85", { ignore: !hasTool("avr-gcc") }, () => {
  using folder = temporaryFolder(plainFiles(planOf(SPEC, "lcd")));
  const flags = ["-mmcu=attiny85", "-Os", ...STRICT_C, "-c", "lcd.c"];
  assert.equal(runTool("avr-gcc", flags, folder.path), "");
});

const REFUSED = {
  "wrong-family": `extends: st7735-128x160\n${OFF}`,
  "invalid-value": "extends: ssd1306-128x32-i2c\nfeatures: { frame_buffer: false, lvgl: true }",
};

for (const [code, spec] of Object.entries(REFUSED)) {
  Deno.test(`a spec that needs its frame buffer, or has none, is refused as ${code}`, () => {
    const { reference, files } = sourceOf(spec);
    assert.deepEqual(loadModule(reference, files).diagnostics.map((each) => each.code), [code]);
  });
}
