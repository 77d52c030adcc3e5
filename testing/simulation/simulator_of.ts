import { boardOf } from "../../simulator/board_of.ts";
import type { Setup } from "../../simulator/setup.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { factsOf, moduleOf } from "../specs/specs.ts";

/** A spec's module, by default simulated from a cold start. A `spec` is as in specs.ts. */
export function simulatorOf(spec: string, conditions: Partial<Setup> = {}): Simulator {
  const module = moduleOf(spec);
  return new Simulator({ facts: factsOf(module), board: boardOf(module), ...conditions });
}
