import assert from "node:assert/strict";
import { hex } from "../dsl/figures.ts";
import { boardOf } from "../simulator/board_of.ts";
import type { ChipEvent } from "../simulator/monitor/chip_event.ts";
import { Simulator } from "../simulator/simulator.ts";
import { jobOf } from "../testing/drivers/jobs.ts";
import { assertGolden } from "../testing/host/golden.ts";
import { catalogIds } from "../testing/specs/catalog.ts";
import { formatTable } from "./report/format_table.ts";
import { loadRunner } from "./runners/load_runner.ts";
import { portTimingOf } from "./runners/port_timing.ts";

function cellsOf(event: ChipEvent): string[] {
  if (event.kind === "pixels") return ["pixels", String(event.count), `checksum ${event.hash}`];
  if (event.kind === "reset") return ["reset", event.level ? "high" : "low"];
  if (event.kind === "backlight") return ["backlight", event.on ? "on" : "off"];
  const kind = event.kind === "read" ? "read" : event.isData ? "data" : "command";
  const meaning = event.kind === "write" ? event.meaning : "";
  return [event.chip === 0 ? kind : `${kind} (E2)`, hex(event.value), meaning];
}

for (const id of catalogIds()) {
  Deno.test(`the init trace of ${id} is as reviewed`, async () => {
    const { module, facts, plan, files } = await jobOf(id, ["typescript"]);
    const runner = await loadRunner(plan, "typescript", files.typescript!);
    const portTiming = portTimingOf(runner.constants);
    const simulator = new Simulator({ facts, board: boardOf(module), portTiming });
    await runner.run({ calls: [["init"]] }, simulator.port, ({ status }) => {
      assert.equal(status, "ok");
    });
    const rows = simulator.events.map((event) => [event.timeNs, ...cellsOf(event)] as const);
    const table = [...rows, [simulator.nowNs, "done"] as const].map(([timeNs, ...cells]) => {
      return [`${(timeNs / 1000).toFixed(1).padStart(9)} us`, ...cells];
    });
    assertGolden(`init_traces/${id}.txt`, `${formatTable(table)}\n`);
  });
}
