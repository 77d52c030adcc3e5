/** Ways in which other drivers have misused I2C or SPI. */
import assert from "node:assert/strict";
import type { WireEvent } from "../../simulator/wire_event.ts";
import { avrFiles } from "../../targets/ports/avr/avr_files.ts";
import { buildFirmware } from "../avr/build_firmware.ts";
import { runFirmware } from "../avr/run_firmware.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, litPixelsOf, rowsOf, type Run, runsOf } from "../drivers/runs.ts";
import { startPython } from "../drivers/start_python.ts";
import { hasTool } from "../host/tools.ts";
import { pixelAt } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

const SHARED_SPI = `controller: st7789
geometry: { width: 8, height: 8 }
bus: { kind: spi, clock: 8 MHz, mode: 3 }`;

function framesAfterInit({ frames, marks }: Run): number[][] {
  return frames.slice(marks[0]?.transfers);
}

Deno.test("a backpack's pin map and polarity come from the spec", ALL_TARGETS, async () => {
  await using drivers = await driversOf(`extends: hd44780-16x2-pcf8574
bus:
  pins: { db4: 0, db5: 1, db6: 2, db7: 3, e: 4, rw: 5, rs: 6, backlight: 7, backlight_active: low }`);
  for (const run of await runsOf(drivers, [["print", "Hi"]])) {
    const bytes = [0x40, 0x54, 0x44, 0x58, 0x48, 0x56, 0x46, 0x59, 0x49];
    assert.deepEqual(framesAfterInit(run), [bytes]);
    assert.deepEqual([rowsOf(run), run.glass.backlight], [["Hi", ""], true]);
  }
});

Deno.test("the bus kind picks the protocol, whatever the address", ALL_TARGETS, async () => {
  await using native = await driversOf("extends: aip31068-16x2-i2c\nbus: { address: 0x3E }");
  for (const run of await runsOf(native, [["print", "A"]])) {
    assert.deepEqual(framesAfterInit(run), [[0x40, 0x41]]);
  }
  await using expander = await driversOf("extends: hd44780-16x2-pcf8574\nbus: { address: 0x3E }");
  for (const run of await runsOf(expander, [["print", "A"]])) {
    assert.deepEqual(framesAfterInit(run), [[0x09, 0x4d, 0x49, 0x1d, 0x19]]);
  }
});

Deno.test("a port gets the address in seven bits", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: amc0802b-i2c\nbus: { address: 0x3C }");
  const addresses = new Set<number>();
  const onWire = (event: WireEvent): void => {
    if (event.kind === "i2c_start") addresses.add(event.address);
  };
  await runsOf(drivers, [["print", "A"]], { onWire });
  assert.deepEqual([...addresses], [0x3c]);
});

Deno.test("long writes fit a buffer of 32 bytes", ALL_TARGETS, async () => {
  const lengthsOf = (run: Run): number[] => framesAfterInit(run).map(({ length }) => length);
  await using oled = await driversOf("ssd1306-128x64-i2c");
  for (const run of await runsOf(oled, [["fill", 1], ["show"]])) {
    assert.equal(litPixelsOf(run).length, 128 * 64);
    assert.equal(Math.max(...lengthsOf(run)), 32);
    assert.ok(framesAfterInit(run).every(([control]) => [0x00, 0x40, 0x80].includes(control!)));
  }
  const text = "0123456789".repeat(4);
  await using native = await driversOf("extends: aip31068-16x2-i2c\ngeometry: { columns: 40 }");
  for (const run of await runsOf(native, [["print", text]])) {
    assert.deepEqual([rowsOf(run), lengthsOf(run)], [[text, ""], [32, 10]]);
    assert.deepEqual(framesAfterInit(run).map(([control]) => control), [0x40, 0x40]);
  }
  await using backpack = await driversOf("hd44780-20x4-pcf8574");
  for (const run of await runsOf(backpack, [["print", text.slice(20)]])) {
    assert.deepEqual([rowsOf(run)[0], lengthsOf(run)], [text.slice(20), [31, 30, 20]]);
  }
});

Deno.test("a missing display is reported, and the call stops sending", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4-pcf8574");
  const unanswered = { transfer: 0, again: 1, delivered: "none" } as const;
  for (const run of await runsOf(drivers, [["print", "A"]], { fault: unanswered })) {
    assert.deepEqual([run.statuses, run.transfers.length], [["bus", "bus"], 2]);
    assert.ok(run.simulator.nowNs < 1e9);
  }
  // The row takes three transactions, of which the second fails.
  const transfer = (await runsOf(drivers, []))[0]!.transfers.length + 1;
  const fault = { transfer, delivered: "half" } as const;
  for (const run of await runsOf(drivers, [["print", "A".repeat(20)]], { fault })) {
    assert.deepEqual([run.statuses, run.transfers.length], [["ok", "bus"], transfer + 1]);
  }
});

Deno.test("MicroPython sets the SPI mode before CS falls, and always raises CS", async () => {
  const python = await startPython(planOf(SHARED_SPI, "lcd"));
  const lines = python(`
from lcd import Display
class Line:
    level = 1
    def init(self, mode, value): self.level = value
    def __call__(self, level): self.level = level
class Spi:
    mode, fails, seen = 0, False, set()
    def init(self, baudrate, polarity, phase):
        self.mode = 2 * polarity + phase if cs.level else None
    def write(self, data):
        if cs.level: return  # only to move the clock to its idle level
        self.seen.add((self.mode, cs.level))
        if self.fails: raise OSError(5)
spi, cs = Spi(), Line()
display = Display(spi, cs=cs, rs=Line(), reset=Line())
display.init()
for spi.fails in (False, True, False):
    spi.mode = 0  # the card was read
    spi.seen.clear()
    try:
        display.draw_pixel(1, 1, 0xFFFF)
    except OSError:
        print("failed")
    print(str(list(spi.seen)) + " CS " + str(cs.level))`);
  const sent = "[(3, 0)] CS 1";
  assert.deepEqual(lines, [sent, "failed", sent, sent]);
});

// The emulated SPI unit takes its time over a byte, and RS and CS are sampled when it is out.
Deno.test("the AVR port resets the SPI mode, and waits for each byte", {
  ignore: !hasTool("avr-gcc"),
}, () => {
  const [plan, simulator] = [planOf(SHARED_SPI, "lcd"), simulatorOf(SHARED_SPI)];
  const content = `#include <avr/io.h>
    #include "lcd.h"
    int main(void) {
        lcd_t lcd;
        lcd_init(&lcd, NULL);
        lcd_draw_pixel(&lcd, 1, 1, 0xF800);
        SPCR = _BV(SPE) | _BV(MSTR) | _BV(CPHA);
        lcd_draw_pixel(&lcd, 2, 2, 0x001F);
        GPIOR0 = 255;
    }`;
  const firmware = buildFirmware([...avrFiles(plan), { path: "main.c", content }]);
  runFirmware(firmware, { simulator, pins: plan.avrPins });
  const glass = simulator.glass();
  assert.deepEqual([pixelAt(glass, 1, 1), pixelAt(glass, 2, 2)], [0xf800, 0x001f]);
  assert.deepEqual(simulator.violations, []);
});
