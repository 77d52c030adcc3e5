import type { BusPlan } from "../../compiler/plan/bus.ts";
import { boardOf } from "../../simulator/board_of.ts";
import { latchOffsetNs } from "../../simulator/wire_event.ts";
import type { Call } from "../calls/script.ts";
import { type Run, runDriver, type Specimen } from "../preview/run_driver.ts";
import { LINE, signalsOf } from "./lines.ts";
import { VcdWriter } from "./vcd_writer.ts";
import { idleLevels, WirePainter } from "./wire_painter.ts";

/** Decoders want some quiet after the last edge. */
const TAIL_NS = 100_000;

/** Runs the calls, and gives the wires as the text of a VCD file. Time 0 is power-on. */
export async function recordWaveform(
  specimen: Specimen,
  calls: Call[],
): Promise<{ run: Run; vcd: string }> {
  const { module, plan } = specimen;
  const board = boardOf(module);
  const { needed, optional } = signalsOf(board);
  const signals = [...optional, ...needed];
  if (plan.hasReset) signals.push("RESET");
  if (plan.family.kind === "epaper") signals.push("BUSY");
  if (plan.hasBacklightPin) signals.push("BACKLIGHT");
  // sigrok makes a sample of every tick, so a tick is the longest that keeps all edges apart.
  const tickNs = 10 ** Math.max(0, Math.floor(Math.log10(finestStepNs(plan.bus))));
  const idle = idleLevels(board.bus) | (board.lightsWhenLow ? LINE.BACKLIGHT : 0);
  const writer = new VcdWriter(`${plan.id} in simulation`, signals, tickNs, idle);
  const painter = new WirePainter(writer, board.bus);
  const run = await runDriver(specimen, calls, (event, chip) => painter.paint(event, chip));
  return { run, vcd: writer.end(run.simulator.nowNs + TAIL_NS) };
}

function finestStepNs(bus: BusPlan): number {
  if (bus.kind === "parallel") return bus.pulseUs * 1000 / 2;
  if (bus.kind !== "i8080") return 1e9 / bus.clockHz / 4;
  const cycle = bus.fastWriteCycle ?? bus.writeCycle;
  return Math.min(cycle.low, cycle.cycle - latchOffsetNs(cycle), cycle.cycle / 4);
}
