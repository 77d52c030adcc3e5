import { isDeepStrictEqual } from "node:util";
import type { ChipEvent } from "../../../simulator/monitor/chip_event.ts";
import { offered } from "../../../verify/scenarios/scenarios.ts";
import { type Examined, hardwareOf } from "../examine.ts";
import type { Explanation } from "../mutant.ts";
import { showSurvival } from "../watchdog.ts";
import { explainStates } from "./explain_states.ts";
import { explainWaits } from "./explain_waits.ts";

const TIMES = ["timeNs", "startNs", "endNs"];

/** Compares a spec mutant that passed with the original, from the strictest likeness down. */
export async function explainSpecSurvivor(mutant: Examined, sound: Examined): Promise<Explanation> {
  showSurvival();
  const board = differences(hardwareOf(sound.job), hardwareOf(mutant.job));
  if (board.length > 0) return { reason: "other-board", evidence: board.join(", ") };
  const settings = differences(initialSettings(sound), initialSettings(mutant));
  if (settings.length > 0) return { reason: "other-setting", evidence: settings.join(", ") };
  const [before, after] = [sound.trial.traces, mutant.trial.traces];
  if (isDeepStrictEqual(before, after)) {
    return { reason: "same-trace", evidence: `${Object.keys(after).length} equal traces` };
  }
  if (untimed(before) === untimed(after)) return explainWaits(mutant, sound);
  return await explainStates(mutant, sound);
}

function initialSettings({ subject }: Examined): object {
  const { panel } = subject;
  return panel.kind === "character"
    ? panel.initial
    : { scrolls: offered(subject, [["scroll", 0]]).length > 0 };
}

function untimed(traces: Record<string, ChipEvent[]>): string {
  return JSON.stringify(traces, (key, value) => TIMES.includes(key) ? undefined : value);
}

/** Each value that differs between two objects, in words. */
function differences(before: object, after: object): string[] {
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const [a, b] = [Reflect.get(before, key), Reflect.get(after, key)];
    if (a instanceof Object && b instanceof Object) return differences(a, b);
    return a === b ? [] : [`${key} ${a} → ${b}`];
  });
}
