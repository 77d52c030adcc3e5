import assert from "node:assert/strict";
import { adcConfig, AVRADC } from "avr8js";
import { generateFiles } from "../../targets/generate_files.ts";
import { attachModule } from "../../testing/avr/attach_module.ts";
import { buildFirmware } from "../../testing/avr/build_firmware.ts";
import { Atmega } from "../../testing/avr/chip.ts";
import { barOf, textOf } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { hasTool } from "../../testing/host/tools.ts";
import thermostat from "./thermostat.c" with { type: "text" };

Deno.test("the AVR thermostat shows degrees, its state and a bar", {
  ignore: !hasTool("avr-gcc"),
}, async () => {
  const plan = planOf("cfah1602b-tmc-jp", "lcd");
  const files = await generateFiles(plan, "c", { port: "avr" });
  const chip = new Atmega(buildFirmware([...files, { path: "main.c", content: thermostat }]).image);
  const simulator = simulatorOf("cfah1602b-tmc-jp");
  attachModule(chip, simulator, plan.avrPins);
  new AVRADC(chip.cpu, adcConfig).channelValues[0] = 0.1805;
  while (chip.nowNs < 100e6) chip.step();

  assert.deepEqual(simulator.violations, []);
  assert.equal(textOf(simulator.glass())[0], " 18.0\xDFC  heating");
  assert.equal(barOf(simulator.glass(), 1), "1".repeat(32).padEnd(80, "0"));
});
