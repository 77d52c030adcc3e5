/** The first programs, as they are shipped, in each language and on each kind of board. */
import assert from "node:assert/strict";
import { readmeProgram } from "../../../testing/drivers/generated_files.ts";
import type { Quirks } from "../../../testing/linux/fake_kernel.ts";
import { canRunLinuxC, runCProgram } from "../../../testing/linux/run_c_program.ts";
import {
  hasLinuxPackages,
  runTypeScriptProgram,
} from "../../../testing/linux/run_typescript_program.ts";
import { pixelAt, rowsOf } from "../../../testing/simulation/glass.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import { linuxFiles } from "./c_files.ts";
import { linuxTypeScriptFiles } from "./typescript_files.ts";

const WAYS = ["C", "Node", "Node with add-ons", "Deno"] as const;

interface Case {
  spec: string;
  /** The module that is really there. */
  module?: string;
  quirks?: Quirks;
  /** More keys of the wiring. */
  keys?: { c: string; typescript: string };
}

async function run(way: typeof WAYS[number], { spec, module = spec, quirks, keys }: Case) {
  const simulator = simulatorOf(module);
  const files = (way === "C" ? linuxFiles : linuxTypeScriptFiles)(planOf(spec, "lcd"));
  const shipped = readmeProgram(files);
  const content = !keys ? shipped : shipped
    .replace("wiring = {", `$&${keys.c}, `).replace("LinuxPort({", `$&${keys.typescript}, `);
  const ending = way === "C"
    ? await runCProgram([...files, { path: "main.c", content }], simulator, { quirks })
    : await runTypeScriptProgram([...files, { path: "main.ts", content }], simulator, {
      runtime: way,
      quirks,
    });
  return { ...ending, simulator };
}

const TFT = "extends: st7789-240x240\ndatasheet: none\ngeometry: { width: 64, height: 40 }";
const [NO_RESET, GPIO, I2C] = ["mc20805a6w-bnmlws", "hd44780-16x2", "amc2002c-i2c"];
const PI_4 = "Raspberry Pi 4";
const SHARED = { c: ".shares_bus = true", typescript: "sharesBus: true" };

const GREETINGS: Record<string, Case> = {
  "in mode 3 with no CS, on a Pi 4": { spec: TFT, quirks: { board: PI_4, isAlwaysSelected: true } },
  "in mode 3 with no CS, on a Pi 5": { spec: TFT, quirks: { isAlwaysSelected: true } },
  "in mode 3 beside a device in mode 0, on a Pi 3": {
    spec: TFT,
    quirks: { board: "Raspberry Pi 3", hasNeighbour: true },
  },
  "in mode 3 beside a device in mode 0, on a Pi 5": {
    spec: TFT,
    quirks: { hasNeighbour: true },
    keys: SHARED,
  },
  "in mode 3 with no reset pin, on a Pi 5": { spec: NO_RESET, quirks: { hasNeighbour: true } },
  "where there is no chip 0": { spec: GPIO, quirks: { board: "Raspberry Pi 5 with no chip 0" } },
  "on chip 0 of another make of board": { spec: GPIO, quirks: { board: "board of another make" } },
  "on the chip that it names": {
    spec: GPIO,
    keys: { c: ".gpio_chip = 4", typescript: "gpioChip: 4" },
  },
  "on chip 0 if it names that, and not on the header": {
    spec: GPIO,
    quirks: { board: "board whose chip 0 is an adapter" },
    keys: { c: ".gpio_chip = LCD_LINUX_GPIO_CHIP_0", typescript: "gpioChip: 0" },
  },
  "where sysfs hides the I2C clock": { spec: I2C, quirks: { hidesI2cClock: true } },
};

const BACKPACK = "hd44780-16x2-pcf8574";
const MOVED = { spec: BACKPACK, module: `extends: ${BACKPACK}\nbus: { address: 0x3F }` };

const REPORTS: Record<string, Case & { status: number; message: RegExp }> = {
  "the addresses that answer": {
    ...MOVED,
    quirks: { i2cNeighbours: [0x08, 0x50, 0x77], boundAddress: 0x68, unanswered: "EREMOTEIO" },
    status: 1,
    message: /^(?=[^]*nothing answers at)[^]*that answer: 0x08 0x3F 0x50 0x68 0x77\n/,
  },
  "the addresses that answer, with no empty write": {
    ...MOVED,
    quirks: { refusesEmptyWrites: true },
    status: 1,
    message: /addresses that answer: 0x3F\n/,
  },
  "that no address answers": {
    spec: BACKPACK,
    module: GPIO,
    status: 1,
    message: /addresses that answer: none\n/,
  },
  "a bus that times out": {
    ...MOVED,
    quirks: { unanswered: "ETIMEDOUT" },
    status: 1,
    message: /i2c-1: the bus is stuck/,
  },
  "an I2C clock above the spec's": {
    spec: I2C,
    quirks: { i2cClockHz: 400_000 },
    status: 0,
    message: /i2c-1 runs at 400000 Hz, .* allows 100000 Hz.*i2c_arm_baudrate=100000/,
  },
};

for (const way of WAYS) {
  const ignore = way === "C" ? !canRunLinuxC() : !hasLinuxPackages();

  for (const [name, given] of Object.entries(GREETINGS)) {
    Deno.test(`${way}: the first program greets ${name}`, { ignore }, async () => {
      const { status, output, simulator } = await run(way, given);
      assert.deepEqual([status, output, simulator.violations], [0, "", []]);
      const glass = simulator.glass();
      assert.ok(glass.on);
      if (glass.kind === "character") assert.equal(rowsOf(glass)[0], "Hello");
      // The left stroke of the H, and the space inside it.
      else assert.deepEqual([0, 2].map((x) => pixelAt(glass, x, 2)), [0xffff, 0]);
    });
  }

  for (const [name, given] of Object.entries(REPORTS)) {
    Deno.test(`${way}: the first program reports ${name}`, { ignore }, async () => {
      const { status, output } = await run(way, given);
      assert.match(output, given.message);
      assert.equal(status, given.status);
    });
  }
}

Deno.test("the fake kernel spoils what a real one would", { ignore: !canRunLinuxC() }, async () => {
  const unshared = await run("C", { spec: TFT, quirks: { hasNeighbour: true } });
  assert.ok(unshared.simulator.violations.some(({ rule }) => rule === "bus-framing"));
  const hurried = await run("C", { spec: I2C, quirks: { i2cClockHz: 400_000 } });
  assert.ok(hurried.simulator.violations.some(({ rule }) => rule === "busy"));
});
