/** The faults of running_test.ts, in the ready ports. */
import assert from "node:assert/strict";
import { avrFiles } from "../../targets/ports/avr/avr_files.ts";
import { linuxFiles } from "../../targets/ports/linux/c_files.ts";
import { linuxTypeScriptFiles } from "../../targets/ports/linux/typescript_files.ts";
import { runOnCore, runStatementsOnCore } from "../arduino/run_on_core.ts";
import { buildFirmware } from "../avr/build_firmware.ts";
import { sketchHead } from "../avr/build_sketch.ts";
import { runFirmware } from "../avr/run_firmware.ts";
import { libraryOf } from "../avr/run_sketch.ts";
import { readmeProgram } from "../drivers/generated_files.ts";
import { hasTool } from "../host/tools.ts";
import { canRunLinuxC, runCProgram } from "../linux/run_c_program.ts";
import { hasLinuxPackages, runTypeScriptProgram } from "../linux/run_typescript_program.ts";
import { markedPixels, pixelAt, rowsOf } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

const BACKPACK = "hd44780-16x2-pcf8574";
const MOVED = `extends: ${BACKPACK}\nbus: { address: 0x3F }`;
const OLED = "ssd1306-128x32-spi";
const LOW_LIGHT = `extends: st7735-80x160
datasheet: none
geometry: { width: 32, height: 16 }
pinout: { 8: /BLK }
features: { backlight: true }`;

const ON_CORE = { ignore: !hasTool("g++") };

Deno.test(
  "Arduino: LCD_NO_PIN for reset recovers by software, or by the board's reset",
  ON_CORE,
  async () => {
    const unwired = (spec: string, statements: string): string => {
      const head = sketchHead(libraryOf(spec)).replace(/(?<=RESET \*\/ )\d+/, "LCD_NO_PIN");
      assert.match(head, /LCD_NO_PIN/);
      return `${head} void setup() { ${statements} } void loop() {}`;
    };
    const sketch = unwired(OLED, "display.begin(); display.drawPixel(1, 2, 1); display.show();");
    const { glass } = await runOnCore("esp32", OLED, sketch, { start: "mid-command" });
    assert.deepEqual([glass.on, markedPixels(glass)], [true, [[1, 2, 1]]]);

    const nokia = "pcd8544-84x48";
    const tied = unwired(nokia, "display.begin(); display.drawPixel(1, 2, 1); display.show();");
    const { glass: shown } = await runOnCore("esp32", nokia, tied, { start: "running" });
    assert.deepEqual([shown.on, markedPixels(shown)], [true, [[1, 2, 1]]]);
  },
);

Deno.test("Arduino: a shared reset line is pulsed once", ON_CORE, async () => {
  const statements =
    "display.shareReset(); display.pulseReset(); display.begin(); display.refresh();";
  const sketch = `${sketchHead(libraryOf(OLED))} void setup() { ${statements} } void loop() {}`;
  const levels: boolean[] = [];
  const { glass } = await runOnCore("rp2040", OLED, sketch, {
    onWire: (event) => void (event.kind === "reset" && levels.push(event.level)),
  });
  assert.deepEqual([glass.on, levels], [true, [false, true]]);
});

Deno.test("Arduino: resume opens its pins with no reset pulse", ON_CORE, async () => {
  const statements = "display.resume(); display.drawPixel(1, 2, 0xF800);";
  const sketch = `${
    sketchHead(libraryOf(LOW_LIGHT))
  } void setup() { ${statements} } void loop() {}`;
  const kinds = new Set<string>();
  const { glass } = await runOnCore("renesas", LOW_LIGHT, sketch, {
    start: "running",
    onWire: ({ kind }) => void kinds.add(kind),
  });
  assert.deepEqual([pixelAt(glass, 1, 2), glass.backlight, kinds.has("reset")], [
    0xF800,
    true,
    false,
  ]);
});

Deno.test("Arduino: an ESP32 opens the strobes of an 8080 bus with no pulse", ON_CORE, async () => {
  const spec = "extends: cog-t180mlh-02\nfeatures: { reads: true }";
  const statements = "display.resume(); display.drawPixel(1, 2, 0xF800);";
  const sketch = `${sketchHead(libraryOf(spec))} void setup() { ${statements} } void loop() {}`;
  // A pulse would break the datasheet's rule on its width.
  const { glass } = await runOnCore("esp32", spec, sketch, { start: "running" });
  assert.equal(pixelAt(glass, 1, 2), 0xF800);
});

