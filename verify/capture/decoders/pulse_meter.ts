import { LINE } from "../../waveform/lines.ts";
import type { Sample } from "../files/recording.ts";

const STROBES = LINE.SCL | LINE.E | LINE.E2 | LINE.WR;
const SIDE_LINES = LINE.RESET | LINE.BACKLIGHT | LINE.VDD | LINE.BUSY;

/** Measures pulses in samples, to tell whether the analyser can have missed any. */
export class PulseMeter {
  /** The shortest pulse of the clock or the strobe. */
  shortestStrobe = Infinity;
  /** The shortest pulse of any line of the bus. */
  shortest = Infinity;
  /** The lines that have changed. */
  changed = 0;
  /** For the low and the high pulses of the strobe: how many last one sample, two, or longer. */
  readonly #widths = [[0, 0, 0], [0, 0, 0]] as [number, number, number][];
  readonly #changedNs = new Float64Array(32).fill(-Infinity);

  constructor(readonly periodNs: number) {}

  /** A meter that has seen some samples. */
  static of(samples: Sample[], periodNs: number): PulseMeter {
    const meter = new PulseMeter(periodNs);
    samples.forEach((sample, at) => meter.take(sample, (samples[at - 1] ?? sample).levels));
    return meter;
  }

  take({ timeNs, levels }: Sample, before: number): void {
    this.changed |= levels ^ before;
    for (let changed = (levels ^ before) & ~SIDE_LINES; changed !== 0; changed &= changed - 1) {
      const line = changed & -changed;
      const bit = 31 - Math.clz32(line);
      const width = Math.max(1, Math.round((timeNs - this.#changedNs[bit]!) / this.periodNs));
      this.#changedNs[bit] = timeNs;
      if (width < this.shortest) this.shortest = width;
      if (!(line & STROBES) || width === Infinity) continue;
      if (width < this.shortestStrobe) this.shortestStrobe = width;
      this.#widths[before & line ? 1 : 0]![Math.min(width, 3) - 1]!++;
    }
  }

  /** Whether many of the strobe's pulses last only one or two samples. */
  get isCoarse(): boolean {
    return this.#widths.some(([one, two, longer]) => one > 0 || two > longer);
  }

  /**
   * Whether the strobe's pulses may be shorter than a sample. A pulse of 1.5 samples shows as one
   * and as two by turns, and is never missed. One that is shorter than a sample never shows as two.
   */
  get isMarginal(): boolean {
    return this.#widths.some(([one, two, longer]) => one > 20 * two && 3 * one > longer);
  }
}
