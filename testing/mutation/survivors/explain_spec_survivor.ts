import { isDeepStrictEqual } from "node:util";
import type { ChipEvent } from "../../../simulator/monitor/chip_event.ts";
import type { Examined } from "../examine.ts";
import type { Explanation } from "../mutant.ts";
import { showSurvival } from "../watchdog.ts";
import { explainStates } from "./explain_states.ts";
import { explainWaits } from "./explain_waits.ts";

const TIMES = ["timeNs", "startNs", "endNs"];

/** Compares a spec mutant that passed with the original, from the strictest likeness down. */
export async function explainSpecSurvivor(mutant: Examined, sound: Examined): Promise<Explanation> {
  showSurvival();
  const board = differences(sound.subject.board, mutant.subject.board);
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

function initialSettings({ subject: { panel } }: Examined): object {
  return panel.kind === "character" ? panel.initial : {};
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
