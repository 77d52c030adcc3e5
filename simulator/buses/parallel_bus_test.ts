import assert from "node:assert/strict";
import {
  brokenRules,
  initNibbles,
  pulse,
  rowsOf,
  sendNibbles,
  simulate,
} from "../../testing/simulation/simulation.ts";
import { warmStates } from "../chip/warm_states.ts";
import type { Simulator } from "../simulator.ts";

const [RS, E, RW] = [1, 2, 4];

function module(more: Parameters<typeof simulate>[3] = {}, width: 4 | 8 = 4): Simulator {
  return simulate("hd44780", { width: 4, height: 2 }, { kind: "parallel", width }, more);
}

function read({ port }: Simulator, rs: number, delayUs = 1): number {
  port.releaseData();
  port.setControl(rs | RW);
  port.delayUs(1);
  return [4, 0].reduce((byte, shift) => {
    port.setControl(rs | RW | E);
    port.delayUs(delayUs);
    const nibble = port.getData();
    port.delayUs(1);
    port.setControl(rs | RW);
    port.delayUs(1);
    return byte | nibble << shift;
  }, 0);
}

/** Two status reads and a write between them, with the given times in nanoseconds. */
function timed(change: Record<string, number>, supply = 5): string[] {
  const times = { setup: 40, pulse: 230, data: 80, hold: 10, dataHold: 10, cycle: 500, ...change };
  const simulator = module({ start: "4-bit", supply });
  const { port } = simulator;
  const steps: [number, () => void][] = [
    [-times.setup, () => port.setControl(RS)],
    [0, () => port.setControl(RS | E)],
    [times.pulse - times.data, () => port.setData(4)],
    [times.pulse, () => port.setControl(RS)],
    [times.pulse + times.dataHold, () => port.setData(1)],
    [times.pulse + times.hold, () => port.setControl(0)],
    [times.cycle, () => port.setControl(E)],
  ];
  for (const [atNs, step] of steps.sort(([a], [b]) => a - b)) {
    simulator.advance(1000 + atNs - simulator.nowNs);
    step();
  }
  return brokenRules(simulator);
}

Deno.test("each bus time holds at the datasheet's figure, and breaks 1 ns below it", () => {
  assert.deepEqual(timed({}), []);
  assert.deepEqual(timed({ setup: 39 }), ["setup-time"]);
  assert.deepEqual(timed({ data: 79 }), ["setup-time"]);
  assert.deepEqual(timed({ pulse: 229 }), ["pulse-width"]);
  assert.deepEqual(timed({ hold: 9 }), ["hold-time"]);
  assert.deepEqual(timed({ dataHold: 9 }), ["hold-time"]);
  assert.deepEqual(timed({ cycle: 499 }), ["cycle-time"]);
});

Deno.test("a low supply needs slower times", () => {
  assert.deepEqual(timed({}, 3.3), ["setup-time", "pulse-width", "hold-time", "cycle-time"]);
});

Deno.test("the chart's three nibbles recover from every warm state, at the slowest clock", () => {
  const { facts, board } = module().setup;
  const states = warmStates(facts, board);
  assert.deepEqual(states, ["8-bit", "4-bit", "half-byte", "shifted", "inside-cgram"]);
  for (const start of ["cold", ...states] as const) {
    const simulator = module({ start, oscillator: 270 / 190 });
    initNibbles(simulator);
    sendNibbles(simulator, ["OK"]);
    assert.deepEqual([rowsOf(simulator), simulator.violations], [["OK  ", "    "], []], start);
  }
});

Deno.test("a short init works from cold, but not from 4-bit mode", () => {
  const broken = (["cold", "4-bit"] as const).map((start) => {
    const simulator = module({ start });
    simulator.port.delayUs(40_000);
    pulse(simulator, 0, 2, 100);
    sendNibbles(simulator, [0x28, 0x0C, 0x01, 0x06, "OK"]);
    return brokenRules(simulator);
  });
  assert.deepEqual(broken, [[], ["busy"]]);
});

Deno.test("half a byte in, the first nibble completes a slow instruction", () => {
  const simulator = module({ start: "half-byte" });
  pulse(simulator, 0, 3, 1000);
  pulse(simulator, 0, 3);
  assert.equal(simulator.violations[0]?.expected, "at least 1.52 ms after return home");
});

Deno.test("a write while busy is lost, and blames the instruction before it", () => {
  const simulator = module({ start: "unknown" }, 8);
  pulse(simulator, 0, 0x01, 1500);
  for (const code of [0x41, 0x42, 0x43]) pulse(simulator, RS, code, 40);
  assert.equal(rowsOf(simulator)[0], "BC  ");
  assert.deepEqual(simulator.violations, [{
    rule: "busy",
    status: "fail",
    source: { standing: "chip", text: "HD44780U pp.24-25" },
    expected: "at least 1.52 ms after clear display",
    actual: "1.502 ms",
    event: 0,
    timeNs: 1_504_000,
    count: 1,
    key: ["timing", "clear"],
  }]);
});

Deno.test("the power-on wait follows the supply", () => {
  const broken = [5, 3.3].map((supply) => {
    const simulator = module({ supply });
    simulator.port.delayUs(15_000);
    pulse(simulator, 0, 3);
    return brokenRules(simulator);
  });
  assert.deepEqual(broken, [[], ["power-on-wait"]]);
});

Deno.test("reads give the busy flag, the address and the data", () => {
  const simulator = module({ start: "unknown" });
  sendNibbles(simulator, [0xC1, "xy"]);
  pulse(simulator, 0, 0xC);
  pulse(simulator, 0, 0x2);
  assert.equal(read(simulator, 0), 0x80 | 0x42);
  simulator.port.delayUs(40);
  assert.deepEqual([read(simulator, 0), read(simulator, RS)], [0x42, 0x79]);
  assert.equal(read(simulator, 0), 0x80 | 0x43);
  assert.deepEqual(simulator.violations, []);
  assert.equal(read(module({ start: "unknown", stuckBusy: true }), 0), 0x80);
});

Deno.test("a read that is early, unaddressed or fought over is a violation", () => {
  const broken = (traffic: (simulator: Simulator) => void): string[] => {
    const simulator = module({ start: "unknown" });
    traffic(simulator);
    return brokenRules(simulator);
  };
  assert.deepEqual(broken((simulator) => read(simulator, 0, 0)), ["read-timing"]);
  assert.deepEqual(broken((simulator) => pulse(simulator, RW, 0)), ["bus-contention"]);
  const afterWrite = broken((simulator) => {
    sendNibbles(simulator, ["x"]);
    read(simulator, RS);
  });
  assert.deepEqual(afterWrite, ["read-timing"]);
});

Deno.test("data in the wrong interface width is a violation", () => {
  const simulator = module({ start: "8-bit" });
  pulse(simulator, RS, 4);
  assert.deepEqual(brokenRules(simulator), ["bus-mode"]);
});

Deno.test("endless bad traffic takes bounded memory", () => {
  const simulator = module({ start: "unknown", historyLimit: 10 }, 8);
  for (let count = 0; count < 1000; count++) pulse(simulator, 0, 0x00);
  assert.deepEqual([simulator.events.length, simulator.eventCount], [10, 1000]);
  assert.deepEqual(simulator.violations.map(({ count }) => count), [1000]);
});
