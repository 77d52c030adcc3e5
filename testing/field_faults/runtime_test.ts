/** Faults that belong to one language: TypeScript's promises, and MicroPython's heap. */
import assert from "node:assert/strict";
import { driverSource } from "../../targets/micropython/driver_source.ts";
import { firstProgram } from "../../targets/micropython/first_program.ts";
import { startPython } from "../drivers/start_python.ts";
import { loadDriver } from "../drivers/typescript_driver.ts";
import { pixelAt, textOf } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

const BACKPACK = "hd44780-16x2-pcf8574";

async function someTurnsLater(): Promise<void> {
  for (let turn = 0; turn < 9; turn++) await Promise.resolve();
}

Deno.test("calls that overlap run whole and in order, even past one that fails", async () => {
  const simulator = simulatorOf(BACKPACK);
  let isBroken = false;
  const i2cWrite = async (address: number, bytes: Uint8Array): Promise<void> => {
    await someTurnsLater();
    if (!isBroken) return simulator.port.i2cWrite(address, bytes);
    isBroken = false;
    throw new Error("no acknowledge");
  };
  const display = new (await loadDriver(BACKPACK)).Display({ ...simulator.port, i2cWrite });
  await display.init();
  for (const first of ["fulfilled", "rejected"]) {
    isBroken = first === "rejected";
    const ends = await Promise.allSettled([
      display.print("AAAA"),
      display.clear(),
      display.print("BB"),
    ]);
    assert.deepEqual(ends.map(({ status }) => status), [first, "fulfilled", "fulfilled"]);
    assert.deepEqual(textOf(simulator.glass()).map((row) => row.trimEnd()), ["BB", ""]);
  }
  assert.deepEqual(simulator.violations, []);
});

Deno.test("D/C does not change while bytes wait in the SPI unit", async () => {
  const spec = "st7735-80x160";
  const simulator = simulatorOf(spec);
  let level = false;
  const spiWrite = async (isData: boolean, bytes: Uint8Array): Promise<void> => {
    level = isData;
    await someTurnsLater();
    simulator.port.spiWrite(level, bytes);
  };
  const display = new (await loadDriver(spec)).Display({ ...simulator.port, spiWrite });
  await Promise.all([display.init(), display.drawPixel(3, 4, 0xf800)]);
  assert.deepEqual([pixelAt(simulator.glass(), 3, 4), simulator.violations], [0xf800, []]);
});

Deno.test("a thousand writes allocate nothing in MicroPython, and collect nothing", async () => {
  const plan = planOf(BACKPACK, "lcd");
  const python = await startPython(plan);
  const lines = python(`${firstProgram(plan)}
import micropython
def measure(text):
    before = bytes_in_use()
    micropython.heap_lock()
    for _ in range(1000):
        display.clear()
        display.write(text)
    micropython.heap_unlock()
    return bytes_in_use() - before
print(measure(b"0123456789abcdef"))`);
  assert.deepEqual(lines, ["0"]);
  assert.doesNotMatch(driverSource(plan), /\bgc\b/);
});
