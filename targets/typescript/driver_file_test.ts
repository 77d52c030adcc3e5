import assert from "node:assert/strict";
import type { Simulator } from "../../simulator/simulator.ts";
import { type AnyDisplay, loadDriver } from "../../testing/drivers/typescript_driver.ts";
import { textOf } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";

const TEXT = "amc2002c-i2c";
const PINS = "cfah1602b-tmc-jp";
const COLOR = "st7735-80x160";
const WORDS = "cog-t180mlh-02";
const MONOCHROME = "ssd1306-128x32-i2c";

/** Stands between the driver and the simulator. `call` makes the port call that was asked for. */
type Hook = (call: () => unknown, name: string) => unknown;

interface Bench {
  display: AnyDisplay;
  simulator: Simulator;
  hook: Hook;
}

async function started(spec: string): Promise<Bench> {
  const simulator = simulatorOf(spec);
  const methods = Object.entries(simulator.port).map(([name, method]) => {
    return [name, (...values: unknown[]) => bench.hook(() => method(...values), name)];
  });
  const display = new (await loadDriver(spec)).Display(Object.fromEntries(methods));
  const bench: Bench = { display, simulator, hook: (call) => call() };
  await display.init();
  return bench;
}

/** A port that reads its buffer only later, and must not be entered meanwhile. */
function slowly(): Hook {
  let isBusy = false;
  return async (call) => {
    assert.ok(!isBusy, "two port calls overlap");
    isBusy = true;
    for (let turn = 0; turn < 5; turn++) await Promise.resolve();
    isBusy = false;
    return call();
  };
}

function firstRow(simulator: Simulator): string {
  return textOf(simulator.glass())[0]?.trimEnd() ?? "";
}

function pixelsOf(simulator: Simulator): Uint16Array {
  const glass = simulator.glass();
  assert.ok(glass.kind !== "character");
  return glass.pixels;
}

for (const spec of [TEXT, PINS, "hd44780-16x2-pcf8574", "mc20805a6w-bnmlws"]) {
  Deno.test(`calls that nobody awaits run whole and in order on ${spec}`, async () => {
    const bench = await started(spec);
    bench.hook = slowly();
    bench.display.print("AAAA");
    bench.display.clear();
    await bench.display.print("BB");
    assert.equal(firstRow(bench.simulator), "BB");
    assert.deepEqual(bench.simulator.violations, []);
  });
}

Deno.test("reads wait for an asynchronous port", async () => {
  const bench = await started(`extends: ${PINS}\nbus: { width: 4, busy_flag: true }`);
  bench.hook = slowly();
  bench.display.print("Hi!");
  assert.deepEqual(await bench.display.read(1, 0, 2), Uint8Array.of(0x69, 0x21));
  assert.deepEqual(bench.simulator.violations, []);
});

Deno.test("a call keeps its buffers as they were when it was made", async () => {
  const text = await started(TEXT);
  const codes = Uint8Array.of(0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48);
  const color = await started(COLOR);
  const [pixels, bitmap] = [Uint16Array.of(0xf800, 0x07e0), Uint8Array.of(0x40)];
  const calls = [
    text.display.write(codes),
    text.display.defineGlyph(0, codes),
    color.display.blit(0, 0, 2, 1, pixels),
    color.display.drawBitmap(2, 0, 2, 1, bitmap, 0x001f),
  ];
  for (const buffer of [codes, pixels, bitmap]) buffer.fill(0x80);
  await Promise.all(calls);
  assert.equal(firstRow(text.simulator), "ABCDEFGH");
  const glass = text.simulator.glass();
  assert.deepEqual(glass.kind === "character" && glass.glyphs[0]?.[0], [1, 2, 3, 4, 5, 6, 7, 8]);
  assert.deepEqual([...pixelsOf(color.simulator).subarray(0, 4)], [0xf800, 0x07e0, 0, 0x001f]);
});

Deno.test("a rotation holds for the calls after it, and its size is known at once", async () => {
  const { display, simulator } = await started(COLOR);
  display.drawPixel(0, 0, 1);
  display.setRotation(1);
  assert.deepEqual([display.width, display.height], [160, 80]);
  await display.drawPixel(0, 0, 2);
  assert.deepEqual([pixelsOf(simulator)[0], pixelsOf(simulator)[79]], [1, 2]);
});

Deno.test("a bad argument rejects, sends nothing, and leaves later calls alone", async () => {
  const cases: [string, (display: AnyDisplay) => Promise<void>[]][] = [
    [TEXT, (display) => [
      ...[-1, 20, 0.5, NaN].map((column) => display.setCursor(column, 0)),
      ...[-1, 1.5, Infinity].map((cells) => display.moveCursor(cells)),
      ...[256, -1, 0.5].map((code) => display.write([0x41, code])),
      display.shiftDisplay(0.5),
      display.defineGlyph(0, [1, 2, 3]),
      display.sendCommand(0x100),
    ]],
    [COLOR, (display) => [
      ...[0x10000, -1, 0.5].map((color) => display.fill(color)),
      display.fillRect(0, 0, 1.5, 1, 0),
      display.drawLine(0, 0, 1e15, 0, 0),
      display.drawText(NaN, 0, "A", 0),
      display.drawBitmap(0, 0, 9, 2, [0, 0, 0], 0),
      display.blit(0, 0, 2, 2, new Uint16Array(3)),
      display.setRotation(4),
    ]],
  ];
  for (const [spec, misuse] of cases) {
    const bench = await started(spec);
    const portCalls: string[] = [];
    bench.hook = (_, name) => portCalls.push(name);
    await Promise.all(misuse(bench.display).map((call) => assert.rejects(call, RangeError)));
    await (spec === TEXT ? bench.display.setCursor(1, 1) : bench.display.setDisplay(true));
    assert.deepEqual(portCalls, []);
  }
});

