import type { EpaperFacts } from "../../../dsl/datasheet/epaper_schema.ts";
import { fits } from "../../../dsl/datasheet/bit_pattern.ts";
import type { Demand } from "../../monitor/monitor.ts";
import type { BusyPin, ChipParts } from "../machine.ts";

const WAIT_FOR_BUSY = "in the controller spec, mark the instruction with `busy: briefly`, or " +
  "with `busy: refreshing` if it drives the glass. The driver then waits for the pin";

/** Something that keeps the chip busy. */
interface Work {
  name: string;
  untilNs: number;
  isRefresh: boolean;
  /** The instruction that started it. */
  event: number;
}

/**
 * When an e-paper chip is busy. A generated driver meets the times of the facts. Real panels differ
 * widely from those, so in a capture only the recorded pin tells.
 */
export class Activity implements BusyPin {
  readonly #parts: ChipParts;
  readonly #facts: EpaperFacts["busy"];
  /** The latest work, which may have ended. */
  #work?: Work;
  /** Whether the recorded pin is active, if there is one. */
  #isActive?: boolean;

  constructor(parts: ChipParts) {
    this.#parts = parts;
    this.#facts = parts.facts.epaper!.busy;
  }

  /** What the chip is doing now, if anything. */
  get work(): Work | undefined {
    const { board, monitor } = this.#parts;
    const work = this.#work;
    const isRunning = monitor.nowNs < (work?.untilNs ?? 0);
    return isRunning && (!board.isAsDescribed || this.#isActive) ? work : undefined;
  }

  /** A capture without the pin puts nothing to the test. */
  get #isSeen(): boolean {
    return !this.#parts.board.isAsDescribed || this.#isActive !== undefined;
  }

  /** Makes the chip busy with the latest instruction, after what it is doing already. */
  begin(name: string, ns: number, isRefresh = false): void {
    const { board, monitor: { nowNs, eventCount } } = this.#parts;
    const untilNs = board.isAsDescribed ? Infinity : Math.max(nowNs, this.work?.untilNs ?? 0) + ns;
    this.#work = { name, untilNs, isRefresh, event: eventCount - 1 };
  }

  /** Follows a reset. It returns true if that cuts a refresh short. */
  end(): boolean {
    const { work } = this;
    const expected = "no reset until BUSY shows that the refresh has ended";
    const demand: Demand = { rule: "whole-refresh", expected, source: this.#facts.source };
    if (this.#work?.isRefresh && this.#isSeen) {
      this.#parts.monitor.check(demand, work !== undefined && "a reset", this.#work.event);
    }
    this.#work = undefined;
    return work?.isRefresh ?? false;
  }

  /** Checks that the chip takes a unit now. */
  accepts(isData: boolean, value: number): boolean {
    const { facts, board, fields, monitor } = this.#parts;
    const { source, accepts, only_refresh_blocks } = this.#facts;
    if (!isData && accepts.some((name) => fits(facts.instructions[name]!.code, value))) return true;
    if (fields.is("asleep")) {
      const expected = "a reset pulse, which alone ends deep sleep";
      return monitor.check({ rule: "quiet-asleep", expected, source, harm: true }, "a write");
    }
    if (this.#work === undefined) return true;
    const { name, isRefresh, event } = this.#work;
    const isLost = isRefresh || !only_refresh_blocks;
    const expected = `nothing until BUSY shows that ${name} has ended`;
    const demand: Demand = board.isAsDescribed
      ? { rule: "busy", expected, source, harm: isLost }
      : { rule: "busy", expected, source, remedy: WAIT_FOR_BUSY };
    if (this.work !== undefined) return monitor.check(demand, "a write", event) || !isLost;
    if (this.#isSeen) monitor.check(demand, false);
    return true;
  }

  read(): { level: boolean; lastsNs: number } {
    const { fields, monitor } = this.#parts;
    const { work } = this;
    const isActive = work !== undefined || this.#facts.in_deep_sleep && fields.is("asleep");
    const lastsNs = work ? work.untilNs - monitor.nowNs : Infinity;
    return { level: isActive === (this.#facts.level === "high"), lastsNs };
  }

  follow(level: boolean): void {
    const isActive = level === (this.#facts.level === "high");
    if (this.#work && this.#isActive && !isActive) this.#work.untilNs = -Infinity;
    this.#isActive = isActive;
  }
}
