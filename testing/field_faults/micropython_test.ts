/** Faults that show only on some of MicroPython's ports, or only in a whole program. */
import assert from "node:assert/strict";
import { firstProgram } from "../../targets/micropython/first_program.ts";
import { tryOnHost } from "../../verify/trial/try_on_host.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { jobOf, tampered } from "../drivers/jobs.ts";
import { startPython } from "../drivers/start_python.ts";
import { pixelAt, rowsOf } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

const NO_CS = `id: no-cs
extends: st7789-240x240
datasheet: null
geometry: { height: 24 }
pinout: { 1: GND, 2: VCC, 3: SCL, 4: SDA, 5: RES, 6: DC, 7: BLK, 8: NC }`;
const MODE_3 = "mc20805a6w-bnmlws";
const PINS = "cs=Pin(17), rs=Pin(22), reset=Pin(20)";
const IMPORTS = "from machine import I2C, SPI, Pin\nfrom lcd import Display\n";

async function start(spec, host, wired = spec) {
  const clocks = new Set();
  const onWire = (event) => event.clockHz && clocks.add(event.clockHz);
  const [plan, simulator] = [planOf(spec, "lcd"), simulatorOf(wired, { onWire })];
  const python = await startPython(plan, simulator, { host });
  return { python, simulator, clocks, program: firstProgram(plan) };
}

async function failuresOf(job) {
  const { rules } = await verifyModule(job, { tryTarget: tryOnHost, stopAtFailure: true });
  return rules.filter(({ status }) => status === "fail")
    .map(({ rule, actual, during }) => `${rule}: ${actual}; ${during}`).join("\n");
}

const UNDONE_FIXES = [
  ["mode 3 with no idle byte", MODE_3, 'self._spi.write(b"\\x00")', "pass", /stray edge.*ESP32/],
  ["no CS, set up after the reset", NO_CS, "bus.set_up(True)", "pass", /stray edge/],
  ["waits that lose 5 us", "cfah1602b-tmc-jp", "_LOST_US = 5", "_LOST_US = 0", /on an ESP32/],
  ["a clock that is rounded up", "st7735-80x160", ") <= self._limit", ")", /16000000 Hz.*ESP32/],
  ["an empty write", MODE_3, 'write(b"\\x00")', 'write(b"")', /call-result: "range"/],
];

for (const [name, spec, from, to, complaint] of UNDONE_FIXES) {
  Deno.test(`verification refuses ${name}`, async () => {
    const job = tampered(await jobOf(spec, ["micropython"]), "lcd.py", from, to);
    assert.match(await failuresOf(job), complaint);
  });
}

Deno.test("verification runs main.py and the .mpy as they are shipped", async () => {
  const job = await jobOf("amc2002c-i2c", ["micropython"]);
  const careless = tampered(job, "main.py", ", freq=I2C_CLOCK_HZ", "");
  assert.match(await failuresOf(careless), /is too fast.*the first program/);
  assert.match(await failuresOf(tampered(job, "main.py", '"Hello"', '"Hallo"')), /^picture/);
  job.files.micropython.find(({ path }) => path === "lcd.mpy").content[1] = 5;
  assert.match(await failuresOf(job), /incompatible .mpy/);
});

Deno.test("a display with no CS is verified, and its first program has no such pin", async () => {
  const job = await jobOf(NO_CS, ["micropython"]);
  assert.equal(await failuresOf(job), "");
  assert.doesNotMatch(firstProgram(job.plan), /cs=/);
});

Deno.test("an SPI clock is never above the spec's, or the user's", async () => {
  const cases = [
    ["st7735-80x160", "ESP8266", "SPI(1)", "", 13_333_333],
    ["st7735-80x160", "ESP32", "SPI(1)", "", 13_333_333],
    ["st7735-80x160", undefined, "SPI(0)", ", baudrate=2_000_000", 2_000_000],
    ["st7789-135x240", "ESP32", "SPI(1)", ", baudrate=20_000_000", 20_000_000],
    ["st7789-135x240", "ESP32", "SPI(1, baudrate=20_000_000)", "", 20_000_000],
    ["st7789-135x240", "ESP32", "SPI(1)", "", 26_666_666],
    ["id: a\nextends: st7789-135x240\nbus: { clock: 62.5 MHz }", "ESP8266", "SPI(1)", "", 40e6],
  ];
  for (const [spec, host, bus, more, clock] of cases) {
    const { python, simulator, clocks } = await start(spec, host);
    python(`${IMPORTS}display = Display(${bus}, ${PINS}${more})\ndisplay.init()`);
    python("display.draw_pixel(1, 2, 0xF800)");
    assert.deepEqual([[...clocks], pixelAt(simulator.glass(), 1, 2)], [[clock], 0xF800]);
  }
  const { python } = await start("st7735-80x160");
  for (const baudrate of ["15_000_001", "0", "1e6"]) {
    const program = `${IMPORTS}Display(SPI(0), ${PINS}, baudrate=${baudrate})`;
    assert.throws(() => python(program), /baudrate must be an integer from 1 to 15000000/);
  }
});

