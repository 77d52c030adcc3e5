import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { generateDrivers } from "../library/generate_drivers.ts";
import { ROOT } from "./host/root.ts";
import { sourceOf, valueOf } from "./specs/specs.ts";

/** A text on one line, without its comment marks. */
function prose(text) {
  return text.replace(/\s*\n(\s*(\/\/|#|\*))?\s*/g, " ");
}

async function driverOf(spec, targets, port) {
  const { reference, files } = sourceOf(spec);
  return valueOf(await generateDrivers([reference], files, { targets, port, name: "lcd" }))[0];
}

async function folderOf(spec, target, port) {
  const { files } = await driverOf(spec, [target], port);
  return (path) => prose(files[target].find((file) => file.path === path).content);
}

const COG = /Raspberry Pi Pico is 3.3 V\. Put a level shifter on \/CS.*D15\..*3.1 V at most/;
const PI = /Raspberry Pi is 3.3 V\. Put a two-way level shifter on SDA and SCL/;
const UNO = /Uno is 5 V\. Put a level shifter on SCL, SDA, RES, DC and CS/;

const FOLDERS = [
  ["cog-t180mlh-02", "micropython", undefined, COG, "lcd.py", "main.py"],
  ["st7735-128x160", "c", "arduino", UNO, "src/lcd.h", "examples/Hello/Hello.ino"],
  ["pcd8544-84x48", "c", "avr", /ATmega328P.* is 5 V\. Put a level shifter on RST/, "lcd.h"],
  ["amc2002c-i2c", "c", "linux", PI, "lcd.h"],
  ["amc2002c-i2c", "typescript", "linux", PI, "lcd.ts"],
];

Deno.test("a first program and its README warn its host, and the driver warns any", async () => {
  for (const [spec, target, port, warning, driver, program = "README.md"] of FOLDERS) {
    const read = await folderOf(spec, target, port);
    assert.match(read("README.md").split("Wiring")[0], warning);
    assert.match(read("README.md"), /V host: see the caution above\./);
    assert.match(read(program).split("CAUTION:")[1], warning);
    assert.match(read(driver), /With a 3.3 V host: .*With a 5 V host: /);
    assert.match(read(driver), /level shifter/);
  }
});

Deno.test("a host that suits the display gets no warning", async () => {
  const read = await folderOf("ssd1306-128x64-i2c", "micropython");
  for (const path of ["README.md", "main.py"]) {
    assert.match(read(path), /SCL and SDA connect directly/);
    assert.doesNotMatch(read(path), /shifter|caution/i);
  }
});

Deno.test("a folder for any host has both voltages and the wiring notes", async () => {
  for (const [target, driver] of [["c", "lcd.h"], ["typescript", "lcd.ts"]]) {
    const read = await folderOf("amc0802b-i2c", target);
    for (const path of ["README.md", driver]) {
      assert.match(
        read(path),
        /pull-up.*J8 and J10.*3.3 V host: put.*5 V host: SDA and SCL connect/,
      );
    }
  }
});

const EXAMPLES = [
  ["arduino/picture/picture.ino", "cog-t180mlh-02", 5],
  ["arduino/thermostat/thermostat.ino", "hd44780-16x2-pcf8574", 5],
  ["avr/thermostat.c", "cfah1602b-tmc-jp", 5],
  ["linux/thermostat.c", "hd44780-16x2-pcf8574", 3.3],
  ["micropython/thermostat.py", "hd44780-16x2-pcf8574", 3.3],
  ["raspberry_pi/picture.ts", "st7789-240x240", 3.3],
  ["raspberry_pi/thermostat.ts", "hd44780-16x2-pcf8574", 3.3],
];

Deno.test("each example for a real board says whether it needs a level shifter", async () => {
  for (const [path, spec, volts] of EXAMPLES) {
    const { needsCare } = (await driverOf(spec, [])).plan.hookup.hosts[volts];
    const text = prose(readFileSync(join(ROOT, "examples", path), "utf8"));
    assert.match(text, needsCare ? /level shifter on/ : /connect directly/, path);
  }
});
