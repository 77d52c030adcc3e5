import { DATA_LINES, LINE } from "../../waveform/lines.ts";
import type { Sample } from "../files/recording.ts";
import type { Frames } from "./decoder.ts";

/** Data lines that rest for this long were set for a strobe. */
const SETTLED_SAMPLES = 8;

/** Counts the signs of a strobe that was missed. Some drivers leave the same signs. */
export class StrobeCounter {
  readonly frames: Frames = { all: 0, broken: 0 };
  /** One missed strobe may leave both: an odd run of nibbles, and a value that is replaced unread. */
  readonly #signs = { odd: 0, replaced: 0 };
  /** The data lines that have changed since the last strobe, and when one last did. */
  #moved = 0;
  #movedNs = 0;
  #wasReplaced = false;
  /** The strobes since RS last changed. */
  #run = { rs: 0, length: 0 };

  constructor(readonly hasNibbles: boolean, readonly periodNs: number) {}

  /** `latches`: a strobe ends with this sample. */
  take({ timeNs, levels }: Sample, before: number, latches: boolean): void {
    if (latches) this.#latch(before & LINE.RS);
    const changed = (before ^ levels) & DATA_LINES;
    if (changed === 0) return;
    const hasRested = this.#moved !== 0 && timeNs - this.#movedNs > SETTLED_SAMPLES * this.periodNs;
    this.#wasReplaced ||= hasRested || (this.#moved & changed) !== 0;
    this.#moved |= changed;
    this.#movedNs = timeNs;
  }

  #latch(rs: number): void {
    const [signs, run] = [this.#signs, this.#run];
    if (this.hasNibbles && rs !== run.rs && run.length % 2 === 1) signs.odd++;
    // Pins that are being set up move freely before the first strobe.
    if (this.frames.all++ > 0 && this.#wasReplaced) signs.replaced++;
    this.frames.broken = Math.max(signs.odd, signs.replaced);
    this.#run = { rs, length: rs === run.rs ? run.length + 1 : 1 };
    [this.#moved, this.#wasReplaced] = [0, false];
  }
}
