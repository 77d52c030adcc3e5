import assert from "node:assert/strict";
import {
  brokenRules,
  litPixels,
  litTft,
  type RegisterWrite,
  resetTft,
  simulate,
  TFT_ON,
  TFT_SETUP,
  writeRegisters,
} from "../../testing/simulation/simulation.ts";
import type { Geometry } from "../setup.ts";
import type { Simulator } from "../simulator.ts";

const FAST = {
  cycle: 100,
  low: 40,
  high: 40,
  addressSetup: 0,
  addressHold: 2,
  dataSetup: 60,
  dataHold: 2,
};

/** Streams pixels into columns 4 and 5 of rows 1 and 2. */
function drawSquare(mode: number, address: number, pixels: number[]): Simulator {
  const simulator = litTft();
  writeRegisters(simulator, [[0x05, mode], [0x16, 0x0504], [0x17, 0x0201], [0x21, address]]);
  simulator.port.writeWords(false, [0x22]);
  simulator.port.writeWords(true, pixels);
  return simulator;
}

/** Sends commands, each with its parameters, to a working ST7789. */
function onSt7789(geometry: Geometry, commands: number[][]): Simulator {
  const bus = { kind: "spi", clockHz: 1e6, mode: 0 } as const;
  const simulator = simulate("st7789", geometry, bus, { start: "unknown", supply: 3.3 });
  for (const [code, ...parameters] of commands) {
    simulator.port.spiWrite(false, [code!]);
    simulator.port.spiWrite(true, parameters);
  }
  return simulator;
}

function redAt(column: number, row: number): number[][] {
  const range = (at: number): number[] => [at >> 8, at & 0xFF, at >> 8, at & 0xFF];
  return [[0x2A, ...range(column)], [0x2B, ...range(row)], [0x2C, 0xF8, 0x00]];
}

Deno.test("the datasheet's init leaves a black, lit screen", () => {
  const simulator = litTft();
  assert.deepEqual([simulator.glass().on, litPixels(simulator), simulator.violations], [
    true,
    [],
    [],
  ]);
});

Deno.test("the counter runs as the entry mode says, and wraps in its window", () => {
  assert.deepEqual(litPixels(drawSquare(0x30, 0x0104, [1, 2, 3])), [[4, 0, 1], [5, 0, 2], [
    4,
    1,
    3,
  ]]);
  assert.deepEqual(litPixels(drawSquare(0x18, 0x0204, [1, 2, 3])), [[4, 0, 2], [4, 1, 1], [
    5,
    1,
    3,
  ]]);
  assert.deepEqual(litPixels(drawSquare(0x00, 0x0205, [1, 0, 0, 0, 5])), [[5, 1, 5]]);
});

Deno.test("scan direction, colour order and scroll change what the eye sees", () => {
  const seen = (...writes: RegisterWrite[]): number[][] => {
    const simulator = drawSquare(0x30, 0x0204, [0xF800]);
    writeRegisters(simulator, writes);
    return litPixels(simulator).filter(([x, y]) => x! > 3 && y! < 150);
  };
  assert.deepEqual(seen([0x01, 0x0015]), [[127, 1, 0xF800]]);
  assert.deepEqual(seen([0x05, 0x1030]), [[4, 1, 0x001F]]);
  assert.deepEqual(seen([0x11, 1]), [[4, 1, 0xF800]]);
  assert.deepEqual(seen([0x11, 1], [0x07, 0x0737]), [[4, 0, 0xF800]]);
});

Deno.test("a run of pixels is one event, however it is cut up", () => {
  const runs = [[[1, 2, 3, 4]], [[1], [2, 3, 4]], [[1, 2, 4, 3]]].map((blocks) => {
    const simulator = drawSquare(0x30, 0x0104, []);
    for (const block of blocks) simulator.port.writeWords(true, block);
    return simulator.events.at(-1);
  });
  assert.deepEqual(runs[0], runs[1]);
  assert.notDeepEqual(runs[0], runs[2]);
});

Deno.test("pixels outside the window, or ragged at high speed, are reported", () => {
  assert.deepEqual(brokenRules(drawSquare(0x30, 0x0103, [1])), ["address-range"]);
  const [ragged] = drawSquare(0x230, 0x0104, [1]).violations;
  assert.deepEqual([ragged?.rule, ragged?.status], ["fast-write-window", "warning"]);
});

Deno.test("the write cycle follows the write mode and the supply", () => {
  const broken = (mode: number, supply: number): string[] => {
    const simulator = resetTft({ supply, portTiming: { fastWriteCycle: FAST } });
    writeRegisters(simulator, [[0x05, mode]]);
    simulator.port.setFastWrite(true);
    writeRegisters(simulator, [[0x06, 0]]);
    return brokenRules(simulator);
  };
  assert.deepEqual(broken(0x230, 2.8), []);
  assert.deepEqual(broken(0x030, 2.8), ["cycle-time", "pulse-width"]);
  assert.deepEqual(broken(0x230, 2.3), ["cycle-time", "setup-time", "hold-time", "pulse-width"]);
});

