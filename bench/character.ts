/** Character displays in C: the time of a screen beside its physical limit, and the memory. */
import assert from "node:assert/strict";
import type { BoardBus } from "../simulator/setup.ts";
import { textOf } from "../testing/simulation/glass.ts";
import { type Run, SLOW, workloadRows } from "./run_workload.ts";

/** The table's heading. */
export const CHARACTER_HEADING = [
  "wiring",
  "port",
  "limit µs",
  "screen µs",
  "/ limit",
  "one cell µs",
  "flash B",
  "RAM B",
];

/** The figures of one run. It throws unless the glass showed the right text. */
export function characterRow(wiring: string, port: string, run: Run): string[] {
  const [, screen, oneCell] = run.phases;
  assert.ok(screen && oneCell, `${wiring}: the firmware did not finish`);
  const columns = screen.glass.width;
  const [top = "", bottom = ""] = workloadRows(columns);
  const changed = `${bottom.slice(0, columns / 2)}#${bottom.slice(columns / 2 + 1)}`;
  assert.deepEqual(textOf(screen.glass), [top, bottom]);
  assert.deepEqual(textOf(oneCell.glass), [top, changed]);
  const limit = limitNs(run, columns);
  const rowBuffers = 2 * (columns + 1);
  return [
    wiring,
    port,
    ...[limit, screen.ns].map(microseconds),
    (screen.ns / limit).toFixed(2),
    microseconds(oneCell.ns),
    String(run.firmware.image.length),
    String(run.firmware.ram - rowBuffers),
  ];
}

/** Whole microseconds, for a table. */
export function microseconds(ns: number): string {
  return String(Math.round(ns / 1000));
}

/** Two rows, each an address and its cells: their execution or their wire time, if that is longer. */
function limitNs({ simulator }: Run, columns: number): number {
  const { facts: { execution }, board: { bus } } = simulator.setup;
  assert.ok(execution);
  const executionNs = SLOW * (execution.command + columns * execution.data);
  const wireNs = "clockHz" in bus ? clocksOfRow(bus.kind, columns) * 1e9 / bus.clockHz : 0;
  return 2 * Math.max(executionNs, wireNs);
}

function clocksOfRow(kind: BoardBus["kind"], columns: number): number {
  if (kind === "spi") return 8 * (1 + columns);
  assert.ok(kind === "i2c" || kind === "pcf8574", `no limit is worked out for ${kind}`);
  // One transaction: two control bytes, or four expander bytes a byte and two changes of RS.
  const bytes = kind === "i2c" ? 2 + 1 + columns : 2 + 4 * (1 + columns);
  return 9 * (1 + bytes) + 2;
}
