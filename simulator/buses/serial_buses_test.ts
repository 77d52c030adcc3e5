import assert from "node:assert/strict";
import { brokenRules, rowsOf, simulate } from "../../testing/simulation/simulation.ts";
import type { Setup } from "../setup.ts";
import type { Simulator } from "../simulator.ts";

const GLASS = { width: 4, height: 2 };
const ABCD = [0x41, 0x42, 0x43, 0x44];

function onI2c(clockHz: number, bytes: number[], address = 0x3C): Simulator {
  const bus = { kind: "i2c", address, clockHz, maxTransfer: 6 } as const;
  const simulator = simulate("rw1063 amc2002c-i2c", GLASS, bus, { start: "unknown" });
  simulator.port.i2cWrite(address, bytes);
  return simulator;
}

function backpack(start: Setup["start"], clockHz = 100_000): Simulator {
  const pins = { rs: 0, rw: 1, e: 2, backlight: 3, data: [4, 5, 6, 7] };
  const bus = { address: 0x27, clockHz, maxTransfer: 32, pins, backlightActiveLow: false };
  return simulate("hd44780", GLASS, { kind: "pcf8574", ...bus }, { start });
}

Deno.test("an RW1063 takes a streamed row at 100 kHz, and loses characters at 400 kHz", () => {
  const slow = onI2c(100_000, [0x40, ...ABCD]);
  assert.deepEqual([rowsOf(slow)[0], slow.violations], ["ABCD", []]);
  assert.equal(slow.nowNs, (6 * 9 + 2) * 10_000);
  const fast = onI2c(400_000, [0x40, ...ABCD]);
  assert.deepEqual([rowsOf(fast)[0], brokenRules(fast)], ["AD  ", ["busy"]]);
});

Deno.test("a control byte with Co set covers one byte", () => {
  assert.deepEqual(rowsOf(onI2c(100_000, [0x80, 0xC1, 0x40, 0x41, 0x42])), ["    ", " AB "]);
});

Deno.test("the limits of I2C are checked", () => {
  assert.deepEqual(brokenRules(onI2c(400_001, [0x00, 0x0C])), ["bus-clock"]);
  assert.deepEqual(brokenRules(onI2c(100_000, [0x00, 0x0C], 0x27)), ["bus-address"]);
  assert.deepEqual(brokenRules(onI2c(100_000, [0x01, 0x0C])), ["bus-framing"]);
  assert.deepEqual(brokenRules(onI2c(100_000, [0x40, ...ABCD, 1, 2])), ["bus-framing"]);
  assert.deepEqual(brokenRules(onI2c(100_000, [0x00, 0x28])), ["bus-mode"]);
});

Deno.test("nothing answers at another address", () => {
  const simulator = onI2c(100_000, []);
  assert.throws(() => simulator.port.i2cWrite(0x3D, [0x40, 0x41]), /no device answers .* 0x3D/);
  assert.deepEqual([rowsOf(simulator)[0], brokenRules(simulator)], ["    ", ["bus-address"]]);
});

Deno.test("the SPI clock limit follows the supply, and the mode is checked", () => {
  const broken = (clockHz: number, mode: number, supply: number): string[] => {
    const bus = { kind: "spi", clockHz, mode } as const;
    const simulator = simulate("rw1063", GLASS, bus, { start: "unknown", supply });
    simulator.port.spiWrite(true, [0x41]);
    assert.equal(rowsOf(simulator)[0], "A   ");
    return brokenRules(simulator);
  };
  assert.deepEqual(broken(2e6, 3, 5), []);
  assert.deepEqual(broken(2e6, 3, 3.3), ["bus-clock"]);
  assert.deepEqual(broken(1e6, 0, 5), ["bus-mode"]);
});

