import assert from "node:assert/strict";
import { brokenRules, litPixels, simulate } from "../../testing/simulation/simulation.ts";
import type { Geometry, Setup } from "../setup.ts";
import type { Simulator } from "../simulator.ts";

const SPI = { kind: "spi", clockHz: 1e6, mode: 0 } as const;
const OLED = { width: 128, height: 64, mirror_x: true, mirror_y: true };

function draw(
  chip: string,
  geometry: Geometry,
  commands: number[],
  data: number[],
  start: Setup["start"] = "unknown",
): Simulator {
  const simulator = simulate(chip, geometry, SPI, { start, supply: 3.3 });
  simulator.port.spiWrite(false, commands);
  simulator.port.spiWrite(true, data);
  return simulator;
}

function dots(...drawing: Parameters<typeof draw>): string {
  return litPixels(draw(...drawing)).map(([x, y]) => `${x},${y}`).join(" ");
}

Deno.test("in page addressing the column wraps or stops, and the page stays", () => {
  assert.equal(dots("ssd1306", OLED, [0xB1, 0x0F, 0x17], [0x01, 0x80]), "127,8 0,15");
  assert.equal(dots("st7565", { width: 132, height: 64 }, [0xB0, 0x03, 0x18], [1, 2]), "131,1");
});

Deno.test("horizontal and vertical addressing run through their window", () => {
  const window = [0x21, 4, 5, 0x22, 2, 3];
  assert.equal(dots("ssd1306", OLED, [0x20, 0, ...window], [1, 0, 2]), "4,16 4,25");
  assert.equal(dots("ssd1306", OLED, [0x20, 1, ...window], [1, 0, 2]), "4,16 5,17");
  assert.equal(
    dots("pcd8544", { width: 84, height: 48 }, [0x80 + 83, 0x45], [0x80, 1]),
    "0,0 83,47",
  );
});

Deno.test("offset, mirroring and start line move the picture", () => {
  const home = [0xB0, 0x02, 0x10];
  assert.equal(dots("sh1106", { ...OLED, column_offset: 2 }, home, [1]), "0,0");
  assert.equal(dots("sh1106", { ...OLED, column_offset: 2 }, [0xA0, 0xC0, ...home], [1]), "127,63");
  assert.equal(dots("ssd1306", OLED, [0x41, ...home], [1]), "2,63");
});

Deno.test("a 32-line glass needs its own multiplex ratio and pin configuration", () => {
  const glass = { ...OLED, height: 32 };
  assert.deepEqual(draw("ssd1306", glass, [0xA8, 31, 0xDA, 0x02], []).glass().problems, []);
  assert.equal(draw("ssd1306", glass, [0xDA, 0x12], []).glass().on, false);
  assert.equal(dots("ssd1306", glass, [0xA8, 63, 0xB4, 0x00, 0x10], [1]), "0,0");
});

Deno.test("an OLED is dark without its charge pump", () => {
  assert.equal(draw("ssd1306", OLED, [0x8D, 0x14], []).glass().on, true);
  assert.equal(draw("ssd1306", OLED, [0x8D, 0x10], []).glass().on, false);
});

Deno.test("in mid-command, the next commands are swallowed as parameters", () => {
  const on = (commands: number[]): boolean =>
    draw("ssd1306", OLED, commands, [], "mid-command").glass().on;
  assert.deepEqual([on([0xAE]), on([...Array(6).fill(0xE3), 0xAE])], [true, false]);
});

Deno.test("faults of the memory and of parameters are violations", () => {
  assert.deepEqual(brokenRules(draw("ssd1306", OLED, [0x81], [0x7F])), ["parameters"]);
  assert.deepEqual(brokenRules(draw("sh1106", OLED, [0x04, 0x18], [1])), ["address-range"]);
  assert.deepEqual(brokenRules(draw("ssd1306", OLED, [0xAE, 0xAF], [], "running")), [
    "memory-cleared",
  ]);
});

Deno.test("a PCD8544 must be reset within 30 ms of power", () => {
  const broken = [30_000, 30_001].map((us) => {
    const simulator = simulate("pcd8544", { width: 84, height: 48 }, SPI, { hasReset: true });
    simulator.port.delayUs(us);
    simulator.port.setReset(false);
    return brokenRules(simulator);
  });
  assert.deepEqual(broken, [[], ["reset-pulse"]]);
});

Deno.test("memory at power-on is noise that follows the seed", () => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    litPixels(simulate("ssd1306", OLED, SPI, { seed }))
  );
  assert.deepEqual(first, again);
  assert.notDeepEqual(first, other);
});
