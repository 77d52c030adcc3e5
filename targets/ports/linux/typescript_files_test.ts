import assert from "node:assert/strict";
import { readmeProgram } from "../../../testing/drivers/generated_files.ts";
import { loadDriver } from "../../../testing/drivers/typescript_driver.ts";
import type { Quirks } from "../../../testing/linux/fake_kernel.ts";
import {
  hasLinuxPackages,
  runTypeScriptProgram,
} from "../../../testing/linux/run_typescript_program.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import type { GeneratedFile } from "../../target.ts";
import { linuxTypeScriptFiles } from "./typescript_files.ts";

const ignore = !hasLinuxPackages();
const RUNTIMES = ["Node", "Node with add-ons", "Deno"] as const;
const READS = "extends: cfah1602b-tmc-jp\nbus: { kind: pcf8574 }\nfeatures: { reads: true }";

/** The generated files, and as `main.ts` their README's program after `edit`. */
function project(spec: string, edit = (program: string): string => program): GeneratedFile[] {
  const files = linuxTypeScriptFiles(planOf(spec, "lcd"));
  return [...files, { path: "main.ts", content: edit(readmeProgram(files)) }];
}

const WIRINGS = {
  "I2C": "amc2002c-i2c",
  "a backpack": "hd44780-20x4-pcf8574",
  "a 74HC595": "hd44780-16x2-74hc595",
  "SPI, byte by byte": "mc20805a6w-bnmlws",
  "SPI, with whole frames": "extends: st7735-80x160\nfeatures: { backlight: true }",
  "4 bits and the busy flag": "extends: cfah1602b-tmc-jp\nbus: { width: 4, busy_flag: true }",
  "two enable pins": "hd44780-40x4",
  "a 16-bit i8080 bus": "cog-t180mlh-02",
};

for (const runtime of RUNTIMES) {
  for (const [wiring, spec] of Object.entries(WIRINGS)) {
    Deno.test(
      `${runtime}: the README's program runs on Linux over ${wiring}`,
      { ignore },
      async () => {
        const simulator = simulatorOf(spec);
        assert.deepEqual(await runTypeScriptProgram(project(spec), simulator, { runtime }), {
          status: 0,
          output: "",
        });
        assert.deepEqual(simulator.violations, []);

        const direct = simulatorOf(spec);
        const display = new (await loadDriver(spec)).Display(direct.port);
        await display.init();
        if (direct.glass().kind === "character") await display.print("Hello");
        else await display.drawText(0, 0, "Hello", 0xffff);
        const [actual, expected] = [simulator.glass(), direct.glass()];
        assert.ok(actual.on && actual.backlight);
        assert.deepEqual(actual, expected);
      },
    );
  }

  Deno.test(
    `${runtime}: the Linux port reads through a backpack, and closes`,
    { ignore },
    async () => {
      const files = project(READS, (program) =>
        `${program}
    console.log(String.fromCharCode(...await display.read(1, 0, 4)));
    port.close();
    await display.clear().catch((error) => console.log(error.message));`);
      const { output } = await runTypeScriptProgram(files, simulatorOf(READS), { runtime });
      assert.equal(output, "ello\nthe port is closed\n");
    },
  );

  Deno.test(
    `${runtime}: a port that fails to open gives its GPIO lines back`,
    { ignore },
    async () => {
      const files = project("hd44780-16x2", (program) => {
        const failing = "try { new LinuxPort({ rs: 25, e: 24, data: [5, 6, 12, 99] }); } catch {}";
        return program.replace("const port", `${failing}\nconst port`);
      });
      const ending = await runTypeScriptProgram(files, simulatorOf("hd44780-16x2"), { runtime });
      assert.deepEqual(ending, { status: 0, output: "" });
    },
  );
}

interface Trouble {
  spec: string;
  change?: [string, string];
  /** The module that is really there. */
  module?: string;
  quirks?: Quirks;
  message: RegExp;
}

const [I2C, SPI, GPIO] = ["amc2002c-i2c", "mc20805a6w-bnmlws", "hd44780-16x2"];
const ELSEWHERE = { spec: `extends: ${I2C}\nbus: { address: 0x3D }`, module: I2C };
const FORBIDDEN = { isForbidden: true };

const TROUBLES: Trouble[] = [
  { spec: I2C, change: ["i2cBus: 1", "i2cBus: 7"], message: /i2c-7: no such device. Enable I2C/ },
  { spec: I2C, quirks: FORBIDDEN, message: /i2c-1: permission denied.*usermod -aG i2c/ },
  { spec: I2C, quirks: { boundAddress: 0x3c }, message: /a kernel driver holds address 0x3C/ },
  { ...ELSEWHERE, message: /nothing answers at address 0x3D.*i2cdetect -y 1.*ENXIO/ },
  { ...ELSEWHERE, quirks: { unanswered: "EREMOTEIO" }, message: /nothing answers.*EREMOTEIO/ },
  { spec: SPI, change: ["rs:", "chipSelect: 1, rs:"], message: /spidev0.1: no such.*Enable SPI/ },
  { spec: SPI, quirks: FORBIDDEN, message: /spidev0.0: permission denied.*usermod -aG spi/ },
  { spec: GPIO, change: ["rs:", "gpioChip: 7, rs:"], message: /gpiochip7: no such.*gpiodetect/ },
  { spec: GPIO, quirks: FORBIDDEN, message: /gpiochip0: permission denied.*usermod -aG gpio/ },
  { spec: GPIO, change: ["rs: 25", "rs: 99"], message: /gpiochip4: it has no line 99/ },
  { spec: GPIO, change: ["rs: 25", "rs: 24"], message: /line 24 is in use, or given twice/ },
  { spec: GPIO, change: ["[5, ", "["], message: /data needs 4 lines, not 3/ },
];

for (const runtime of RUNTIMES) {
  for (const { spec, change, module = spec, quirks, message } of TROUBLES) {
    Deno.test(`${runtime}: the Linux port explains: ${message.source}`, { ignore }, async () => {
      const files = project(spec, (program) => change ? program.replace(...change) : program);
      const { status, output } = await runTypeScriptProgram(files, simulatorOf(module), {
        runtime,
        quirks,
      });
      assert.equal(status, 1);
      assert.match(output, new RegExp(`^(error: Uncaught .*)?\\w*Error: .*${message.source}`, "m"));
    });
  }
}

Deno.test("with no package, the Linux port names the one to install", { ignore }, async () => {
  for (const spec of [I2C, SPI, GPIO]) {
    const runtime = "Node with no package";
    const { output } = await runTypeScriptProgram(project(spec), simulatorOf(spec), { runtime });
    assert.match(output, /^Error: the Linux port needs a package: run "npm install koffi"/m);
  }
});
