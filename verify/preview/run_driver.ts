import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import { boardOf } from "../../simulator/board_of.ts";
import { Simulator } from "../../simulator/simulator.ts";
import type { WireEvent } from "../../simulator/wire_event.ts";
import { generateFiles } from "../../targets/generate_files.ts";
import { type Call, formatCall } from "../calls/script.ts";
import { driverText } from "../runners/driver_text.ts";
import { portTimingOf } from "../runners/port_timing.ts";
import { loadTypeScriptRunner } from "../runners/typescript_runner.ts";

/** A module with its datasheet and the plan of its driver. */
export interface Specimen {
  module: Module;
  facts: Facts;
  plan: Plan;
}

/** A simulator after some calls, and for each call the number of events up to its end. */
export interface Run {
  simulator: Simulator;
  calls: { call: Call; eventCount: number }[];
}

/** Generates the TypeScript driver, and makes the calls on a module that was just powered. */
export async function runDriver(
  { module, facts, plan }: Specimen,
  calls: Call[],
  onWire?: (event: WireEvent, simulator: Simulator) => void,
): Promise<Run> {
  const files = await generateFiles(plan, "typescript", {});
  const runner = await loadTypeScriptRunner(driverText(files, plan.name, "ts"));
  const simulator: Simulator = new Simulator({
    facts,
    board: boardOf(module),
    portTiming: portTimingOf(runner.constants),
    onWire: (event) => onWire?.(event, simulator),
  });
  const run: Run = { simulator, calls: [] };
  await runner.run({ calls }, simulator.port, ({ status }) => {
    const call = calls[run.calls.length]!;
    if (status !== "ok") throw new Error(`${formatCall(call)} ended with the status ${status}`);
    run.calls.push({ call, eventCount: simulator.eventCount });
  });
  return run;
}
