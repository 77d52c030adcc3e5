import type { Inputs, Simulation } from "./jobs.ts";
import { kitOf } from "./kit_of.ts";
import { reopenSpec } from "./open_spec.ts";
import { type Bench, loadBench, showOnGlass } from "./show_on_glass.ts";
import { timelineOf } from "./timeline_of.ts";

/** All that stays the same while only the view changes. */
let last: { revision: number; bench: Bench } & Pick<Simulation, "timeline" | "kit"> | undefined;

/** Runs the generated TypeScript driver on a simulated module. */
export async function simulateSpec(input: Inputs["simulate"]): Promise<Simulation> {
  const { spec, revision, view } = input;
  if (last?.revision !== revision) {
    const bench = await loadBench(await reopenSpec(spec));
    const timeline = await timelineOf(bench, bench.runner);
    last = { revision, bench, timeline, kit: kitOf(bench, bench.source, bench.font) };
  }
  const { bench, timeline, kit } = last;
  return { variants: bench.variants, timeline, kit, ...await showOnGlass(bench, view) };
}
