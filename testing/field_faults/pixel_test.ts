/** Ways in which other drivers have put pixels in the wrong place, or in the wrong colour. */
import assert from "node:assert/strict";
import { firstProgram } from "../../targets/micropython/first_program.ts";
import type { Call } from "../../verify/calls/script.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, litPixelsOf, type Run, runsOf, valuesOf, writesOf } from "../drivers/runs.ts";
import { startPython } from "../drivers/start_python.ts";
import { pixelAt } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

const [RED, WHITE] = [0xf800, 0xffff];
const [COLUMN_ADDRESS, ROW_ADDRESS, MEMORY_ACCESS] = [0x2a, 0x2b, 0x36];

/** The parameters with which an instruction was last sent. */
function parametersOf(run: Run, code: number): number[] {
  const writes = writesOf(run, 0);
  const rest = writes.slice(writes.findLastIndex(({ isData, value }) => !isData && value === code));
  const end = rest.findIndex(({ isData }, index) => index > 0 && !isData);
  return rest.slice(1, end < 0 ? undefined : end).map(({ value }) => value);
}

function colorsOf({ glass }: Run): number[] {
  assert.ok(glass.kind === "color" && glass.on);
  return [...new Set(glass.pixels)];
}

Deno.test("the offset of the glass follows the rotation", ALL_TARGETS, async () => {
  const modules = [
    { width: 240, origins: [[0, 0], [0, 0], [0, 80], [80, 0]] },
    { width: 135, origins: [[52, 40], [40, 53], [53, 40], [40, 52]] },
  ];
  for (const { width, origins } of modules) {
    await using drivers = await driversOf(`st7789-${width}x240`);
    for (const [rotation, origin] of origins.entries()) {
      const [right, bottom] = rotation % 2 === 0 ? [width - 1, 239] : [239, width - 1];
      const corners = [[right, bottom], [right, 0], [0, bottom], [0, 0]] as const;
      const calls = corners.map(([x, y]): Call => ["draw_pixel", x, y, WHITE]);
      for (const run of await runsOf(drivers, [["set_rotation", rotation], ...calls])) {
        const places = litPixelsOf(run).map(([x, y]) => [x, y]);
        assert.deepEqual(places, [[0, 0], [width - 1, 0], [0, 239], [width - 1, 239]]);
        const window = [COLUMN_ADDRESS, ROW_ADDRESS].map((code) => parametersOf(run, code)[1]);
        assert.deepEqual(window, origin);
      }
    }
  }
});

Deno.test("rotating keeps the colour order of BGR glass", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7735-80x160");
  for (const [rotation, mode] of [0xc8, 0xa8, 0x08, 0x68].entries()) {
    for (const run of await runsOf(drivers, [["set_rotation", rotation], ["fill", RED]])) {
      assert.deepEqual([colorsOf(run), parametersOf(run, MEMORY_ACCESS)], [[RED], [mode]]);
    }
  }
});

Deno.test("the user's inversion is relative to the glass's own", ALL_TARGETS, async () => {
  for (const [inverted, codes] of [[true, [0x20, 0x21]], [false, [0x21, 0x20]]] as const) {
    await using drivers = await driversOf(`controller: st7789
geometry: { width: 16, height: 16, inverted: ${inverted} }
bus: { kind: spi, clock: 40 MHz }`);
    const calls: Call[] = [["fill", 0], ["set_invert", true], ["set_invert", false]];
    for (const [last, color] of [0, WHITE, 0].entries()) {
      for (const run of await runsOf(drivers, calls.slice(0, last + 1))) {
        assert.deepEqual([colorsOf(run), valuesOf(run, 2)], [[color], codes.slice(0, last)]);
      }
    }
  }
});

Deno.test("a pixel goes out with its high byte first", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7735-80x160");
  const calls: Call[] = [["fill", RED], ["draw_pixel", 0, 0, RED], ["blit", 0, 0, 1, 1, [RED]]];
  for (const call of calls) {
    for (const { frames } of await runsOf(drivers, [call])) {
      assert.deepEqual(frames.at(-1)?.slice(-2), [0xf8, 0x00]);
    }
  }
});

Deno.test("a raw command finds the mode of its rotation after a label", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7735-80x160");
  const label: Call = ["draw_label", 0, 0, "1", { color: RED, background: 0 }];
  for (const [rotation, mode] of [0xc8, 0xa8].entries()) {
    const calls: Call[] = [["set_rotation", rotation], label, ["send_command", 0x00, []]];
    for (const run of await runsOf(drivers, calls)) {
      assert.deepEqual(valuesOf(run, 3), [MEMORY_ACCESS, mode, 0x00]);
    }
  }
});

Deno.test("a MicroPython frame buffer needs no swapping by its user", async () => {
  const [plan, simulator] = [planOf("st7735-80x160", "lcd"), simulatorOf("st7735-80x160")];
  const python = await startPython(plan, simulator);
  python(`${firstProgram(plan)}
from framebuf import RGB565, FrameBuffer
frame = FrameBuffer(bytearray(2), 1, 1, RGB565)
frame.fill(0xF800)
display.blit(5, 99, 1, 1, frame)`);
  assert.equal(pixelAt(simulator.glass(), 5, 99), RED);
});

Deno.test("shapes are clipped before they reach the address window", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7735-128x160");
  const boxes = [[-5, -5, 10, 25], [123, 155, 10, 25], [200, 0, 10, 0], [3, 3, 0, 0]] as const;
  for (const [x, y, width, count] of boxes) {
    for (const run of await runsOf(drivers, [["fill_rect", x, y, width, 10, RED]])) {
      assert.equal(litPixelsOf(run).length, count);
      assert.equal(valuesOf(run).length === 0, count === 0);
    }
  }
  for (const run of await runsOf(drivers, [["blit", -1, -1, 3, 2, [1, 2, 3, 4, 5, 6]]])) {
    assert.deepEqual(litPixelsOf(run), [[0, 0, 5], [1, 0, 6]]);
  }
});

Deno.test("an SH1106's picture starts at the module's column of 132", ALL_TARGETS, async () => {
  const calls: Call[] = [["draw_pixel", 0, 0, 1], ["draw_pixel", 127, 63, 1], ["show"]];
  const modules = {
    "sh1106-128x64-i2c": [2, 129],
    "extends: sh1106-128x64-i2c\ndatasheet: none\ngeometry: { column_offset: 0 }": [0, 127],
  };
  for (const [spec, expected] of Object.entries(modules)) {
    await using drivers = await driversOf(spec);
    for (const run of await runsOf(drivers, calls, { seed: 7 })) {
      assert.deepEqual(litPixelsOf(run), [[0, 0, 1], [127, 63, 1]]);
      // A column is set by two instructions: 0x00 with its low nibble, and 0x10 with its high one.
      const nibbles = (code: number): number[] =>
        writesOf(run).filter(({ isData, value }) => !isData && (value & 0xf0) === code)
          .map(({ value }) => value & 0x0f);
      assert.deepEqual(nibbles(0x10).map((high, at) => 16 * high + nibbles(0x00)[at]!), expected);
    }
  }
});
