import type { Citation } from "../../dsl/citation.ts";
import { formatTime } from "../../dsl/figures.ts";
import type { Path } from "../../dsl/location.ts";
import type { ChipEvent, PixelsEvent } from "./chip_event.ts";
import type { Outcome } from "./outcome.ts";
import type { TrafficRule } from "./rule_names.ts";

/** What a rule demands in one place, and where that is stated. */
export interface Demand {
  rule: TrafficRule;
  expected: string;
  source: Citation;
  key?: Path;
  /** As in an outcome. */
  harm?: boolean;
  remedy?: string;
}

/** A least time. `expected` says between what, such as "E high". */
export interface Minimum extends Demand {
  ns: number;
}

const FNV_OFFSET = 0x811C9DC5;
const FNV_PRIME = 0x01000193;

/** Keeps the trace, and what came of each check. Only the trace grows with the traffic. */
export class Monitor {
  readonly events: ChipEvent[] = [];
  eventCount = 0;
  nowNs = 0;
  /** Sees each event, kept or not, before it takes effect. */
  onEvent?: (event: ChipEvent) => void;
  readonly #historyLimit: number;
  readonly #violations = new Map<string, Outcome & { count: number }>();
  /** For each rule, the check that came closest to failing. */
  readonly #closest = new Map<TrafficRule, { demand: Demand | Minimum; slackNs: number }>();
  readonly #uncertaintyNs?: (rule: TrafficRule) => number;
  readonly #apart: string[];
  #run?: PixelsEvent;

  constructor(
    historyLimit: number,
    uncertaintyNs?: (rule: TrafficRule) => number,
    apart: string[] = [],
  ) {
    this.#apart = apart;
    this.#uncertaintyNs = uncertaintyNs;
    this.#historyLimit = historyLimit;
  }

  /** Adds an event to the trace, and returns its index. */
  record(event: ChipEvent): number {
    this.#run = undefined;
    this.onEvent?.(event);
    if (this.eventCount < this.#historyLimit) this.events.push(event);
    return this.eventCount++;
  }

  /** Adds `units`, from index `from` to `to`, to the run of pixels, which it opens if need be. */
  recordPixels(units: ArrayLike<number>, from: number, to: number, endNs: number): void {
    let run = this.#run;
    if (run === undefined) {
      run = { kind: "pixels", timeNs: this.nowNs, endNs, count: 0, hash: FNV_OFFSET };
      this.record(run);
      this.#run = run;
    }
    let hash = run.hash | 0;
    for (let index = from; index < to; index++) hash = Math.imul(hash ^ units[index]!, FNV_PRIME);
    run.hash = hash >>> 0;
    run.count += to - from;
    run.endNs = endNs;
  }

  /** Checks a time. `event` is the one to blame, by default the next to be recorded. */
  atLeast(minimum: Minimum, actualNs: number, event = this.eventCount): boolean {
    const slackNs = actualNs - minimum.ns;
    // A time that is too short by less than its uncertainty has the benefit of the doubt.
    const isShort = slackNs < 0 && -slackNs >= (this.#uncertaintyNs?.(minimum.rule) ?? 0);
    if (isShort) this.#violate(minimum, formatTime(actualNs), event);
    else if (slackNs < Infinity) this.#pass(minimum, slackNs);
    return !isShort;
  }

  /** Checks anything else. `fault` says what was wrong, if anything was. */
  check(demand: Demand, fault: string | false, event = this.eventCount): boolean {
    if (fault === false) this.#pass(demand, Infinity);
    else this.#violate(demand, fault, event);
    return fault === false;
  }

  /** Each distinct violation, in the order in which they first occurred. */
  get violations(): Outcome[] {
    return [...this.#violations.values()].map((violation) => ({ ...violation }));
  }

  /** Hands the violations so far over, and counts afresh. */
  takeViolations(): Outcome[] {
    const { violations } = this;
    this.#violations.clear();
    return violations;
  }

  /** The closest call of a rule, or nothing if the traffic never put it to the test. */
  closestPass(rule: TrafficRule): Outcome | undefined {
    const closest = this.#closest.get(rule);
    if (closest === undefined) return undefined;
    const { demand, slackNs } = closest;
    const actual = "ns" in demand ? formatTime(demand.ns + slackNs) : "as expected";
    const doubtNs = this.#uncertaintyNs?.(rule) ?? 0;
    const outcome = { rule, source: demand.source, expected: expectation(demand) };
    if (slackNs >= doubtNs) return { ...outcome, status: "pass", actual };
    const reason = `${actual}, give or take ${formatTime(doubtNs)}, is too close to call`;
    return { ...outcome, status: "skipped", actual: reason };
  }

  #pass(demand: Demand, slackNs: number): void {
    const closest = this.#closest.get(demand.rule);
    if (closest === undefined || slackNs < closest.slackNs) {
      this.#closest.set(demand.rule, { demand, slackNs });
    }
  }

  #violate(demand: Demand, actual: string, event: number): void {
    const { rule, source, key, harm, remedy } = demand;
    const expected = expectation(demand);
    const kind = rule + expected + (this.#apart.includes(rule) ? event : "");
    const known = this.#violations.get(kind);
    if (known !== undefined) {
      known.count++;
      return;
    }
    // No datasheet that was at hand states the limits of high-speed writes.
    const status = rule === "fast-write-window" ? "warning" : "fail";
    const first = {
      event,
      timeNs: this.nowNs,
      count: 1,
      ...(key && { key }),
      ...harm !== undefined && { harm },
      ...remedy && { remedy },
    };
    this.#violations.set(kind, { rule, status, source, expected, actual, ...first });
  }
}

function expectation(demand: Demand | Minimum): string {
  return "ns" in demand ? `at least ${formatTime(demand.ns)} ${demand.expected}` : demand.expected;
}
