/** Ways in which other drivers have failed to start a character display, or to wait for it. */
import assert from "node:assert/strict";
import type { WriteEvent } from "../../simulator/monitor/chip_event.ts";
import type { WireEvent } from "../../simulator/wire_event.ts";
import { avrFiles } from "../../targets/ports/avr/avr_files.ts";
import type { Call } from "../../verify/calls/script.ts";
import { buildFirmware } from "../avr/build_firmware.ts";
import { runFirmware } from "../avr/run_firmware.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, rowsOf, runsOf, valuesOf, writesOf } from "../drivers/runs.ts";
import { hasTool } from "../host/tools.ts";
import { textOf } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

/** When E rose and fell, and what the other lines held. */
interface Strobe {
  riseNs: number;
  fallNs: number;
  /** How long RS had stood when E rose. */
  setupNs: number;
  nibble: number | undefined;
}

/** Gathers the strobes of one run after another. Each run's clock starts at 0. */
function strobeRecorder(): { runs: Strobe[][]; onWire(event: WireEvent): void } {
  const runs: Strobe[][] = [];
  let last = { timeNs: Infinity, rs: false, e: false };
  let [rsNs, riseNs, setupNs] = [0, 0, 0];
  const onWire = (event: WireEvent): void => {
    if (event.kind !== "parallel") return;
    const { timeNs, rs, e, data } = event;
    if (timeNs < last.timeNs) runs.push([]);
    if (timeNs < last.timeNs || rs !== last.rs) rsNs = timeNs;
    if (e && !last.e) [riseNs, setupNs] = [timeNs, timeNs - rsNs];
    if (!e && last.e) runs.at(-1)?.push({ riseNs, fallNs: timeNs, setupNs, nibble: data });
    last = event;
  };
  return { runs, onWire };
}

function gapUs(writes: WriteEvent[], after: number): number {
  return (writes[after + 1]!.startNs - writes[after]!.timeNs) / 1000;
}

Deno.test("a warm reset does not leave the nibbles out of step", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4");
  for (const start of ["half-byte", "8-bit", "4-bit"] as const) {
    const { runs, onWire } = strobeRecorder();
    for (const run of await runsOf(drivers, [["print", "OK"]], { start, onWire })) {
      assert.deepEqual(rowsOf(run), ["OK", "", "", ""]);
    }
    assert.equal(runs.length, 3);
    for (const strobes of runs) {
      assert.deepEqual(strobes.slice(0, 4).map(({ nibble }) => nibble), [3, 3, 3, 2]);
      // The first nibble may complete return home, which takes 2.16 ms at 190 kHz.
      assert.ok(strobes[1]!.riseNs - strobes[0]!.fallNs >= 2_160_000);
    }
  }
});

Deno.test("a slow controller keeps the byte that follows a clear", ALL_TARGETS, async () => {
  const calls: Call[] = [["init"], ["print", "old"], ["clear"], ["print", "ABC"]];
  const module = "extends: hd44780-20x4-pcf8574";
  await using told = await driversOf(`${module}\ntiming: { clear: 3 ms, margin: 0% }`);
  await using untold = await driversOf(module);
  const { subject } = told;
  const execution = { ...subject.facts.execution!, clear: 3_000_000 };
  const slow = { ...subject, facts: { ...subject.facts, execution } };
  for (const target of told.targets) {
    const { simulator } = await told.play(target, { name: "slow clear", calls }, slow);
    assert.deepEqual([textOf(simulator.glass())[0]?.trimEnd(), simulator.violations], ["ABC", []]);
    const hasty = await untold.play(target, { name: "slow clear", calls }, slow);
    assert.equal(hasty.simulator.violations[0]?.rule, "busy");
  }
});

Deno.test("the waits of init do not lean on a slow bus", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: hd44780-16x2-pcf8574\nbus: { clock: 100 kHz }");
  for (const run of await runsOf(drivers, [])) {
    const writes = writesOf(run, 0);
    assert.ok(writes.every(({ role }) => role !== "lost"));
    // The expander's pins fall once after power-on, ahead of the three 0x3 nibbles.
    const first = writes.findIndex(({ value }) => value === 0x30);
    assert.deepEqual(valuesOf(run, 0).slice(first, first + 4), [0x30, 0x30, 0x30, 0x20]);
    assert.ok(gapUs(writes, first) >= 4100 && gapUs(writes, first + 1) >= 100);
  }
});

Deno.test("pins that take no time still keep setup, pulse and cycle", ALL_TARGETS, async () => {
  await using drivers = await driversOf("hd44780-20x4");
  const { runs, onWire } = strobeRecorder();
  for (const run of await runsOf(drivers, [["set_cursor", 0, 1], ["print", "two"]], { onWire })) {
    assert.deepEqual(rowsOf(run), ["", "two", "", ""]);
    assert.deepEqual(valuesOf(run, 0).slice(3, 5), [0x20, 0x28]);
    assert.ok(gapUs(writesOf(run, 0), 3) >= 52.5, "37 us, at 190 kHz for 270 kHz");
  }
  assert.equal(runs.length, 3);
  for (const strobes of runs) {
    for (const [index, { riseNs, fallNs, setupNs }] of strobes.entries()) {
      const cycleNs = riseNs - (strobes[index - 1]?.riseNs ?? -Infinity);
      assert.ok(setupNs >= 40 && fallNs - riseNs >= 230 && cycleNs >= 500, `strobe ${index}`);
    }
  }
});

Deno.test("no delay is too long for AVR's microsecond timer", ALL_TARGETS, async () => {
  // The C runner ends a driver that asks its port for more than 16000 us at once.
  await using drivers = await driversOf("extends: hd44780-16x2\ntiming: { power_on: 50 ms }");
  for (const run of await runsOf(drivers, [])) assert.ok(writesOf(run, 0)[0]!.startNs >= 50e6);
});

Deno.test("a 50 ms wait lasts 50 ms on a 16 MHz AVR", { ignore: !hasTool("avr-gcc") }, () => {
  const spec = "extends: hd44780-16x2\ntiming: { power_on: 50 ms }";
  const [plan, simulator] = [planOf(spec, "lcd"), simulatorOf(spec)];
  const content = `#include <avr/io.h>
    #include "lcd.h"
    int main(void) { lcd_t lcd; lcd_init(&lcd, NULL); GPIOR0 = 255; }`;
  const firmware = buildFirmware([...avrFiles(plan), { path: "main.c", content }]);
  runFirmware(firmware, { simulator, pins: plan.avrPins });
  assert.ok(simulator.events[0]!.timeNs >= 50e6);
  assert.deepEqual(simulator.violations, []);
});

Deno.test("with R/W tied low the bus is never read", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: hd44780-16x2\npinout: { 5: GND }");
  const onWire = (event: WireEvent): void => {
    assert.ok(event.kind !== "sample" && !(event.kind === "parallel" && event.rw));
  };
  for (const run of await runsOf(drivers, [["clear"], ["print", "Hi"]], { onWire })) {
    assert.deepEqual(rowsOf(run), ["Hi", ""]);
  }
});

Deno.test("a busy flag that never clears ends in a timeout", ALL_TARGETS, async () => {
  await using drivers = await driversOf("extends: hd44780-16x2\nbus: { busy_flag: true }");
  for (const run of await runsOf(drivers, [], { stuckBusy: true })) {
    assert.deepEqual(run.statuses, ["timeout"]);
    assert.ok(run.simulator.nowNs < 1e9);
  }
});
