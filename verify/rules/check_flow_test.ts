import assert from "node:assert/strict";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import {
  initNibbles,
  litTft,
  pulse,
  type RegisterWrite,
  resetTft,
  sendNibbles,
  simulate,
  TFT_ON,
  TFT_SETUP,
  writeRegisters,
} from "../../testing/simulation/simulation.ts";
import { checkFlow } from "./check_flow.ts";

const INIT = [...TFT_SETUP, ...TFT_ON];
const CHART: [number, number][] = [[0x38, 100], [0x0C, 100], [0x01, 10_000], [0x06, 100], [
  0x80,
  0,
]];

function failures(outcomes: Outcome[]): Outcome[] {
  return outcomes.filter(({ status }) => status !== "pass");
}

function tftFailures(writes: RegisterWrite[]): Outcome[] {
  const simulator = resetTft({ start: "unknown" });
  writeRegisters(simulator, writes);
  return failures(checkFlow(simulator, "power_on"));
}

/** Sends instructions, each with the time until the next is latched, to an RW1063 module. */
function serialFaults(steps: [number, number][], height = 2): string[] {
  const bus = { kind: "spi", clockHz: 1e6, mode: 3 } as const;
  const simulator = simulate("rw1063 mc20805a6w-bnmlws", { width: 8, height }, bus);
  simulator.port.delayUs(40_000);
  for (const [code, us] of steps) {
    simulator.port.spiWrite(false, [code]);
    simulator.port.delayUs(us - 8);
  }
  return failures(checkFlow(simulator, "power_on"))
    .map(({ source, expected, actual, event }) =>
      `${source?.text}: ${expected}: ${actual} @${event}`
    );
}

Deno.test("one init satisfies both the chip's chart and the vendor's sample", () => {
  assert.deepEqual(serialFaults(CHART), []);
});

Deno.test("a failure names the source, the step, what came instead and its event", () => {
  assert.deepEqual(serialFaults(CHART.with(1, [0x0E, 100])), [
    "MC20805A6W-BNMLWS §14: display control (0x0C) after function set (0x38): " +
    "display control (0x0E) @1",
  ]);
  assert.deepEqual(serialFaults(CHART.toSpliced(2, 1)), [
    "RW1063 p.32: clear display (0x01) after display control (0x0C): none @2",
  ]);
  assert.deepEqual(serialFaults(CHART.with(2, CHART[3]!).with(3, CHART[2]!)), [
    "RW1063 p.32: entry mode set (000001 I/D S) after clear display (0x01): it earlier @2",
  ]);
  assert.deepEqual(serialFaults(CHART.with(2, [0x01, 9999])), [
    "RW1063 p.32: at least 10 ms after clear display (0x01): 9.999 ms @2",
  ]);
  assert.equal(serialFaults(CHART.with(3, [0x06, 99])).length, 1);
});

Deno.test("the number of lines is free only when the glass is another size", () => {
  const oneLine = CHART.with(0, [0x30, 100]);
  assert.deepEqual([serialFaults(oneLine, 1).length, serialFaults(oneLine, 2).length], [0, 1]);
});

Deno.test("a 4-bit bus needs the lone nibbles, for each chip", () => {
  const board = [{ width: 40, height: 4 }, { kind: "parallel", width: 4 }] as const;
  const expected = [2 | 8, 2].map((enable) => {
    const simulator = simulate("hd44780", ...board, { chips: 2 });
    initNibbles(simulator, 0x28, enable);
    return failures(checkFlow(simulator, "power_on")).map(({ expected }) => expected);
  });
  assert.deepEqual(expected, [[], ["the lone nibble 3"]]);
});

Deno.test("the steps of a group may come in either order", () => {
  const simulator = simulate("hd44780", { width: 8, height: 2 }, { kind: "parallel", width: 4 });
  simulator.port.delayUs(15_000);
  for (const nibble of [3, 3, 3, 2]) pulse(simulator, 0, nibble, 4100);
  sendNibbles(simulator, [0x28, 0x08, 0x01, 0x0F, 0x06]);
  assert.deepEqual(failures(checkFlow(simulator, "power_on")), []);
});

Deno.test("of the TFT's init, every dropped or swapped step and every shorter wait is caught", () => {
  assert.deepEqual(tftFailures(INIT), []);
  INIT.forEach(([register, value, waitMs], index) => {
    const mutants = [INIT.toSpliced(index, 1)];
    if (index > 0) mutants.push(INIT.with(index, INIT[index - 1]!).with(index - 1, INIT[index]!));
    if (waitMs !== undefined) mutants.push(INIT.with(index, [register, value, waitMs - 0.01]));
    for (const mutant of mutants) assert.notDeepEqual(tftFailures(mutant), [], `step ${index}`);
  });
});

Deno.test("of the TFT's init, every flipped bit that the datasheet prints is caught but the colour order", () => {
  const isPrinted = (register, value) =>
    register === 0x07 ? value === 0x0104 : ![0x03, 0x04, 0x0C, 0x0D, 0x0E].includes(register);
  const survivors = INIT.flatMap(([register, value, waitMs], index) =>
    Array.from({ length: isPrinted(register, value) ? 16 : 0 }, (_, bit) => bit)
      .filter((bit) =>
        tftFailures(INIT.with(index, [register, value ^ 1 << bit, waitMs])).length === 0
      )
      .map((bit) => [register, bit])
  );
  assert.deepEqual(survivors, [[0x05, 12]]);
});

Deno.test("of a reconstructed step, the switches are held and the levels are not", () => {
  const at = INIT.findIndex(([register, value]) => register === 0x0E && value === 0x2910);
  assert.deepEqual(tftFailures(INIT.with(at, [0x0E, 0x2C15, 40])), []);
  assert.notDeepEqual(tftFailures(INIT.with(at, [0x0E, 0x0910, 40])), []);
});

Deno.test("a power register may be repeated, but not written out of turn", () => {
  assert.deepEqual(tftFailures(INIT.toSpliced(8, 0, [0x0D, 0x0401])), []);
  const [early] = tftFailures(INIT.toSpliced(8, 0, [0x0D, 0x0512]));
  assert.equal(early?.actual, "power control 4 (0x0D, 0x0512)");
});

Deno.test("each power transition is checked over the events of its call", () => {
  const off: RegisterWrite[] = [[7, 0x136, 40], [7, 0x126, 40], [7, 0x104]];
  const down: RegisterWrite[] = [...off, [3, 0x614], [0xD, 0x502], [0xE, 0x910, 100], [3, 0]];
  const power = TFT_SETUP.slice(7, 14).with(-1, [0xD, 0x512, 100]);
  const flows = [
    ["display_on", TFT_ON],
    ["display_off", off],
    ["power_off", down],
    ["sleep", [...down, [3, 2]]],
    ["standby", [...down, [3, 1]]],
    ["wake_from_sleep", [[3, 0], ...power, ...TFT_ON]],
    ["wake_from_standby", [[0, 1, 10], [3, 0], ...INIT.slice(1)]],
  ] satisfies [string, RegisterWrite[]][];
  for (const [name, writes] of flows) {
    const statuses = [writes, writes.slice(1)].flatMap((sent) => {
      const simulator = litTft();
      const from = simulator.eventCount;
      writeRegisters(simulator, sent);
      return checkFlow(simulator, name as "sleep", from).map(({ status }) => status);
    });
    assert.deepEqual(statuses, ["pass", "fail"], name);
  }
});
