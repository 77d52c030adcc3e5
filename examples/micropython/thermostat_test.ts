import assert from "node:assert/strict";
import { barOf, textOf } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { startPython } from "../../testing/drivers/start_python.ts";
import { planOf } from "../../testing/specs/specs.ts";
import type { Glass } from "../../simulator/glass.ts";
import thermostat from "./thermostat.py" with { type: "text" };

const MODULE = "hd44780-16x2-pcf8574";
/** Where the ROM has its degree sign. */
const DEGREE = "\xDF";

/** Runs the program until it has read these temperatures, and then presses Ctrl-C. */
async function glassAfter(temperatures: number[]): Promise<Glass> {
  const readings = temperatures.map((celsius) =>
    Math.round((0.706 - (celsius - 27) * 0.001721) / 3.3 * 65535)
  );
  const simulator = simulatorOf(MODULE);
  const python = await startPython(planOf(MODULE, "lcd"), simulator);
  python(`
import machine
readings = ${JSON.stringify(readings)}
class Sensor:
    CORE_TEMP = 4
    def __init__(self, channel):
        pass
    def read_u16(self):
        if not readings:
            raise KeyboardInterrupt
        return readings.pop(0)
machine.ADC = Sensor`);
  assert.throws(() => python(thermostat), /KeyboardInterrupt/);
  assert.deepEqual(simulator.violations, []);
  return simulator.glass();
}

Deno.test("the thermostat shows degrees, its state and a bar", async () => {
  const glass = await glassAfter([25, 18]);
  assert.equal(textOf(glass)[0], ` 18.0${DEGREE}C  heating`);
  assert.equal(barOf(glass, 1), "1".repeat(32).padEnd(80, "0"));
});

Deno.test("the thermostat stops heating above the target, and its bar has ends", async () => {
  assert.equal(textOf(await glassAfter([18, 21.2]))[0], ` 21.2${DEGREE}C  heating`);
  const hot = await glassAfter([18, 35]);
  assert.equal(textOf(hot)[0], ` 35.0${DEGREE}C     idle`);
  assert.equal(barOf(hot, 1), "1".repeat(80));
});