Deno.test("Arduino: a backlight on /BLK is low for on", ON_CORE, async () => {
  for (const [more, isOn] of [["", true], ["display.setBacklight(false);", false]] as const) {
    const { glass } = await runStatementsOnCore("esp32", LOW_LIGHT, `display.begin(); ${more}`);
    assert.equal(glass.backlight, isOn);
  }
});

Deno.test("AVR: another address, and a backlight on /BLK", { ignore: !hasTool("avr-gcc") }, () => {
  function run(spec: string, wiredAs: string, body: string) {
    const plan = planOf(spec, "lcd");
    const content = `#include <avr/io.h>\n#include "lcd.h"\nstatic lcd_t lcd;
      int main(void) { ${body} GPIOR0 = 1; GPIOR0 = 255; }`;
    const firmware = buildFirmware([...avrFiles(plan), { path: "main.c", content }]);
    return runFirmware(firmware, { simulator: simulatorOf(wiredAs), pins: plan.avrPins })[0].glass;
  }
  const moved =
    'lcd_init_with(&lcd, NULL, &(lcd_options_t){.address = 0x3F}); lcd_print(&lcd, "Hi");';
  assert.equal(rowsOf(run(BACKPACK, MOVED, moved))[0], "Hi");
  assert.ok(run(LOW_LIGHT, LOW_LIGHT, "lcd_init(&lcd, NULL);").backlight);
});

type Edit = [from: string | RegExp, to: string];

const LINUX = {
  C: {
    ignore: !canRunLinuxC(),
    files: linuxFiles,
    main: "main.c",
    run: runCProgram,
    address: [[/lcd_init\((.*?)\)/, "lcd_init_with($1, &(lcd_options_t){.address = 0x3F})"]],
    noReset: [
      [/\.reset = \d+/, ".reset = LCD_LINUX_NO_PIN"],
      [/lcd_init\((.*?)\)/, "lcd_init_with($1, &(lcd_options_t){.without_reset = true})"],
    ],
    resume: [[".reset =", ".starts_lit = true, .reset ="], ["lcd_init(", "lcd_resume("]],
  },
  TypeScript: {
    ignore: !hasLinuxPackages(),
    files: linuxTypeScriptFiles,
    main: "main.ts",
    run: runTypeScriptProgram,
    address: [["Display(port)", "Display(port, { address: 0x3F })"]],
    noReset: [[/reset: \d+,?/, ""]],
    resume: [["reset:", "startsLit: true, reset:"], [".init(", ".resume("]],
  },
};

for (const [language, way] of Object.entries(LINUX)) {
  const run = async (spec: string, edits: Edit[], simulator = simulatorOf(spec)) => {
    const files = way.files(planOf(spec, "lcd"));
    const content = edits.reduce((program, [from, to]) => {
      assert.notEqual(program.replace(from, to), program);
      return program.replace(from, to);
    }, readmeProgram(files));
    const ending = await way.run([...files, { path: way.main, content }], simulator);
    assert.deepEqual([ending, simulator.violations], [{ status: 0, output: "" }, []]);
    return simulator;
  };
  const options = { ignore: way.ignore };

  Deno.test(`Linux, ${language}: the driver's address is used`, options, async () => {
    assert.equal(
      rowsOf((await run(BACKPACK, way.address, simulatorOf(MOVED))).glass())[0],
      "Hello",
    );
  });

  Deno.test(`Linux, ${language}: no reset pin, and a backlight on /BLK`, options, async () => {
    const simulator = await run(LOW_LIGHT, way.noReset);
    assert.ok(simulator.glass().on && simulator.glass().backlight);
    assert.ok(simulator.events.every(({ kind }) => kind !== "reset"));
  });

  Deno.test(`Linux, ${language}: resume neither resets nor darkens`, options, async () => {
    const { events } = await run(
      LOW_LIGHT,
      way.resume,
      simulatorOf(LOW_LIGHT, { start: "running" }),
    );
    assert.ok(events.some(({ kind }) => kind === "write"));
    assert.deepEqual(events.filter((event) => event.level === false || event.on === false), []);
  });
}
