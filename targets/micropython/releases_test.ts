/** Old releases of MicroPython. Verification itself runs a new one. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { LARGE_FILES, withLargeAssets } from "../../testing/assets/large_assets.ts";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { startPython } from "../../testing/drivers/start_python.ts";
import { markedPixels } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { startInterpreter } from "../../verify/runners/interpreter.ts";
import { loadMicroPythonRunner } from "../../verify/runners/micropython_runner.ts";
import { play } from "../../verify/scenarios/play.ts";
import { hostScenarios, scenariosOf } from "../../verify/scenarios/scenarios.ts";
import { subjectOf } from "../../verify/scenarios/subject.ts";
import { firstProgram } from "./first_program.ts";

/** The WebAssembly build of 1.20 cannot import a .mpy, though boards can. */
const RELEASES = [
  ["1.20", () => import("micropython-1.20/micropython.mjs"), false],
  ["1.25", () => import("micropython-1.25/micropython.mjs"), true],
];

const MODULES = [
  "cfah1602b-tmc-jp",
  "hd44780-16x2-pcf8574",
  withLargeAssets("ssd1306-128x32-i2c"),
  withLargeAssets("st7735-80x160", true),
];

for (const [release, load, importsMpy] of RELEASES) {
  Deno.test(`drivers run on MicroPython ${release}`, async (test) => {
    const { loadMicroPython } = await load();
    const script = import.meta.resolve(`micropython-${release}/micropython.mjs`);
    const url = fileURLToPath(new URL("micropython.wasm", script));
    const interpreter = await startInterpreter((options) => loadMicroPython({ ...options, url }));
    const version = `(${release.replace(".", ", ")})`;
    interpreter(`assert harness.sys.implementation.version[:2] == ${version}`, {}, () => {});

    for (const spec of MODULES) {
      await test.step(spec.split("\n")[0], async () => {
        const { module, facts, plan, files } = await jobOf(spec, ["micropython"], LARGE_FILES);
        const subject = subjectOf(module, facts, plan);
        const runner = await loadMicroPythonRunner(files.micropython, plan, interpreter);
        const tours = scenariosOf(subject).filter(({ name }) => /tour|rotations/.test(name));
        const drawings = scenariosOf(subject).filter(({ name }) => /labels|images/.test(name));
        const usual = importsMpy ? hostScenarios(subject, runner.hosts) : tours;
        for (const scenario of [...usual, ...drawings]) {
          const { breach, simulator, outcomes } = await play(subject, runner, scenario);
          assert.deepEqual([breach, simulator.violations], [undefined, []]);
          assert.equal(outcomes.length, scenario.calls.length);
        }
      });
    }

    await test.step("blit takes any buffer, and refuses a short one", async () => {
      const [plan, simulator] = [planOf("st7735-80x160", "lcd"), simulatorOf("st7735-80x160")];
      const python = await startPython(plan, simulator, { interpreter });
      python(`${firstProgram(plan)}
from array import array
from framebuf import RGB565, FrameBuffer
display.fill(0)
words = array("H", [0, 0x1234])
for y, pixels in enumerate((words, bytes(words), FrameBuffer(words, 2, 1, RGB565))):
    display.blit(-1, y, 2, 1, pixels)`);
      assert.deepEqual(markedPixels(simulator.glass()), [0, 1, 2].map((y) => [0, y, 0x1234]));
      assert.throws(() => python("display.blit(0, 0, 2, 2, bytes(7))"), /must have 8 bytes/);
    });
  });
}
