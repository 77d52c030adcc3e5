import { oscillatorRange, symbolsOf } from "../../dsl/datasheet/facts.ts";
import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import type { Scene } from "./decoders/decoder.ts";
import { type Assumptions, Replay, type Start } from "./replay.ts";

/** Pins that are being set up may strobe a few times before init. */
const MOST_STRAYS = 8;
/** A running program changes a few settings at a time, and an init changes more. */
const FEWEST_INIT_STEPS = 5;

/** Tries the head of a capture out, to find the assumptions that fit it. */
export function assume(scene: Scene, stated?: Start): Assumptions {
  const { facts } = scene;
  const { simulator } = Replay.ofHead(scene, { start: "init", oscillator: 0, sideChipsWork: true });
  const start = stated ?? (opensWithInit(simulator) ? "init" : "running");
  // A driver that polls the busy flag goes as fast as its own chip does.
  const polls = simulator.events.some((event) => event.kind === "read" && !event.isData);
  const plain: Assumptions = { start, oscillator: polls ? oscillatorRange(facts).fastest : 1 };
  if (start !== "running") return plain;
  const faultsOf = (assumptions: Assumptions): number =>
    Replay.ofHead(scene, assumptions).course.faults.reduce((sum, { count = 1 }) => sum + count, 0);
  const tables = Object.values(facts.instructions).map((row) => row.when ?? row.meant_for)
    .filter((table) => table !== undefined);
  const others = [
    { beginsMidByte: true },
    ...new Map(tables.map((table) => [JSON.stringify(table), { table }])).values(),
  ];
  let best = { assumptions: plain, faults: faultsOf(plain) };
  for (const other of others) {
    if (best.faults === 0) break;
    const assumptions = { ...plain, ...other };
    const faults = faultsOf(assumptions);
    if (faults < best.faults) best = { assumptions, faults };
  }
  return best.assumptions;
}

/** Whether a reset, or settings that only an init makes, come before anything is drawn. */
function opensWithInit({ events, setup: { facts } }: Simulator): boolean {
  const { eight_bit = {}, two_lines, own_supply, rgb565, last_line } = facts.roles;
  const settings = Object.keys({ ...eight_bit, ...two_lines, ...own_supply, ...rgb565 });
  if (last_line !== undefined) settings.push(last_line.symbol);
  const rowOf = (event?: ChipEvent): (typeof facts.instructions)[string] | undefined =>
    event?.kind === "write" ? facts.instructions[event.instruction ?? ""] : undefined;
  const sets = (event: ChipEvent | undefined, symbols: string[]): boolean => {
    const row = rowOf(event);
    return row !== undefined && symbolsOf(row).some((symbol) => symbols.includes(symbol));
  };
  const traffic = events.filter(({ kind }) => kind !== "backlight" && kind !== "read");
  const steps = new Set<unknown>();
  if (Object.keys(eight_bit).length > 0) {
    // Read as whole bytes, the halves of running traffic look like any instruction.
    const isSet = traffic.slice(0, MOST_STRAYS + 2).map((event) => sets(event, settings));
    const isStray = (event: ChipEvent): boolean => event.kind === "write" && !event.isData;
    const pair = isSet.findIndex((is, at) => is && isSet[at + 1]);
    const opensWithPair = pair >= 0 && traffic.slice(2, pair).every(isStray) &&
      traffic.slice(pair, pair + 2).every((event) => event.kind === "write" && event.value >= 0x30);
    return traffic.length === 0 || traffic[0]!.kind === "reset" || isSet[0]! || opensWithPair;
  }
  for (const event of traffic) {
    const row = rowOf(event);
    if (event.kind === "reset" || row?.does === "reset" || sets(event, settings)) return true;
    if (event.kind === "pixels" || (event.kind === "write" && event.role === "memory")) break;
    if (row !== undefined && row.does === undefined) steps.add(row);
  }
  return traffic.length === 0 || steps.size >= FEWEST_INIT_STEPS;
}