Deno.test("a backpack strobes nibbles, switches the light and reads back", () => {
  const simulator = backpack("unknown");
  simulator.port.i2cWrite(0x27, [0x09, 0x4D, 0x49, 0x1D, 0x19, 0xF2]);
  const nibbles = [0, 1].map(() => {
    simulator.port.i2cWrite(0x27, [0xF6]);
    const levels = simulator.port.i2cRead(0x27);
    simulator.port.i2cWrite(0x27, [0xF2]);
    return levels;
  });
  assert.deepEqual([rowsOf(simulator)[0], nibbles], ["A   ", [0x06, 0x16]]);
  assert.deepEqual([simulator.glass().backlight, simulator.violations], [false, []]);
});

Deno.test("a backpack's transistor holds the backlight's pin low, and the light stays on", () => {
  const simulator = backpack("unknown");
  simulator.port.i2cWrite(0x27, [0xFB]);
  assert.deepEqual([simulator.port.i2cRead(0x27), simulator.glass().backlight], [0xF3, true]);
});

Deno.test("a backpack's pins change together, so RS needs a write of its own", () => {
  const simulator = backpack("unknown");
  simulator.port.i2cWrite(0x27, [0x4D, 0x49]);
  assert.deepEqual(brokenRules(simulator), ["setup-time"]);
});

Deno.test("a backpack's pins power up high, so E must first be lowered", () => {
  const broken = [[0x08, 0x3C, 0x38], [0x3C, 0x38]].map((bytes) => {
    const simulator = backpack("cold");
    simulator.port.delayUs(40_000);
    simulator.port.i2cWrite(0x27, bytes);
    return brokenRules(simulator).length > 0;
  });
  assert.deepEqual(broken, [false, true]);
});

Deno.test("a pulse that a failed transfer cut off is not blamed on the driver", () => {
  const broken = [true, false].map((failed) => {
    const simulator = backpack("unknown");
    simulator.port.i2cWrite(0x27, [0x09, 0x4D]);
    if (failed) simulator.interrupt();
    simulator.port.i2cWrite(0x27, [0x08]);
    return brokenRules(simulator);
  });
  assert.deepEqual(broken, [[], ["hold-time"]]);
});

Deno.test("a PCF8574 is rated for 100 kHz", () => {
  const simulator = backpack("unknown", 400_000);
  simulator.port.i2cWrite(0x27, [0x08]);
  assert.deepEqual(brokenRules(simulator), ["bus-clock"]);
});

Deno.test("a chip in reset lets one zero byte pass, and no other", () => {
  const rulesAfter = (units) => {
    const bus = { kind: "spi", clockHz: 1e6, mode: 3 };
    const simulator = simulate("st7789", { width: 240, height: 240 }, bus, { supply: 3.3 });
    simulator.port.setReset(false);
    simulator.port.spiWrite(false, units);
    return brokenRules(simulator);
  };
  assert.deepEqual([[0], [0x11], [0, 0]].map(rulesAfter), [[], ["busy"], ["busy"]]);
});

Deno.test("a stray SPI edge shifts every byte, until CS rises or the chip is reset", () => {
  function unitsAfter(...events) {
    const bus = { kind: "spi", clockHz: 1e6, mode: 3 };
    const simulator = simulate("st7789", { width: 240, height: 240 }, bus, { supply: 3.3 });
    for (const event of events) simulator.feed({ ...event, timeNs: 0 });
    simulator.port.delayUs(120_000);
    simulator.port.spiWrite(false, [0x11, 0x3A, 0x55, 0x36]);
    const writes = simulator.events.filter(({ kind }) => kind === "write");
    return [writes.map(({ value }) => value), brokenRules(simulator).includes("bus-framing")];
  }
  const edge = { kind: "spi_edge", level: false };
  const whole = [[0x11, 0x3A, 0x55, 0x36], false];
  assert.deepEqual(unitsAfter(edge), [[0x08, 0x9D, 0x2A, 0x9B], true]);
  assert.deepEqual(unitsAfter(edge, { kind: "spi_deselect" }), whole);
  assert.deepEqual(
    unitsAfter({ kind: "reset", level: false }, edge, { kind: "reset", level: true }),
    whole,
  );
});
