import assert from "node:assert/strict";
import { simulatorOf } from "../../testing/simulator_of.ts";
import { startPython } from "../../testing/start_python.ts";
import { planOf } from "../../testing/specs.ts";
import type { CharacterGlass } from "../../verify/simulator/glass.ts";
import thermostat from "./thermostat.py" with { type: "text" };

const MODULE = "hd44780-16x2-pcf8574";

/** Runs the program until it has read these temperatures, and then presses Ctrl-C. */
async function glassAfter(temperatures: number[]): Promise<CharacterGlass> {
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
  const glass = simulator.glass();
  assert.ok(glass.kind === "character" && glass.on);
  return glass;
}

function textOf({ cells }: CharacterGlass): string {
  // The ROM has its degree sign at 0xDF.
  return String.fromCharCode(...cells[0] ?? []).replace("\xDF", "°");
}

function barOf({ cells, glyphs }: CharacterGlass): string {
  const rows = cells[1]?.map((code) => glyphs[0]?.[code]?.[0] ?? 0) ?? [];
  return rows.map((dots) => dots.toString(2).padStart(5, "0")).join("");
}

Deno.test("the thermostat shows degrees, its state and a bar", async () => {
  const glass = await glassAfter([25, 18]);
  assert.equal(textOf(glass), " 18.0°C  heating");
  assert.equal(barOf(glass), "1".repeat(32).padEnd(80, "0"));
});

Deno.test("the thermostat stops heating above the target, and its bar has ends", async () => {
  assert.equal(textOf(await glassAfter([18, 21.2])), " 21.2°C  heating");
  const hot = await glassAfter([18, 35]);
  assert.equal(textOf(hot), " 35.0°C     idle");
  assert.equal(barOf(hot), "1".repeat(80));
});
