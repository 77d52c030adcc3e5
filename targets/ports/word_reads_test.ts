/** The ready ports read on an 8080 bus. The AVR port's test stands with its others. */
import assert from "node:assert/strict";
import { runOnCore } from "../../testing/arduino/run_on_core.ts";
import { sketchHead } from "../../testing/avr/build_sketch.ts";
import { libraryOf } from "../../testing/avr/run_sketch.ts";
import { readmeProgram } from "../../testing/drivers/generated_files.ts";
import { hasTool } from "../../testing/host/tools.ts";
import { canRunLinuxC, runCProgram } from "../../testing/linux/run_c_program.ts";
import {
  hasLinuxPackages,
  runTypeScriptProgram,
} from "../../testing/linux/run_typescript_program.ts";
import { pixelAt } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { linuxFiles } from "./linux/c_files.ts";
import { linuxTypeScriptFiles } from "./linux/typescript_files.ts";

const SPEC = "extends: cog-t180mlh-02\nfeatures: { reads: true }";

Deno.test("the Linux C port copies a pixel", { ignore: !canRunLinuxC() }, async () => {
  const files = linuxFiles(planOf(SPEC, "lcd"));
  const copy = `uint16_t color = 0; lcd_draw_pixel(&display, 3, 50, 0xA5C3);
    lcd_read_pixel(&display, 3, 50, &color); lcd_draw_pixel(&display, 4, 50, color); $&`;
  const content = readmeProgram(files).replace(/^.*lcd_draw_text/m, copy);
  const simulator = simulatorOf(SPEC);
  await runCProgram([...files, { path: "main.c", content }], simulator);
  assert.deepEqual([pixelAt(simulator.glass(), 4, 50), simulator.violations], [0xA5C3, []]);
});

Deno.test("the Linux TypeScript port copies a pixel", { ignore: !hasLinuxPackages() }, async () => {
  const files = linuxTypeScriptFiles(planOf(SPEC, "lcd"));
  const content = `${readmeProgram(files)}
    await display.drawPixel(3, 50, 0xA5C3);
    await display.drawPixel(4, 50, await display.readPixel(3, 50));`;
  const simulator = simulatorOf(SPEC);
  await runTypeScriptProgram([...files, { path: "main.ts", content }], simulator, {
    runtime: "Deno",
  });
  assert.deepEqual([pixelAt(simulator.glass(), 4, 50), simulator.violations], [0xA5C3, []]);
});

Deno.test("the Arduino class copies a pixel, and has the spec's functions", {
  ignore: !hasTool("g++"),
}, async () => {
  const head = sketchHead(libraryOf(SPEC)).replace("LCD_NO_PIN", "30");
  const sketch = `${head} void loop() {} void setup() { display.begin();
    uint16_t color = 0;
    const uint16_t unmasked[] = {0};
    display.sendCommand(0x20, unmasked, 1);
    display.drawPixel(3, 50, 0xA5C3);
    display.readPixel(3, 50, color);
    if (!display.setVcom(32)) display.drawPixel(4, 50, color);
    display.setInvert(true); }`;
  const { glass } = await runOnCore("esp32", SPEC, sketch, { pins: { CS: "30" } });
  assert.equal(pixelAt(glass, 4, 50), 0x5A3C);
});
