/** Simulated e-paper for tests. */
import { boardOf } from "../../simulator/board_of.ts";
import type { Glass } from "../../simulator/glass.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { factsOf, moduleOf } from "../specs/specs.ts";
import { markedPixels } from "./glass.ts";

/** A spec's module whose full refresh is short, for a program that runs in real time or by cycles. */
export function quickEpaper(spec: string, refreshMs = 40): Simulator {
  const module = moduleOf(spec);
  const facts = factsOf(module);
  const times = {
    ...facts.epaper!.times,
    power_on: 0,
    power_off: 0,
    full_refresh: refreshMs * 1e6,
  };
  return new Simulator({
    facts: { ...facts, epaper: { ...facts.epaper!, times } },
    board: boardOf(module),
  });
}

/** The least rectangle that holds all black pixels, as left, top, right and bottom. */
export function inkedArea(glass: Glass): number[] {
  const pixels = markedPixels(glass);
  const [xs, ys] = [pixels.map(([x]) => x), pixels.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}
