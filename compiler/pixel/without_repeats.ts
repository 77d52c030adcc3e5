import type { Context } from "../context.ts";
import type { Draft } from "../steps/draft.ts";

/**
 * `start` and then `rest`, less each bare step that would send what `start` has left in force. Any
 * other repeat may be meant: datasheets prescribe some, and in `start` an unfinished instruction may
 * swallow the first of two.
 */
export function withoutRepeats({ controller }: Context, start: Draft[], rest: Draft[]): Draft[] {
  const inForce = new Map<string, string>();
  return [...start, ...rest].filter((draft, at) => {
    const { name, units = [], waitNs, isBare } = draft;
    if (name === undefined || controller.instructions[name]!.resets) {
      if (units.length > 0) inForce.clear();
      return true;
    }
    const sent = sentBy(draft);
    const isRetry = start[at]?.name === name && start[at - 1]?.name === name;
    if (isBare && !waitNs && !isRetry && inForce.get(name) === sent) return false;
    if (at < start.length) inForce.set(name, sent);
    else inForce.delete(name);
    return true;
  });
}

/** Equal for drafts that send the same instruction with the same values. */
export function sentBy({ name, units = [] }: Draft): string {
  return [name, ...units.map(({ constant }) => constant)].join();
}