Deno.test("I2C at its default of 400 kHz is refused where that is too fast", async () => {
  for (const host of [undefined, "ESP8266"]) {
    const { python } = await start("amc2002c-i2c", host);
    assert.throws(() => python(`${IMPORTS}Display(I2C(0))`), /open it with freq=100000/);
  }
});

Deno.test("a display that loses nothing on a faster I2C bus still works there", async () => {
  const backpack = "hd44780-16x2-pcf8574";
  for (
    const [spec, freq] of [[backpack, 400_000], [backpack, 1_000_000], [
      "ssd1306-128x32-i2c",
      1_000_000,
    ]]
  ) {
    const simulator = simulatorOf(spec, { oscillator: 1.4 });
    const python = await startPython(planOf(spec, "lcd"), simulator);
    python(`${IMPORTS}display = Display(I2C(0, freq=${freq}))\ndisplay.init()`);
    if (spec === backpack) {
      python('display.print("gone")\ndisplay.clear()\ndisplay.print("Hello, world 123")');
      assert.equal(rowsOf(simulator.glass())[0], "Hello, world 123");
    }
    assert.ok(simulator.glass().on);
    assert.deepEqual(simulator.violations.map(({ rule }) => rule), ["bus-clock"]);
  }
});

Deno.test("the first program tells which I2C addresses answer", async () => {
  const spec = "hd44780-16x2-pcf8574";
  const moved = `id: moved\nextends: ${spec}\nbus: { address: 0x3F }`;
  const { python, simulator, program } = await start(spec, undefined, moved);
  const attempt = (text) =>
    python(`try:\n    exec(${JSON.stringify(text)})\nexcept OSError:\n    print("raised")`);
  const advice = "Nothing answers at 0x27. Set ADDRESS to one of these, which do:";
  assert.deepEqual(attempt(program), [advice, "0x3F", "raised"]);
  assert.deepEqual(attempt(program.replace("= I2C_ADDRESS", "= 0x3F")), []);
  assert.equal(rowsOf(simulator.glass())[0], "Hello");
  simulator.acknowledges = () => false;
  assert.match(attempt(program).join(), /^Nothing answers on I2C.*pull-ups\.,raised$/);
});

Deno.test("a callback that prints during a print is refused, even with the heap locked", async () => {
  const { python, simulator, program } = await start("hd44780-16x2-pcf8574");
  const lines = python(`${program}
import micropython
refusals = []
def tick(_):
    micropython.heap_lock()
    try:
        display.print("tick")
    except RuntimeError as error:
        refusal = error
    finally:
        micropython.heap_unlock()
    refusals.append(str(refusal))
def writeto(address, frame):
    micropython.schedule(tick, None)
    return I2C.writeto(i2c, address, frame)
i2c.writeto = writeto
display.print(", world\\nagain")
del i2c.writeto
display.print("!")
print(len(refusals) > 1, set(refusals))`);
  assert.match(lines[0], /^True \{'the display is busy[^']*'\}$/);
  assert.deepEqual(rowsOf(simulator.glass()), ["Hello, world", "again!"]);
  assert.deepEqual(simulator.violations, []);
});

Deno.test("pixel drivers refuse a callback's call in the middle of a transfer", async () => {
  const cases = [
    ["st7735-80x160", "display.fill_rect(0, 0, 9, 9, 1)", ["fill(2)", "sleep()", "init()"]],
    ["pcd8544-84x48", "display.fill(1)\ndisplay.show()", ["show()", "set_rotation(1)"]],
  ];
  for (const [spec, outer, inner] of cases) {
    const { python, simulator, program } = await start(spec);
    const lines = python(`${program}
def write(buffer):
    del spi.write
    for call in ${JSON.stringify(inner)}:
        try:
            eval("display." + call)
        except RuntimeError:
            print(call)
    spi.write(buffer)
spi.write = write
${outer}`);
    assert.deepEqual([lines, pixelAt(simulator.glass(), 8, 8)], [inner, 1]);
  }
});
