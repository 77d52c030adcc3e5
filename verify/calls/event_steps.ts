import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action, Step } from "../../compiler/plan/sequence.ts";
import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";
import { sequenceOf } from "./calls_of.ts";
import type { Call } from "./script.ts";

/** For each event that one call left, the step of the plan that sent it, if a fixed step did. */
export function stepsOfEvents(
  plan: Plan,
  call: Call,
  events: readonly ChipEvent[],
): (Step | undefined)[] {
  const actions = sequenceOf(plan, call).flatMap((step) => {
    return step.actions.map((action) => ({ action, step }));
  });
  // Each of two controllers gets the whole sequence.
  const positions = [0, 0];
  return events.map((event) => {
    const chip = "chip" in event ? event.chip : 0;
    for (let index = positions[chip] ?? 0; index < actions.length; index++) {
      const candidate = actions[index];
      if (!candidate || !causes(candidate.action, event)) continue;
      positions[chip] = index + 1;
      return candidate.step;
    }
  });
}

function causes({ kind, value }: Action, event: ChipEvent): boolean {
  if (event.kind === "reset") return kind === "reset" && value === Number(event.level);
  if (event.kind !== "write") return false;
  if (kind === "sync") return event.value === (event.loneNibble ? value << 4 : value);
  return kind === (event.isData ? "data" : "command") && value === event.value;
}
