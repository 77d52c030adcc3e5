import type { Bus } from "./any_bus.ts";

declare function initSteps(bus: Bus): void;
declare function softInitSteps(bus: Bus): void;

/** Init's steps: with a reset pulse, or with the software recovery. */
export function startSteps(bus: Bus): void {
  if (bus.pulsesReset) initSteps(bus);
  else softInitSteps(bus);
}
