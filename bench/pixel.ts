/** Pixel displays in C: what goes over the bus, beside the least that could. */
import assert from "node:assert/strict";
import { pixelAt } from "../testing/simulation/glass.ts";
import { microseconds } from "./character.ts";
import type { Run } from "./run_workload.ts";

/** The table's heading. */
export const PIXEL_HEADING = [
  "wiring",
  "work",
  "least units",
  "bus units",
  "/ least",
  "wire µs",
  "AVR µs",
  "flash B",
];

/** What a phase does, how many pixels it changes, and what pixel (x, y) must show afterwards. */
type Work = [name: string, pixels: number, x: number, y: number, color: number];

/** The figures of one run. It throws unless the glass showed the right pixels. */
export function pixelRows(wiring: string, run: Run): string[][] {
  const { plan: { bus, family }, phases: [init, ...phases] } = run;
  assert.ok(init, `${wiring}: the firmware did not finish`);
  const { width, height } = init.glass;
  const works: Work[] = family.kind === "color"
    ? [
      ["full fill", width * height, width - 1, height - 1, 0xf800],
      ["blit 16x16", 256, 23, 23, 255],
      ["one pixel", 1, 1, 2, 0x07e0],
    ]
    : [["full frame", width * height, width - 1, height - 1, 1], ["one pixel", 1, 21, 10, 0]];
  const bitsPerPixel = family.kind === "color" ? 16 : 1;
  const bitsPerUnit = bus.kind === "i8080" ? bus.width : 8;
  return works.map(([work, pixels, x, y, color], at) => {
    const phase = phases[at];
    assert.ok(phase, `${wiring}: the firmware did not finish`);
    assert.equal(pixelAt(phase.glass, x, y), color);
    const least = Math.ceil(pixels * bitsPerPixel / bitsPerUnit);
    return [
      wiring,
      work,
      String(least),
      String(phase.units),
      (phase.units / least).toFixed(3),
      microseconds(phase.units * unitNs(run)),
      microseconds(phase.ns),
      String(run.firmware.image.length),
    ];
  });
}

/** The time of one unit at the fastest that the spec allows. */
function unitNs({ plan: { bus } }: Run): number {
  if (bus.kind === "i8080") return bus.writeCycle.cycle;
  assert.ok("clockHz" in bus);
  return (bus.kind === "spi" ? 8 : 9) * 1e9 / bus.clockHz;
}
