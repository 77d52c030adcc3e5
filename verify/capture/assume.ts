import { oscillatorRange, symbolsOf } from "../../dsl/datasheet/facts.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import type { Scene } from "./decoder.ts";
import { type Assumptions, Replay, type Start } from "./replay.ts";

/** Tries the head of a capture out, to find the assumptions that fit it. */
export function assume(scene: Scene, stated?: Start): Assumptions {
  const { simulator } = new Replay(scene, { start: "init", oscillator: 0 });
  const start = stated ?? (opensWithInit(simulator) ? "init" : "running");
  // A driver that polls the busy flag goes as fast as its own chip does.
  const polls = simulator.events.some((event) => event.kind === "read" && !event.isData);
  const oscillator = polls ? oscillatorRange(scene.facts).fastest : 1;
  if (start !== "running") return { start, oscillator };
  const faultsOf = (beginsMidByte: boolean): number => {
    const { simulator, nibbles } = new Replay(scene, { start, oscillator, beginsMidByte });
    const faults = [...simulator.violations, ...nibbles.faults.values()];
    return faults.reduce((sum, { count = 1 }) => sum + count, 0);
  };
  return { start, oscillator, beginsMidByte: faultsOf(true) < faultsOf(false) };
}

/** Whether a reset, or a setting that only an init makes, comes before anything is drawn. */
function opensWithInit({ events, setup: { facts } }: Simulator): boolean {
  const { eight_bit, two_lines, working, own_supply, asleep, rgb565, last_line } = facts.roles;
  const settings = Object.keys({
    ...eight_bit,
    ...two_lines,
    ...working,
    ...own_supply,
    ...asleep,
    ...rgb565,
  });
  if (last_line !== undefined) settings.push(last_line.symbol);
  for (const event of events) {
    if (event.kind === "reset") return true;
    if (event.kind === "pixels" || (event.kind === "write" && event.role === "memory")) {
      return false;
    }
    const row = event.kind === "write" ? facts.instructions[event.instruction ?? ""] : undefined;
    if (row === undefined) continue;
    if (row.does === "ddram_address" || row.does === "cgram_address") return false;
    if (row.does === "reset" || symbolsOf(row).some((name) => settings.includes(name))) return true;
  }
  // With nothing drawn, there is no sign of a display at work.
  return true;
}
