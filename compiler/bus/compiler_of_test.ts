import assert from "node:assert/strict";
import { familyOf, problemsOf } from "../../testing/specs/plans.ts";
import { planOf } from "../../testing/specs/specs.ts";
import type { BusPlan } from "../plan/bus.ts";

function busOf<Kind extends BusPlan["kind"]>(
  kind: Kind,
  id: string,
  yaml = "",
): Extract<BusPlan, { kind: Kind }> {
  const { bus } = planOf(`extends: ${id}\n${yaml}`);
  assert.equal(bus.kind, kind);
  return bus as Extract<BusPlan, { kind: Kind }>;
}

function pacing({ streamed, commandWaitUs, dataWaitUs }: BusPlan): [boolean, number, number] {
  return [streamed, commandWaitUs, dataWaitUs];
}

Deno.test("I2C streams only while nine clocks cover an instruction", () => {
  const at = (yaml: string): unknown => pacing(busOf("i2c", "amc2002c-i2c", yaml));
  // 48 us and 40% are 67.2 us, which is nine clocks at 133.9 kHz and 27 at 401.8 kHz.
  assert.deepEqual(at("bus: { clock: 133 kHz }"), [true, 0, 0]);
  assert.deepEqual(at("bus: { clock: 134 kHz }"), [false, 0, 0]);
  assert.deepEqual(at("bus: { clock: 400 kHz }"), [false, 0, 0]);
  assert.deepEqual(at("bus: { clock: 400 kHz }\ntiming: { margin: 100% }"), [false, 29, 29]);
  assert.deepEqual(at("bus: { clock: 187 kHz }\ntiming: { margin: 0% }"), [true, 0, 0]);
  assert.deepEqual(at("bus: { max_transfer: 3 }"), [false, 0, 0]);
});

Deno.test("a transaction is no longer than the driver can use", () => {
  const yaml = "bus: { max_transfer: 4096 }";
  assert.equal(busOf("i2c", "amc2002c-i2c", yaml).maxTransfer, 23);
  assert.equal(busOf("i2c", "ssd1306-128x64-i2c", yaml).maxTransfer, 131);
  assert.equal(busOf("i2c", "ssd1306-128x64-i2c").maxTransfer, 32);
  assert.equal(busOf("pcf8574", "hd44780-16x2-pcf8574", yaml).maxStates, 70);
  const slow = `${yaml}\ntiming: { data: 2 ms }`;
  assert.equal(busOf("pcf8574", "hd44780-16x2-pcf8574", slow).maxStates, 255);
});

Deno.test("SPI takes the next byte's eight clocks off the wait", () => {
  const at = (yaml: string): unknown => pacing(busOf("spi", "mc20805a6w-bnmlws", yaml));
  assert.deepEqual(at(""), [false, 60, 60]);
  assert.deepEqual(at("bus: { clock: 2 MHz }"), [false, 64, 64]);
  assert.deepEqual(at("bus: { clock: 119 kHz }"), [true, 0, 0]);
});

Deno.test("a parallel bus waits, or polls for a bounded time", () => {
  const timed = busOf("parallel", "cfah1602b-tmc-jp");
  // 54.6 us and 60.2 us, less the setup and the pulse before the next latch.
  assert.deepEqual(pacing(timed), [false, 53, 59]);
  assert.equal(familyOf("character", "cfah1602b-tmc-jp").longWaitUs, 2142 - 2 - 53);
  assert.equal(busOf("parallel", "hd44780-16x2", "supply: 3.3 V").timesNs.pulse, 450);

  const yaml = "bus: { busy_flag: true }";
  const polled = busOf("parallel", "cfah1602b-tmc-jp", yaml);
  assert.deepEqual(pacing(polled), [false, 0, 0]);
  assert.deepEqual(polled.busyFlag, { mask: 0x80, pollLimit: 4 * 2142 + 1 });
  assert.equal(familyOf("character", "cfah1602b-tmc-jp", yaml).longWaitUs, 0);
});

Deno.test("a backpack idles where two bytes are faster than the controller", () => {
  const padding = (yaml: string): number => busOf("pcf8574", "hd44780-16x2-pcf8574", yaml).padding;
  assert.equal(padding(""), 0);
  assert.equal(padding("bus: { clock: 400 kHz }"), 1);
  assert.equal(padding("timing: { data: 361 us, margin: 0% }"), 3);
});

Deno.test("a backpack's pins come from the spec", () => {
  const id = "hd44780-16x2-pcf8574";
  const wiring = "rs: 6, rw: 5, e: 4, backlight: 7, db4: 0, db5: 1, db6: 2, db7: 3";
  const low = busOf("pcf8574", id, `bus: { pins: { ${wiring}, backlight_active: low } }`);
  assert.deepEqual(low.pins, { rs: 0x40, rw: 0x20, e: 0x10, e2: 0, backlight: 0x80 });
  assert.deepEqual([low.nibbleShift, low.light], [0, { on: 0, off: 0x80 }]);

  const crossed = busOf("pcf8574", id, "bus: { pins: { db4: 7, db7: 4 } }");
  assert.equal(crossed.nibbleShift, undefined);
  assert.deepEqual([1, 2, 8, 15].map((nibble) => crossed.nibbles[nibble]), [
    0x80,
    0x20,
    0x10,
    0xF0,
  ]);
});

Deno.test("8080 times follow the supply and the write mode", () => {
  function cycles(yaml: string): unknown {
    const { writeCycle, fastWriteCycle } = busOf("i8080", "cog-t180mlh-02", yaml);
    return [writeCycle.cycle, writeCycle.high, fastWriteCycle?.cycle];
  }
  assert.deepEqual(cycles(""), [200, 100, undefined]);
  assert.deepEqual(cycles("features: { fast_write: true }"), [200, 100, 100]);
  assert.deepEqual(cycles("features: { fast_write: true }\nsupply: 2.3 V"), [600, 300, 200]);
  const bytes = busOf("i8080", "ili9341-240x320", "bus: { kind: i8080, width: 8 }\npinout: null");
  assert.deepEqual([bytes.width, bytes.writeCycle.cycle], [8, 66]);
});

Deno.test("a 74HC595 is held to its clock at the module's supply", () => {
  const at = (clock, volts) =>
    problemsOf("hd44780-16x2-74hc595", `bus: { clock: ${clock} MHz }\nsupply: ${volts} V`);
  assert.deepEqual([at(24, 5), at(4.8, 3.3)], [[], []]);
  assert.deepEqual([...at(80, 5), ...at(5, 3.3)], Array(2).fill("clock-too-fast test.yaml:4"));
});
