/** Each port's first program on e-paper, which needs the BUSY pin. */
import assert from "node:assert/strict";
import type { Glass } from "../../simulator/glass.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { runOnCore, runStatementsOnCore } from "../../testing/arduino/run_on_core.ts";
import { buildFirmware } from "../../testing/avr/build_firmware.ts";
import { runFirmware } from "../../testing/avr/run_firmware.ts";
import { libraryOf } from "../../testing/avr/run_sketch.ts";
import { contentOf, readmeProgram } from "../../testing/drivers/generated_files.ts";
import { hasTool } from "../../testing/host/tools.ts";
import { canRunLinuxC, runCProgram } from "../../testing/linux/run_c_program.ts";
import { runTypeScriptProgram } from "../../testing/linux/run_typescript_program.ts";
import { NEEDS_ARM_GCC, runOnPico } from "../../testing/pico/run_on_pico.ts";
import { NEEDS_GCC, runFirstProgram } from "../../testing/sdk/run_on_sdk.ts";
import { inkedArea, quickEpaper } from "../../testing/simulation/epaper.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { generateFiles } from "../generate_files.ts";
import type { Target } from "../target.ts";
import type { PortName } from "./ports.ts";

const [SOLOMON, ULTRACHIP] = ["ssd1680-122x250", "uc8151-128x296"];
const BANDED = `extends: ${SOLOMON}\nfeatures: { band_rows: 16 }`;
const NEEDS_CPP = { ignore: !hasTool("g++") };
const NEEDS_AVR_GCC = { ignore: !hasTool("avr-gcc") };

/** The glass is white, but for one word at its top left. */
function assertGreeting(glass: Glass): void {
  const [left, top, right, bottom] = inkedArea(glass);
  assert.ok(left < 2 && top < 3 && right > 20 && right < 32 && bottom < 10, `${inkedArea(glass)}`);
}

function assertGreetedAndAsleep(simulator: Simulator): void {
  simulator.rest();
  assert.deepEqual(simulator.violations, []);
  assertGreeting(simulator.glass());
  assert.ok(simulator.fields.is("asleep"));
}

for (const spec of [ULTRACHIP, BANDED]) {
  Deno.test(`the first sketch greets on ${JSON.stringify(spec)}`, NEEDS_CPP, async () => {
    const sketch = libraryOf(spec).find(({ path }) => path.endsWith(".ino"))!;
    assertGreeting((await runOnCore("esp8266", spec, String(sketch.content))).glass);
  });
}

Deno.test(
  "a band loop that is left, or that draws unsteadily, does no harm",
  NEEDS_CPP,
  async () => {
    const loop = (drawing: string): string =>
      `display.firstBand(); do { ${drawing} } while (display.nextBand());`;
    // A pass has 16 bands, so the fortieth comes after the partial refresh.
    const { glass } = await runStatementsOnCore(
      "esp8266",
      BANDED,
      `display.begin(); int turns = 0;
    ${loop("display.fillRect(0, 0, 9, 9, 1);")}
    ${loop("display.fillRect(0, 0, 9, 99, 1); if (++turns == 34) break;")}
    ${loop("display.fillRect(turns++, 0, 9, 99, 1);")}
    ${loop('display.print("Hello");')}`,
    );
    assertGreeting(glass);
  },
);

Deno.test("the first program greets on e-paper on an STM32", NEEDS_GCC, async () => {
  assertGreeting((await runFirstProgram("STM32F1", ULTRACHIP)).glass);
});

