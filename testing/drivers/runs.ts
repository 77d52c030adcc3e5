/** Runs calls in all three targets, and reads what came of them. A `spec` is as in specs.ts. */
import assert from "node:assert/strict";
import type { Glass } from "../../simulator/glass.ts";
import type { WriteEvent } from "../../simulator/monitor/chip_event.ts";
import type { WireEvent } from "../../simulator/wire_event.ts";
import type { Target } from "../../targets/target.ts";
import type { Call } from "../../verify/calls/script.ts";
import type { Playback, Scenario } from "../../verify/scenarios/play.ts";
import { markedPixels, rowsOf as rowsOnGlass } from "../simulation/glass.ts";
import { Drivers } from "./drivers.ts";
import { jobOf } from "./jobs.ts";

/** What one target did with `init` and the calls after it. */
export interface Run extends Playback {
  target: Target;
  glass: Glass;
  statuses: string[];
  /** The bytes of each I2C transaction or SPI write. */
  frames: number[][];
}

/** The drivers of a spec, to be declared with `await using`. */
export async function driversOf(spec: string): Promise<Drivers> {
  return new Drivers(await jobOf(spec));
}

/** One run for each target. Any breach of the model or the datasheet fails the test. */
export async function runsOf(
  drivers: Drivers,
  calls: Call[],
  conditions: Partial<Scenario> = {},
): Promise<Run[]> {
  const runs: Run[] = [];
  for (const target of drivers.targets) {
    const frames: number[][] = [];
    const onWire = (event: WireEvent): void => {
      if (event.kind === "spi") frames.push(Array.from(event.units));
      if (event.kind === "i2c_start") frames.push([]);
      if (event.kind === "i2c_byte") frames.at(-1)?.push(event.value);
    };
    const playback = await drivers.play(target, {
      name: target,
      calls: [["init"], ...calls],
      oscillator: drivers.subject.oscillator.slowest,
      onWire,
      ...conditions,
    });
    const { simulator, breach, outcomes } = playback;
    assert.deepEqual([breach, simulator.violations], [undefined, []]);
    const statuses = outcomes.map(({ status }) => status);
    runs.push({ ...playback, target, glass: simulator.glass(), statuses, frames });
  }
  return runs;
}

/** The units that the controller latched from call `first` on, where `init` is call 0. */
export function writesOf({ simulator, marks }: Run, first = 1): WriteEvent[] {
  const events = simulator.events.slice(marks[first - 1]?.events ?? 0);
  return events.filter((event) => event.kind === "write");
}

/** The values of those units. */
export function valuesOf(run: Run, first = 1): number[] {
  return writesOf(run, first).map(({ value }) => value);
}

/** The rows of character glass, less the blanks at their ends. */
export function rowsOf({ glass }: Run): string[] {
  return rowsOnGlass(glass);
}

/** The place and colour of every pixel that is not black, row by row. */
export function litPixelsOf({ glass }: Run): [x: number, y: number, color: number][] {
  assert.ok(glass.on, glass.problems.join("; "));
  return markedPixels(glass);
}
