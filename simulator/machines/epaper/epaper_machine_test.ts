/** E-paper chips, sent traffic that is written out from their datasheets. */
import assert from "node:assert/strict";
import { markedPixels } from "../../../testing/simulation/glass.ts";
import { brokenRules } from "../../../testing/simulation/simulation.ts";
import { simulatorOf } from "../../../testing/simulation/simulator_of.ts";
import type { Simulator } from "../../simulator.ts";

const [SOLOMON, ULTRACHIP] = ["ssd1680-128x296", "uc8151-128x296"];

class Panel {
  readonly simulator: Simulator;

  constructor(id: string) {
    this.simulator = simulatorOf(id);
    this.simulator.port.delayUs(10_000);
    this.reset();
    if (id === ULTRACHIP) this.send(0x00, 0x9F);
    else this.send(0x12).wait().send(0x44, 0, 15).send(0x21, 0, 0x80).send(0x18, 0x80);
  }

  reset(): this {
    const { port } = this.simulator;
    for (const level of [false, true]) {
      port.setReset(level);
      port.delayUs(2000);
    }
    return this;
  }

  send(command: number, ...data: number[]): this {
    this.simulator.port.spiWrite(false, [command]);
    this.simulator.port.spiWrite(true, data);
    return this;
  }

  wait(): this {
    this.simulator.advance(this.simulator.readBusy().lastsNs);
    return this;
  }

  /** A white picture whose first byte is `first`. */
  write(command: number, first = 0xFF): this {
    return this.send(command, first, ...Array(16 * 296 - 1).fill(0xFF));
  }

  activate(stages: number): this {
    return this.send(0x22, stages).send(0x20);
  }

  full(first?: number): this {
    return this.write(0x26, first).write(0x24, first).activate(0xF7).wait();
  }

  partial(first: number): this {
    return this.write(0x24, first).activate(0xFF).wait().write(0x26, first);
  }

  get black(): string {
    return markedPixels(this.simulator.glass()).map(([x, y]) => `${x},${y}`).join(" ");
  }

  get broken(): string[] {
    this.simulator.rest();
    return brokenRules(this.simulator);
  }
}

Deno.test("only a refresh changes e-paper, which keeps its picture in deep sleep and reset", () => {
  const panel = new Panel(SOLOMON).full(0x7F);
  assert.equal(panel.write(0x24, 0xFE).black, "0,0");
  assert.equal(panel.partial(0xFE).black, "7,0");
  assert.equal(panel.send(0x10, 1).reset().black, "7,0");
  assert.deepEqual(panel.broken, []);
});

Deno.test("BUSY is high on Solomon's chip, also in deep sleep, and low on UltraChip's", () => {
  const solomon = new Panel(SOLOMON).full().activate(0xF7);
  const ultrachip = new Panel(ULTRACHIP).send(0x04);
  const levels = (): boolean[] => [solomon, ultrachip].map((each) => each.simulator.port.getBusy());
  assert.deepEqual(levels(), [true, false]);
  solomon.wait();
  ultrachip.wait();
  assert.deepEqual(levels(), [false, true]);
  solomon.send(0x10, 1);
  ultrachip.send(0x07, 0xA5);
  assert.deepEqual(levels(), [true, true]);
});

Deno.test("a partial refresh from a wrong old picture leaves the earlier ink", () => {
  const panel = new Panel(SOLOMON).full(0x7F).write(0x26).partial(0xFE);
  assert.deepEqual([panel.black, panel.broken], ["0,0 7,0", ["old-picture"]]);
});

Deno.test("the address counter follows the window and the entry mode", () => {
  const panel = new Panel(SOLOMON).full();
  panel.send(0x11, 0b101).send(0x44, 1, 2).send(0x45, 9, 0, 8, 0).send(0x4E, 1).send(0x4F, 9, 0);
  panel.send(0x24, 0x7F, 0xBF, 0xDF).activate(0xF7).wait();
  assert.deepEqual([panel.black, panel.broken], ["9,8 8,9 18,9", []]);
});

Deno.test("the UC8151 writes and refreshes only its partial window", () => {
  const panel = new Panel(ULTRACHIP).write(0x13, 0x7F).send(0x04).wait().send(0x12).wait();
  panel.write(0x13).send(0x91).send(0x90, 8, 15, 0, 2, 0, 3, 1).send(0x13, 0xFF, 0xFE);
  panel.send(0x12).send(0x71).wait().send(0x02).wait();
  assert.deepEqual([panel.black, panel.broken], ["0,0 15,3", []]);
});

const FAULTS: [name: string, rule: string, id: string, plant: (panel: Panel) => unknown][] = [
  ["a write during a refresh", "busy", SOLOMON, (p) => p.full().activate(0xF7).send(0x7F)],
  ["a write during the software reset", "busy", SOLOMON, (p) => p.send(0x12).send(0x7F)],
  ["a reset during a refresh", "whole-refresh", SOLOMON, (p) => p.full().activate(0xF7).reset()],
  ["a write in deep sleep", "quiet-asleep", SOLOMON, (p) => p.send(0x10, 1).send(0x12)],
  ["voltages left on", "high-voltage", SOLOMON, (p) => p.full().activate(0xF4).wait()],
  ["a refresh with no voltages", "high-voltage", SOLOMON, (p) => p.full().activate(0xB7)],
  ["a refresh with no waveform", "own-waveform", SOLOMON, (p) => p.write(0x24).activate(0xC7)],
  ["an unmeasured temperature", "own-waveform", SOLOMON, (p) => p.write(0x24).activate(0xD7)],
  ["a missing sensor", "own-waveform", SOLOMON, (p) => p.send(0x18, 0x48).full()],
  [
    "a forged temperature",
    "own-waveform",
    SOLOMON,
    (p) => p.full().send(0x1A, 0x64).activate(0xD7),
  ],
  ["the host's voltage", "own-waveform", SOLOMON, (p) => p.full().send(0x2C, 0x78).activate(0xC7)],
  ["a refresh of noise", "memory-cleared", SOLOMON, (p) => p.activate(0xF7)],
  ["a partial refresh first", "old-picture", SOLOMON, (p) => p.write(0x26).partial(0)],
  ["six partial refreshes", "partial-count", SOLOMON, (p) => {
    p.full();
    for (let count = 0; count < 5; count++) p.partial(count);
    assert.deepEqual(p.broken, []);
    p.partial(5);
  }],
  ["a write to the OTP", "safe-limits", SOLOMON, (p) => p.send(0x30)],
  ["data beyond the memory", "address-range", SOLOMON, (p) => p.send(0x4E, 22).send(0x24, 0)],
  ["voltages left on", "high-voltage", ULTRACHIP, (p) => p.send(0x04).wait()],
  ["a refresh with no voltages", "high-voltage", ULTRACHIP, (p) => p.write(0x13).send(0x12)],
  ["a write in deep sleep", "quiet-asleep", ULTRACHIP, (p) => p.send(0x07, 0xA5).send(0x04)],
  ["the host's waveform", "own-waveform", ULTRACHIP, (p) => {
    p.send(0x00, 0xBF).write(0x13).send(0x17, 0xA5);
  }],
  ["a write to the OTP", "safe-limits", ULTRACHIP, (p) => p.send(0xA0)],
];

for (const [name, rule, id, plant] of FAULTS) {
  Deno.test(`${id}: ${name} breaks ${rule}`, () => {
    const panel = new Panel(id);
    plant(panel);
    assert.deepEqual(panel.broken, [rule]);
  });
}