for (const spec of [TEXT, PINS, "hd44780-16x2-pcf8574", COLOR, WORDS, MONOCHROME]) {
  Deno.test(`any port call may fail, and the next call mends it, on ${spec}`, async () => {
    const bench = await started(spec);
    const { display, simulator } = bench;
    const { kind } = simulator.glass();
    function draw(turn: number): Promise<void> {
      const ink = (turn + 1) % 2;
      if (kind === "color") return display.drawPixel(turn % 2, 0, turn + 1);
      if (kind === "monochrome") return display.drawPixel(0, 0, ink).then(() => display.show());
      return display.setCursor(0, 0).then(() => display.print(`${ink}`));
    }
    let failing = 0;
    for (;; failing++) {
      const failure = new Error("a loose wire");
      let count = 0;
      bench.hook = (call) => {
        if (count++ !== failing) return call();
        simulator.interrupt();
        if (failing % 2 === 0) throw failure;
        return Promise.reject(failure);
      };
      const outcome = await draw(failing).catch((error) => error);
      if (outcome === undefined) break;
      assert.equal(outcome, failure);
      assert.equal(count, failing + 1, "the call went on after its failure");
      await draw(failing);
      if (kind === "character") assert.equal(firstRow(simulator), `${(failing + 1) % 2}`);
      else if (kind === "color") assert.equal(pixelsOf(simulator)[failing % 2], failing + 1);
      else assert.equal(pixelsOf(simulator)[0], (failing + 1) % 2);
      assert.ok(simulator.glass().on);
    }
    assert.ok(failing > 0);
  });
}

Deno.test("a failed call does not jam those that wait behind it", async () => {
  const bench = await started(TEXT);
  bench.hook = () => {
    bench.hook = slowly();
    return Promise.reject(new Error("no answer"));
  };
  const calls = [bench.display.print("AB"), bench.display.print("C")];
  const outcomes = await Promise.allSettled(calls);
  assert.deepEqual(outcomes.map(({ status }) => status), ["rejected", "fulfilled"]);
  assert.equal(firstRow(bench.simulator), "ABC");
});

Deno.test("a failure inside a fast write still slows the port down", async () => {
  const bench = await started(`extends: ${WORDS}\nfeatures: { fast_write: true }`);
  const names: string[] = [];
  bench.hook = (call, name) => {
    names.push(name);
    return name === "repeatWord" ? Promise.reject(new Error("DMA fault")) : call();
  };
  await assert.rejects(bench.display.fill(1), /DMA fault/);
  assert.deepEqual(names.slice(-3), ["setFastWrite", "repeatWord", "setFastWrite"]);
});

Deno.test("a synchronous port gets a whole call with no promise in between", async () => {
  const bench = await started(PINS);
  let [count, turns] = [0, 0];
  const seen = new Set<number>();
  bench.hook = (call) => {
    count++;
    seen.add(turns);
    queueMicrotask(() => turns++);
    return call();
  };
  await bench.display.print("x".repeat(32));
  assert.ok(count > 32);
  assert.equal(seen.size, 1);
});

Deno.test("a row of text is one I2C transaction", async () => {
  const bench = await started(TEXT);
  const names: string[] = [];
  bench.hook = (_, name) => names.push(name);
  await bench.display.print("x".repeat(20));
  assert.deepEqual(names, ["i2cWrite"]);
});

Deno.test("a port without delayUs gets waits that satisfy the controller", async () => {
  const simulator = simulatorOf(PINS);
  const start = performance.now();
  const methods = (["setControl", "setData"] as const).map((name) => [name, (value: number) => {
    simulator.advance(Math.ceil((performance.now() - start) * 1e6) - simulator.nowNs);
    simulator.port[name](value);
  }]);
  const display = new (await loadDriver(PINS)).Display(Object.fromEntries(methods));
  await display.init();
  await display.print("OK");
  assert.equal(firstRow(simulator), "OK");
  assert.deepEqual(simulator.violations, []);
});

Deno.test("a number prints as its digits", async () => {
  const { display, simulator } = await started(TEXT);
  await Promise.all([display.print(21), display.print(-0.5)]);
  assert.equal(firstRow(simulator), "21-0.5");
  const [number, text] = [await started(COLOR), await started(COLOR)];
  await number.display.drawText(0, 0, 21.5, 0xFFFF);
  await text.display.drawText(0, 0, "21.5", 0xFFFF);
  assert.deepEqual(pixelsOf(number.simulator), pixelsOf(text.simulator));
});
