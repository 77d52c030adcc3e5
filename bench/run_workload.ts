/** Builds a workload with a generated C driver, and runs it cycle by cycle on the simulator. */
import type { Plan } from "../compiler/plan/plan.ts";
import type { Simulator } from "../simulator/simulator.ts";
import type { WireEvent } from "../simulator/wire_event.ts";
import { plainFiles } from "../targets/c/plain_files.ts";
import { avrFiles } from "../targets/ports/avr/avr_files.ts";
import { buildFirmware, type Firmware } from "../testing/avr/build_firmware.ts";
import { type Phase, runFirmware } from "../testing/avr/run_firmware.ts";
import { simulatorOf } from "../testing/simulation/simulator_of.ts";
import { planOf } from "../testing/specs/specs.ts";
import character from "./firmware/character.c" with { type: "text" };
import color from "./firmware/color.c" with { type: "text" };
import monochrome from "./firmware/monochrome.c" with { type: "text" };
import plainPort from "./firmware/plain_port.h" with { type: "text" };

/** Execution times are stretched by this, as by a slow oscillator. */
export const SLOW = 1.4;

/** `plain` is the port that a user would write; `avr` is the one of `--port avr`. */
export type PortKind = "plain" | "avr";

/** A finished run. Each phase also counts its bytes or words on the bus, addresses included. */
export interface Run {
  plan: Plan;
  firmware: Firmware;
  simulator: Simulator;
  phases: (Phase & { units: number })[];
}

const WORKLOADS = { character, color, epaper: monochrome, grey: monochrome, monochrome };

/** The two rows that the character workload prints. */
export function workloadRows(columns: number): string[] {
  return ["ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmn", "0123456789".repeat(4)]
    .map((row) => row.slice(0, columns));
}

/** The workload of a plan's family, built. The plan's name must be `lcd`. */
function buildWorkload(plan: Plan, port: PortKind): Firmware {
  const { family, bus } = plan;
  const [top, bottom] = workloadRows(family.kind === "character" ? family.columns : 0);
  const flags = [`-DTOP_ROW="${top}"`, `-DBOTTOM_ROW="${bottom}"`];
  if (port === "plain") flags.push(`-DPLAIN_${bus.kind.replace("pcf8574", "i2c").toUpperCase()}`);
  return buildFirmware([
    ...port === "avr" ? avrFiles(plan) : plainFiles(plan),
    { path: "main.c", content: WORKLOADS[family.kind] },
    { path: "plain_port.h", content: plainPort },
  ], flags);
}

/** Runs a spec's workload on a slow controller. A violation of its datasheet throws. */
export function runWorkload(spec: string, port: PortKind, build = buildWorkload): Run {
  const plan = planOf(spec, "lcd");
  const counter = unitCounter();
  const simulator = simulatorOf(spec, {
    oscillator: SLOW,
    historyLimit: 0,
    onWire: counter.add,
  });
  const firmware = build(plan, port);
  const units: number[] = [];
  const phases = runFirmware(firmware, { simulator, pins: plan.avrPins }, {
    onMark: () => units.push(counter.take()),
  });
  const [violation] = simulator.violations;
  if (violation) throw new Error(`${plan.description}: ${JSON.stringify(violation)}`);
  const counted = phases.map((phase, at) => ({ ...phase, units: units[at] ?? 0 }));
  return { plan, firmware, simulator, phases: counted };
}

function unitCounter(): { add(event: WireEvent): void; take(): number } {
  let count = 0;
  let wasStrobed = false;
  return {
    add(event: WireEvent): void {
      if (event.kind === "i2c_start" || event.kind === "i2c_byte") count++;
      if (event.kind === "spi") count += event.units.length;
      if (event.kind !== "i8080") return;
      if (wasStrobed && event.wr) count++;
      wasStrobed = !event.wr;
    },
    take(): number {
      const taken = count;
      count = 0;
      return taken;
    },
  };
}
