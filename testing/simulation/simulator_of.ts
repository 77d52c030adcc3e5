import { oscillatorRange } from "../../dsl/datasheet/facts.ts";
import { boardOf } from "../../simulator/board_of.ts";
import type { Setup } from "../../simulator/setup.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { factsOf, moduleOf } from "../specs/specs.ts";

/** A spec's module, by default simulated from a cold start. A `spec` is as in specs.ts. */
export function simulatorOf(spec: string, conditions: Partial<Setup> = {}): Simulator {
  const module = moduleOf(spec);
  return new Simulator({ facts: factsOf(module), board: boardOf(module), ...conditions });
}

/** The same with a slow oscillator: by the default margin of 40%, if the chip can be that slow. */
export function slowSimulatorOf(spec: string, conditions: Partial<Setup> = {}): Simulator {
  const facts = factsOf(moduleOf(spec));
  const slowest = facts.oscillator ? oscillatorRange(facts).slowest : Infinity;
  return simulatorOf(spec, { oscillator: Math.min(1.4, slowest), ...conditions });
}
