import type { Context } from "../context.ts";
import type { Draft } from "../steps/draft.ts";

/**
 * `start` and then `rest`, less the steps that would only send again what `start` has left in force.
 * Of `rest`, only the first can go: any step may change what a later one does, as an unlock would.
 */
export function withoutRepeats(context: Context, start: Draft[], rest: Draft[]): Draft[] {
  const inForce = new Map<string, string>();
  function isNeeded(draft: Draft, at: number, list: Draft[]): boolean {
    const { name, units = [] } = draft;
    if (name === undefined || context.controller.instructions[name]!.resets) {
      if (units.length > 0) inForce.clear();
      return true;
    }
    const isRepeat = inForce.get(name) === sentBy(draft);
    inForce.set(name, sentBy(draft));
    return !isRepeat || isMeant(context, list, at);
  }
  return [
    ...start.filter(isNeeded),
    ...rest.filter((draft, at) => at > 0 || isNeeded(draft, at, rest)),
  ];
}

/** Equal for drafts that send the same instruction with the same values. */
export function sentBy({ name, units = [] }: Draft): string {
  return [name, ...units.map(({ constant }) => constant)].join();
}

/** Whether a step must be sent even if it changes no setting. */
function isMeant({ module }: Context, list: Draft[], at: number): boolean {
  const { name, isBare, waitNs, sequence, origin } = list[at]!;
  const isControllers = sequence !== undefined &&
    origin?.file === module.controller.locate(["sequences", sequence]).file;
  // Datasheets prescribe some repeats, and an unfinished instruction may swallow the first of two.
  const isWrittenTwice = list.some((other, index) =>
    index !== at && other.name === name && (other.isBare || Math.abs(index - at) === 1)
  );
  return !isBare || Boolean(waitNs) || !isControllers || isWrittenTwice;
}
