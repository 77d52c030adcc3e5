import { boardOf } from "../verify/simulator/board_of.ts";
import type { Setup } from "../verify/simulator/setup.ts";
import { Simulator } from "../verify/simulator/simulator.ts";
import { factsOf, moduleOf } from "./specs.ts";

/** A spec's module, by default simulated from a cold start. A `spec` is as in specs.ts. */
export function simulatorOf(spec: string, conditions: Partial<Setup> = {}): Simulator {
  const module = moduleOf(spec);
  return new Simulator({ facts: factsOf(module), board: boardOf(module), ...conditions });
}
