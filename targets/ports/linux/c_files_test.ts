import assert from "node:assert/strict";
import { assertGreeting, WIRINGS } from "../../../testing/drivers/first_program.ts";
import { readmeProgram } from "../../../testing/drivers/generated_files.ts";
import { hasTool, runTool, temporaryFolder } from "../../../testing/host/tools.ts";
import type { Quirks } from "../../../testing/linux/fake_kernel.ts";
import { canRunLinuxC, runCProgram } from "../../../testing/linux/run_c_program.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import { planOf } from "../../../testing/specs/specs.ts";
import type { GeneratedFile } from "../../target.ts";
import { linuxFiles } from "./c_files.ts";

type Change = [from: string | RegExp, to: string];

const options = { ignore: !canRunLinuxC() };

/** The generated files, and as `main.c` their README's program with one change. */
function project(spec: string, [from, to]: Change = ["", ""]): GeneratedFile[] {
  const files = linuxFiles(planOf(spec, "lcd"));
  return [...files, { path: "main.c", content: readmeProgram(files).replace(from, to) }];
}

for (const [wiring, spec] of Object.entries(WIRINGS)) {
  Deno.test(`the README's C program runs on Linux over ${wiring}`, options, async () => {
    const simulator = simulatorOf(spec);
    assert.deepEqual(await runCProgram(project(spec), simulator), { status: 0, output: "" });
    assert.deepEqual(simulator.violations, []);
    assertGreeting(simulator.glass());
  });
}

Deno.test("the Linux C port also compiles as C++, as g++ takes a .c file", {
  ignore: options.ignore || !hasTool("g++"),
}, () => {
  for (const spec of Object.values(WIRINGS)) {
    using folder = temporaryFolder(project(spec));
    assert.equal(runTool("g++", ["-Wall", "-fsyntax-only", "lcd_linux.c"], folder.path), "");
  }
});

Deno.test("the Linux C port reads through a backpack at another address", options, async () => {
  const spec = "extends: hd44780-16x2-pcf8574\nfeatures: { reads: true }";
  const files = project(spec, [
    /\.i2c_bus = 1([^]*)lcd_linux_close/,
    `.i2c_bus = 1, .address = 0x20$1 uint8_t text[5] = {0};
     lcd_read(&display, 1, 0, text, 4); puts((char *)text); lcd_linux_close`,
  ]);
  const ending = await runCProgram(files, simulatorOf(`${spec}\nbus: { address: 0x20 }`));
  assert.deepEqual(ending, { status: 0, output: "ello\n" });
});

Deno.test("the Linux C port still reaches its display after a scan", options, async () => {
  const spec = "hd44780-16x2-pcf8574";
  const scan = 'uint8_t found[LCD_LINUX_SCAN_SIZE]; printf("%zu", lcd_linux_scan(&port, found));';
  const files = project(spec, ["if (lcd_init", `${scan} $&`]);
  assert.deepEqual(await runCProgram(files, simulatorOf(spec)), { status: 0, output: "1" });
});

const [I2C, SPI, GPIO] = ["amc2002c-i2c", "mc20805a6w-bnmlws", "hd44780-16x2"];
const ELSEWHERE: Change = [".i2c_bus = 1", ".i2c_bus = 1, .address = 0x3D"];
const FORBIDDEN = { isForbidden: true };

const TROUBLES: [message: RegExp, spec: string, change?: Change, quirks?: Quirks][] = [
  [/i2c-7: no such device. Enable I2C/, I2C, ["i2c_bus = 1", "i2c_bus = 7"]],
  [/i2c-1: permission denied.*usermod -aG i2c/, I2C, undefined, FORBIDDEN],
  [/a kernel driver has this address/, I2C, undefined, { boundAddress: 0x3c }],
  [/nothing answers at 0x3D.*i2cdetect -y 1.*No such device/, I2C, ELSEWHERE],
  [/nothing answers at 0x3D.*Remote I\/O/, I2C, ELSEWHERE, { unanswered: "EREMOTEIO" }],
  [/spidev0.1: no such device. Enable SPI/, SPI, [".rs", ".chip_select = 1, .rs"]],
  [/spidev0.0: permission denied.*usermod -aG spi/, SPI, undefined, FORBIDDEN],
  [/gpiochip7: no such device.*gpiodetect/, GPIO, [".rs", ".gpio_chip = 7, .rs"]],
  [/gpiochip0: permission denied.*usermod -aG gpio/, GPIO, undefined, FORBIDDEN],
  [/gpiochip4: the chip has no such line/, GPIO, ["rs = 25", "rs = 99"]],
  [/gpiochip4: a line is in use/, GPIO, ["rs = 25", "rs = 5"]],
];

for (const [message, spec, change, quirks] of TROUBLES) {
  Deno.test(`the Linux C port explains: ${message.source}`, options, async () => {
    const { status, output } = await runCProgram(project(spec, change), simulatorOf(spec), {
      quirks,
    });
    assert.equal(status, 1);
    assert.match(output, message);
  });
}
