import type { Glass } from "../../simulator/glass.ts";
import { Simulator } from "../../simulator/simulator.ts";
import type { WireEvent } from "../../simulator/wire_event.ts";
import type { Call } from "../../verify/calls/script.ts";
import type { Scenario } from "../../verify/scenarios/play.ts";
import type { Drivers } from "./drivers.ts";
import { type Run, runsOf } from "./runs.ts";

/** As `runsOf`, with what the eye sees at each moment of the last call. */
export async function watchedRuns(
  drivers: Drivers,
  calls: Call[],
  conditions: Partial<Scenario> = {},
): Promise<(Run & { moments: Glass[] })[]> {
  const wires: WireEvent[] = [];
  const onWire = (event: WireEvent): void => {
    wires.push("units" in event ? { ...event, units: Array.from(event.units) } : event);
  };
  const runs = await runsOf(drivers, calls, { ...conditions, onWire });
  return runs.map((run, index) => {
    // Each run's clock starts at 0, and only rises.
    const starts = [...wires.keys()].filter((at) => {
      return at === 0 || wires[at]!.timeNs < wires[at - 1]!.timeNs;
    });
    const again = new Simulator({ ...run.simulator.setup, onWire: undefined });
    const moments: Glass[] = [];
    for (const event of wires.slice(starts[index], starts[index + 1])) {
      const before = again.eventCount;
      again.feed(event);
      const isNew = again.eventCount > before && before >= run.marks.at(-2)!.events;
      if (isNew) moments.push(again.glass());
    }
    return { ...run, moments };
  });
}
