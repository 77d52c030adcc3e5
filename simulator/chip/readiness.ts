import { type Facts, rowsAt } from "../../dsl/datasheet/facts.ts";
import { formatTime } from "../../dsl/figures.ts";
import type { ChipParts } from "../machines/machine.ts";
import type { Minimum } from "../monitor/monitor.ts";

/** What a write while RESET is low is reported as. */
export const OUT_OF_RESET = "no write during reset";

/** A time that must pass, counted from an event. */
interface Deadline {
  minimum: Minimum;
  sinceNs: number;
  event?: number;
}

type Gap = Facts["gaps"][number];

/** Whether a chip can take what it is sent: power-on, reset, execution times and gaps. */
export class Readiness {
  readonly #parts: ChipParts;
  readonly #oscillator: number;
  readonly #gaps = new Map<Gap, Deadline>();
  /** A write that comes too soon is still taken after `forgivenNs`. */
  #busy?: Deadline & { forgivenNs: number };
  #settling?: Deadline;
  /** When the power came on, until the first reset pulse. */
  #unresetSinceNs?: number;
  #resetLowSinceNs?: number;

  constructor(parts: ChipParts, oscillator: number) {
    this.#parts = parts;
    this.#oscillator = oscillator;
  }

  powerOn(timeNs: number): void {
    const { facts, board } = this.#parts;
    const [row] = rowsAt(facts.power_on ?? [], board.supply);
    if (row !== undefined) {
      const minimum: Minimum = {
        rule: "power-on-wait",
        expected: "from power-on to the first write",
        ns: row.wait,
        source: row.source,
        key: ["timing", "power_on"],
      };
      this.#settling = { minimum, sinceNs: timeNs };
    }
    if (board.hasReset) this.#unresetSinceNs = timeNs;
    this.#startResetGaps(timeNs);
  }

  /** Follows the reset pin. It returns true as a pulse begins. */
  setReset(level: boolean): boolean {
    const { facts: { reset }, monitor } = this.#parts;
    const { nowNs } = monitor;
    const lowSinceNs = this.#resetLowSinceNs;
    if (level === (lowSinceNs === undefined)) return false;
    if (lowSinceNs === undefined) this.#beginReset();
    else {
      this.#resetLowSinceNs = undefined;
      for (const gap of this.#gaps.values()) {
        gap.sinceNs = nowNs;
        gap.event = monitor.eventCount - 1;
      }
      if (reset !== undefined) {
        const { pulse: ns, source } = reset;
        const minimum: Minimum = { rule: "reset-pulse", expected: "of reset low", ns, source };
        monitor.atLeast(minimum, nowNs - lowSinceNs, monitor.eventCount - 1);
      }
    }
    return !level;
  }

  /** What the busy flag shows now. */
  get busy(): boolean {
    const { nowNs } = this.#parts.monitor;
    return this.#busy !== undefined && nowNs - this.#busy.sinceNs < this.#busy.minimum.ns;
  }

  /** Checks that the chip takes a write now. If not, the write is lost. */
  accepts(): boolean {
    const { facts, monitor } = this.#parts;
    if (this.#resetLowSinceNs !== undefined) {
      const source = facts.reset?.source ?? facts.source;
      monitor.check({ rule: "busy", expected: OUT_OF_RESET, source }, "a write");
      return false;
    }
    if (this.#unresetSinceNs !== undefined && facts.reset?.required) {
      const { source } = facts.reset;
      monitor.check({ rule: "reset-pulse", expected: "a reset after power-on", source }, "none");
      this.#unresetSinceNs = undefined;
    }
    if (!this.#met(this.#settling)) return false;
    this.#settling = undefined;
    const busy = this.#busy;
    if (busy === undefined || monitor.nowNs - busy.sinceNs < busy.forgivenNs) {
      return this.#met(busy);
    }
    this.#met({ ...busy, minimum: { ...busy.minimum, harm: false } });
    return true;
  }

  /** Makes the chip busy with the latest event, for one of its execution times. */
  occupy(kind: "command" | "data" | "clear" | "home", name: string): void {
    const { facts: { execution }, monitor } = this.#parts;
    if (execution === undefined) return;
    const minimum: Minimum = {
      rule: "busy",
      expected: `after ${name}`,
      ns: Math.round((execution[kind] ?? execution.clear) * this.#oscillator),
      source: execution.source,
      key: ["timing", kind === "home" ? "clear" : kind],
    };
    const forgivenNs = kind === "clear" ? Infinity : execution.in_practice?.wait ?? Infinity;
    this.#busy = { minimum, forgivenNs, sinceNs: monitor.nowNs, event: monitor.eventCount - 1 };
  }

  /** Opens gaps, which the instructions that they name must then keep. */
  startGaps(gaps: Gap[], sinceNs: number, event?: number): void {
    for (const gap of gaps) {
      const { after, before = "the next instruction", wait: ns, source } = gap;
      const expected = `from ${after} to ${before}`;
      const minimum: Minimum = { rule: "instruction-gap", expected, ns, source };
      this.#gaps.set(gap, { minimum, sinceNs, event });
    }
  }

  /** Checks that an instruction may come now: by the gaps that it ends, and in sleep. */
  admit(name: string): void {
    const { facts: { sleep }, fields, monitor } = this.#parts;
    if (sleep !== undefined && (fields.is("asleep") || fields.is("standby"))) {
      const { accepts, source } = sleep;
      const expected = `only ${accepts.join(" or ")} while asleep`;
      monitor.check({ rule: "quiet-asleep", expected, source }, !accepts.includes(name) && name);
    }
    for (const [gap, deadline] of this.#gaps) {
      if ((gap.before ?? name) === name && this.#met(deadline)) this.#gaps.delete(gap);
    }
  }

  #beginReset(): void {
    const { facts: { reset }, monitor } = this.#parts;
    if (reset?.within !== undefined && this.#unresetSinceNs !== undefined) {
      const lateNs = monitor.nowNs - this.#unresetSinceNs;
      const expected = `reset low within ${formatTime(reset.within)} of power-on`;
      monitor.check(
        // Most hosts take longer than this to start, and their displays live.
        {
          rule: "reset-pulse",
          expected,
          source: reset.source,
          key: ["timing", "power_on"],
          harm: false,
        },
        lateNs > reset.within && `after ${formatTime(lateNs)}`,
        monitor.eventCount - 1,
      );
    }
    this.#resetLowSinceNs = monitor.nowNs;
    this.#unresetSinceNs = undefined;
    this.#busy = undefined;
    this.#gaps.clear();
    this.#startResetGaps(monitor.nowNs);
  }

  #startResetGaps(sinceNs: number): void {
    const { facts, fields } = this.#parts;
    const gaps = facts.gaps.filter((gap) => gap.after === "reset" && fields.holds(gap.when));
    this.startGaps(gaps, sinceNs);
  }

  #met(deadline: Deadline | undefined): boolean {
    if (deadline === undefined) return true;
    const { monitor } = this.#parts;
    return monitor.atLeast(deadline.minimum, monitor.nowNs - deadline.sinceNs, deadline.event);
  }
}
