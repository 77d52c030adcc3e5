import assert from "node:assert/strict";
import { generateFiles } from "../../targets/generate_files.ts";
import { barOf, textOf } from "../../testing/simulation/glass.ts";
import { canRunLinuxC, runCProgram } from "../../testing/linux/run_c_program.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import thermostat from "./thermostat.c" with { type: "text" };

const MODULE = "hd44780-16x2-pcf8574";

Deno.test("the Linux thermostat shows the last temperature that it read", {
  ignore: !canRunLinuxC(),
}, async () => {
  const files = [
    ...await generateFiles(planOf(MODULE, "lcd"), "c", { port: "linux" }),
    { path: "main.c", content: thermostat },
    { path: "sensor", content: "25000\n18000\n" },
  ];
  const simulator = simulatorOf(MODULE);
  const ending = await runCProgram(files, simulator, { inputs: ["sensor"] });
  assert.deepEqual([ending, simulator.violations], [{ status: 0, output: "" }, []]);
  assert.equal(textOf(simulator.glass())[0], " 18.0\xDFC  heating");
  assert.equal(barOf(simulator.glass(), 1), "1".repeat(32).padEnd(80, "0"));
});