Deno.test(
  "ESP-IDF's idle task runs during a refresh, and while BUSY sticks",
  NEEDS_GCC,
  async () => {
    const edits: [RegExp, string][] = [[/app_main\(void\)\s*\{/, "$& idf_watches_idle = true;"]];
    assertGreeting((await runFirstProgram("ESP32-S3", SOLOMON, { edits })).glass);
    // With nothing on the pin it reads low, which is busy on this chip.
    const { board } = await runFirstProgram("ESP32-S3", ULTRACHIP, { edits, wiredAs: null });
    assert.match(board.log.join(), /3/);
  },
);

for (const core of ["esp32", "esp8266"] as const) {
  Deno.test(`refreshes in a row keep an ${core}'s watchdog fed`, NEEDS_CPP, async () => {
    const statements =
      'display.begin(); display.print("Hello"); display.refresh(); display.refresh();';
    assertGreeting((await runStatementsOnCore(core, ULTRACHIP, statements)).glass);
  });
}

Deno.test("a README tells what RAM e-paper takes, and which drivers draw in bands", async () => {
  const readmeOf = async (spec: string, ...rest: [Target, { port?: PortName }]): Promise<string> =>
    contentOf(await generateFiles(planOf(spec, "lcd"), ...rest), "README.md");
  const whole = await readmeOf(SOLOMON, "c", { port: "arduino" });
  assert.match(whole, /4000 bytes.*not fit an Uno.*band_rows/);
  assert.doesNotMatch(whole, /On an Uno/);
  assert.match(await readmeOf(BANDED, "c", { port: "arduino" }), /in 256 bytes[^]*On an Uno/);
  const python = await readmeOf(BANDED, "micropython", {});
  assert.match(python, /MicroPython drivers do not draw in bands/);
  assert.equal(python.match(/^```/gm)!.length, 4, "each fence stands on a line of its own");
});

Deno.test("BUSY may be on a pin of an ESP32 that is only an input", NEEDS_GCC, async () => {
  const edits: [RegExp, string][] = [
    [/\.reset = \d+/, ".reset = 17"],
    [/\.busy = \d+/, ".busy = 35"],
    [/mosi_io_num = \d+/, "mosi_io_num = 23"],
    [/sclk_io_num = \d+/, "sclk_io_num = 18"],
  ];
  const { board } = await runFirstProgram("ESP32", SOLOMON, { edits, wiredAs: null });
  assert.ok(board.clocksHz.size > 0, board.log.join());
});

Deno.test("the Pico port drives the Badger 2040", NEEDS_ARM_GCC, () => {
  const spec = "pimoroni-badger-2040";
  const simulator = quickEpaper(spec);
  const body =
    'START(lcd); lcd_draw_text(&lcd, 0, 0, "Hello", 1); lcd_show(&lcd); lcd_sleep(&lcd);';
  runOnPico([{ spec, simulator }], body);
  assertGreetedAndAsleep(simulator);
});

Deno.test(
  "an ATmega328P draws in bands, and is told to if it does not",
  NEEDS_AVR_GCC,
  async () => {
    const build = async (spec: string): Promise<ReturnType<typeof buildFirmware>> => {
      const files = await generateFiles(planOf(spec, "lcd"), "c", { port: "avr" });
      return buildFirmware([...files, { path: "main.c", content: readmeProgram(files) }]);
    };
    await assert.rejects(build(SOLOMON), /band_rows/);
    const simulator = quickEpaper(BANDED);
    const firmware = await build(BANDED);
    runFirmware(firmware, { simulator, pins: planOf(BANDED).avrPins }, { limitMs: 600 });
    assertGreetedAndAsleep(simulator);
    assert.ok(firmware.ram < 400);
  },
);

for (const target of ["c", "typescript"] as const) {
  Deno.test(
    `the ${target} port for Linux greets on e-paper`,
    { ignore: !canRunLinuxC() },
    async () => {
      const files = await generateFiles(planOf(SOLOMON, "lcd"), target, { port: "linux" });
      const content = readmeProgram(files);
      const simulator = quickEpaper(SOLOMON, 1500);
      const ending = target === "c"
        ? await runCProgram([...files, { path: "main.c", content }], simulator)
        : await runTypeScriptProgram([...files, { path: "main.ts", content }], simulator, {
          runtime: "Deno",
        });
      assert.deepEqual(ending, { status: 0, output: "" });
      assertGreetedAndAsleep(simulator);
    },
  );
}
