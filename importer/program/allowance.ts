/** Bounds the work of reading a source, as loops and calls can multiply it without end. */
import type { Location } from "../../dsl/location.ts";
import { tooDeep, unreadable } from "../refusal.ts";

const DEEPEST = 400;

/** The work that one source may take: many times what the largest drivers do. */
export const MOST_STEPS = 3_000_000;

/** The work that is left. */
export class Allowance {
  steps: number;
  #depth = 0;

  constructor(steps: number) {
    this.steps = steps;
  }

  /** Counts work, and refuses the source once none is left. */
  spend(steps: number, location: Location): void {
    if ((this.steps -= steps) >= 0) return;
    const remedy = "name a table or a function with `--table`, or copy the init code into a file";
    throw unreadable(location, "there is too much code to follow here", remedy);
  }

  /** Does work that stands inside other work. */
  deeper<T>(location: Location, work: () => T): T {
    this.spend(1, location);
    if (this.#depth >= DEEPEST) throw tooDeep(location, DEEPEST);
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}
