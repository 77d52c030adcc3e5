import type { Plan } from "../../../compiler/plan/plan.ts";
import { exampleLines } from "./example_lines.ts";

/** What the Linux ports' templates can ask, beyond the flags of every template. */
export function linuxFlags(plan: Plan): { GPIO: boolean; IDLE_EDGE: boolean } {
  const { bus } = plan;
  return {
    GPIO: exampleLines(plan).length > 0,
    // In modes 1 and 3 a chip samples on the edge that takes the clock to its idle level.
    IDLE_EDGE: "mode" in bus && bus.mode % 2 === 1,
  };
}
