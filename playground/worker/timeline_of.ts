import type { Step } from "../../compiler/plan/sequence.ts";
import type { Citation } from "../../dsl/citation.ts";
import { boardOf } from "../../simulator/board_of.ts";
import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { stepsOfEvents } from "../../verify/calls/event_steps.ts";
import { portTimingOf } from "../../verify/runners/port_timing.ts";
import type { Runner } from "../../verify/runners/runner.ts";
import type { OpenSpec } from "./compile_text.ts";

/** One instruction with its parameters, or another thing that the controller saw. */
export interface TimelineRow {
  startNs: number;
  /** When the next row starts, or `init` returns. */
  endNs: number;
  /** The bytes or words that were latched. */
  units: number[];
  meaning: string;
  source?: Citation;
}

/** Runs `init` from power-on, and tells what arrived when. Polls of the busy flag are left out. */
export async function timelineOf(spec: OpenSpec, runner: Runner): Promise<TimelineRow[]> {
  const { module, facts, plan } = spec;
  const portTiming = portTimingOf(runner.constants);
  const simulator = new Simulator({ facts, board: boardOf(module), portTiming });
  await runner.run({ calls: [["init"]] }, simulator.port, () => {});
  const steps = stepsOfEvents(plan, ["init"], simulator.events);
  const rows: TimelineRow[] = [{ startNs: 0, endNs: 0, units: [], meaning: "power on" }];
  simulator.events.forEach((event, index) => {
    if (event.kind === "read") return;
    const last = rows.at(-1)!;
    if (event.kind === "write" && (event.role === "parameter" || event.role === "memory")) {
      last.units.push(event.value);
      return;
    }
    last.endNs = event.timeNs;
    const units = event.kind === "write" ? [event.value] : [];
    const step = steps[index];
    const chip = event.kind === "write" && module.chips > 1 ? `chip ${event.chip + 1}, ` : "";
    const meaning = chip + meaningOf(event, step);
    rows.push({ startNs: event.timeNs, endNs: 0, units, meaning, source: step?.source });
  });
  rows.at(-1)!.endNs = simulator.nowNs;
  return rows;
}

function meaningOf(event: Exclude<ChipEvent, { kind: "read" }>, step: Step | undefined): string {
  switch (event.kind) {
    case "reset":
      return `reset pin ${event.level ? "high" : "low"}`;
    case "backlight":
      return `backlight ${event.on ? "on" : "off"}`;
    case "pixels":
      return `${event.count} writes to pixel memory`;
    case "write":
      if (event.role === "lost") return `lost: ${step?.meaning ?? event.meaning}`;
      return step?.meaning || event.meaning;
  }
}