Deno.test("pin by pin, a word is latched as /WR rises while /CS is low", () => {
  const strobe = (lowNs: number, cs: boolean): [number, string[]] => {
    const simulator = resetTft();
    const timeNs = simulator.nowNs;
    const pins = { kind: "i8080", rs: false, cs, data: 0x22 } as const;
    simulator.feed({ ...pins, timeNs, wr: true });
    simulator.feed({ ...pins, timeNs: timeNs + 100, wr: false });
    simulator.feed({ ...pins, timeNs: timeNs + 100 + lowNs, wr: true });
    return [simulator.events.filter(({ kind }) => kind === "write").length, brokenRules(simulator)];
  };
  assert.deepEqual(strobe(40, false), [1, []]);
  assert.deepEqual(strobe(39, false), [1, ["pulse-width"]]);
  assert.deepEqual(strobe(39, true), [0, []]);
});

Deno.test("the display may not go on over memory that was never written", () => {
  const simulator = resetTft();
  writeRegisters(simulator, TFT_SETUP);
  simulator.port.writeWords(false, [0x22]);
  simulator.port.repeatWord(0, 128 * 160 - 1);
  writeRegisters(simulator, TFT_ON);
  assert.deepEqual(simulator.violations.map(({ rule, actual }) => [rule, actual]), [
    ["memory-cleared", "1 never written"],
  ]);
});

Deno.test("sleep keeps the picture and wants a quiet bus, and standby loses it", () => {
  const simulator = litTft();
  writeRegisters(simulator, [[0x07, 0x0104], [0x03, 0x0002], [0x06, 0]]);
  assert.deepEqual([simulator.glass().on, litPixels(simulator)], [false, []]);
  assert.deepEqual(brokenRules(simulator), ["quiet-asleep"]);
  writeRegisters(simulator, [[0x03, 0x0001]]);
  assert.ok(litPixels(simulator).length > 20_000);
});

Deno.test("a reset that is missing, short or too closely followed is a violation", () => {
  const broken = (lowUs: number | undefined, afterUs: number): string[] => {
    const { facts, board } = resetTft().setup;
    const simulator = simulate("hd66773r", board.geometry, board.bus, { ...board, facts });
    simulator.port.delayUs(10_000);
    if (lowUs !== undefined) {
      simulator.port.setReset(false);
      simulator.port.delayUs(lowUs);
      simulator.port.setReset(true);
    }
    simulator.port.delayUs(afterUs);
    writeRegisters(simulator, [[0x00, 1]]);
    return brokenRules(simulator);
  };
  assert.deepEqual(broken(1000, 10_000), []);
  assert.deepEqual(broken(undefined, 10_000), ["reset-pulse"]);
  assert.deepEqual(broken(999, 10_000), ["reset-pulse"]);
  assert.deepEqual(broken(1000, 9999), ["instruction-gap"]);
});

Deno.test("the offset of a small glass moves with the mirrors, and swaps with the axes", () => {
  const glass = { width: 135, height: 240, column_offset: 52, row_offset: 40 };
  const corner = (madctl: number, column: number, row: number): number[][] =>
    litPixels(onSt7789(glass, [[0x36, madctl], ...redAt(column, row)]));
  assert.deepEqual(corner(0x00, 52, 40), [[0, 0, 0xF800]]);
  assert.deepEqual(corner(0x60, 40, 53), [[134, 0, 0xF800]]);
  assert.deepEqual(corner(0xC0, 53, 40), [[134, 239, 0xF800]]);
  assert.deepEqual(corner(0xA0, 40, 52), [[0, 239, 0xF800]]);
});

Deno.test("inversion is relative to the glass, and scrolling stays in its area", () => {
  const dot = { width: 1, height: 1, inverted: true };
  assert.deepEqual(litPixels(onSt7789(dot, [[0x21]])), []);
  assert.deepEqual(litPixels(onSt7789(dot, [[0x20]])), [[0, 0, 0xFFFF]]);
  const scroll = [[0x33, 0, 40, 0, 240, 0, 40], [0x37, 0, 41]];
  const scrolled = onSt7789({ width: 1, height: 240, row_offset: 40 }, [
    ...redAt(0, 40),
    ...scroll,
  ]);
  assert.deepEqual(litPixels(scrolled), [[0, 239, 0xF800]]);
});

Deno.test("parameters, the pixel format and gaps between commands are checked", () => {
  const broken = (...commands: number[][]): string[] =>
    brokenRules(onSt7789({ width: 240, height: 320 }, commands));
  assert.deepEqual(broken([0x2A, 0, 0, 0], [0x29]), ["parameters"]);
  assert.deepEqual(broken([0x36, 0, 0]), ["parameters"]);
  assert.deepEqual(broken([0x3A, 0x66], ...redAt(0, 0)), ["pixel-format"]);
  assert.deepEqual(broken([0x01], [0x11]), ["instruction-gap"]);
  const reserved = litTft();
  writeRegisters(reserved, [[0x04, 0x8001]]);
  assert.deepEqual(brokenRules(reserved), ["parameters"]);
});
