import { loadFacts } from "../dsl/datasheet/load_facts.ts";
import { boardOf } from "../verify/simulator/board_of.ts";
import { Simulator } from "../verify/simulator/simulator.ts";
import { moduleOf, sourceOf, valueOf } from "./specs.ts";

/** A spec's module, simulated from a cold start. A `spec` is as in specs.ts. */
export function simulatorOf(spec: string): Simulator {
  const module = moduleOf(spec);
  const facts = valueOf(loadFacts(module, sourceOf(spec).files));
  return new Simulator({ facts, board: boardOf(module) });
}
