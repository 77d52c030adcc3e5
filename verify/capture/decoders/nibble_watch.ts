import { chipWidth } from "../../../simulator/setup.ts";
import type { Simulator } from "../../../simulator/simulator.ts";
import type { ParallelPins, WireEvent } from "../../../simulator/wire_event.ts";
import type { Listener } from "./decoder.ts";

/** What a lost nibble phase is reported as. */
export const NIBBLES_IN_STEP = "both nibbles of a byte with the same RS";

/** Feeds a simulator, and notices when host and chip disagree on which nibble comes first. */
export class NibbleWatch {
  #pins?: { rs: boolean; e: boolean };
  /** The RS of a nibble that waits for its other half. */
  #firstRs?: boolean;
  #toSkip?: number;

  /** For a capture that begins late, `skip` is how many whole pulses to leave out first. */
  constructor(readonly simulator: Simulator, readonly report: Listener["report"], skip?: number) {
    this.#toSkip = skip;
  }

  feed(event: WireEvent): void {
    const { simulator } = this;
    if (event.kind !== "parallel" || chipWidth(simulator.setup.board.bus) !== 4) {
      return simulator.feed(event);
    }
    this.follow(event, (pins) => simulator.feed(pins));
  }

  /** Takes the levels of a 4-bit bus, from the host or from a backpack, and passes them on. */
  follow(event: ParallelPins, pass: (pins: ParallelPins) => void): void {
    const { simulator } = this;
    const [before, pins] = [this.#pins, { rs: event.rs, e: event.e || event.e2 }];
    const falls = before?.e === true && !pins.e;
    if (this.#toSkip !== undefined) {
      if (falls) this.#toSkip--;
      if (before !== undefined || !pins.e) this.#pins = pins;
      if (pins.e || this.#toSkip > 0) return;
      this.#toSkip = undefined;
      return pass(event);
    }
    this.#pins = pins;
    const count = simulator.eventCount;
    pass(event);
    if (!falls) return;
    // The chip records nothing for the first half of a byte.
    const isFirst = simulator.eventCount === count;
    if (!isFirst && this.#firstRs === !before.rs) {
      this.report({
        rule: "bus-framing",
        status: "fail",
        source: { standing: "reconstructed", text: "the two halves of a byte go to one register" },
        expected: NIBBLES_IN_STEP,
        actual: "half an instruction and half data",
        timeNs: event.timeNs,
      });
    }
    this.#firstRs = isFirst ? before.rs : undefined;
  }
}
