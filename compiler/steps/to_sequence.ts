import { LONGEST_DELAY, type Pace } from "../bus/pace.ts";
import type { Action, Sequence } from "../plan/sequence.ts";
import type { Draft } from "./draft.ts";

/** The wait after a draft. One that a spec or a datasheet states never counts on the bus. */
export function waitUsAfter(draft: Draft, pace: Pace): number {
  return Math.max(Math.ceil((draft.waitNs ?? 0) / 1000), draft.isSlow ? pace.longWaitUs : 0);
}

/** The steps of a generated table. */
export function toSequence(drafts: Draft[], pace: Pace): Sequence {
  return drafts.flatMap((draft) => {
    const { pulse, units = [], meaning, source, sequence, origin, isWritten } = draft;
    const actions: Action[] = [
      ...(pulse ? [pulse] : []),
      ...units.map((unit): Action => ({
        kind: unit.isData ? "data" : "command",
        value: unit.constant,
      })),
      ...draft.busyWait ? [draft.busyWait] : [],
      ...waitActions(waitUsAfter(draft, pace)),
    ];
    return actions.length === 0 ? [] : [{ actions, meaning, source, sequence, origin, isWritten }];
  });
}

function waitActions(us: number): Action[] {
  if (us % 1000 !== 0 && us <= LONGEST_DELAY) return [{ kind: "wait_us", value: us }];
  const actions: Action[] = [];
  for (let ms = Math.ceil(us / 1000); ms > 0; ms -= LONGEST_DELAY) {
    actions.push({ kind: "wait_ms", value: Math.min(ms, LONGEST_DELAY) });
  }
  return actions;
}
