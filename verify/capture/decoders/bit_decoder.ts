import type { Citation } from "../../../dsl/citation.ts";
import { formatFrequency } from "../../../dsl/figures.ts";
import type { Outcome } from "../../../simulator/monitor/outcome.ts";
import { LINE } from "../../waveform/lines.ts";
import type { Sample } from "../files/recording.ts";
import { ClockMeter } from "./clock_meter.ts";
import { BEGINS_INSIDE, type Decoder, ENDS_INSIDE, type Frames, type Listener } from "./decoder.ts";

const { CS, SCL, SDA } = LINE;

/** A chip that takes a bit as the clock rises, and has no RS line. */
interface Receiver {
  clock: number;
  source: Citation;
  wordBits: number;
  /** It takes bits only while CS is low. A shift register takes them at any time. */
  isGated: boolean;
}

/** Hands on each bit and each rise of CS, as only the chip can tell where its words end. */
export class BitDecoder implements Decoder {
  readonly frames: Frames = { all: 0, broken: 0 };
  readonly #meter: ClockMeter;
  /** The bits since CS last rose, and when the first of this word came. */
  #count = 0;
  #firstNs = 0;
  #fastestHz = 0;
  /** The capture began with CS low, at a place in a word that nobody knows. */
  #isLost: boolean;
  #beganInside = false;

  constructor(
    readonly receiver: Receiver,
    head: Sample[],
    periodNs: number,
    readonly listener: Listener,
  ) {
    this.#meter = new ClockMeter(receiver.clock, periodNs);
    this.#isLost = !(head[0]!.levels & CS);
  }

  take({ timeNs, levels }: Sample, before: number): void {
    const rises = levels & ~before;
    if (rises & SCL && !(this.receiver.isGated && levels & before & CS)) {
      this.#clock(timeNs, levels);
    }
    if (!(rises & CS)) return;
    const isPartial = this.#isLost &&
      (this.receiver.isGated || this.#count < this.receiver.wordBits);
    if (isPartial) this.#beganInside = this.#count > 1;
    else {
      this.#countFrame();
      this.listener.feed({ kind: "spi_deselect", timeNs });
    }
    this.#isLost = false;
    this.#count = 0;
  }

  outcomes(): Outcome[] {
    const { clock, source } = this.receiver;
    const expected = `a clock of at most ${formatFrequency(clock)}`;
    if (this.#fastestHz <= clock) return this.#meter.outcomes();
    const actual = formatFrequency(this.#fastestHz);
    return [{ rule: "bus-clock", status: "fail", source, expected, actual }];
  }

  notes(): string[] {
    return [...this.#beganInside ? [BEGINS_INSIDE] : [], ...this.#count > 0 ? [ENDS_INSIDE] : []];
  }

  #clock(timeNs: number, levels: number): void {
    const { wordBits, isGated } = this.receiver;
    const place = this.#count++ % wordBits;
    if (place === 0) this.#firstNs = timeNs;
    if (place === wordBits - 1) {
      const clockHz = this.#meter.measure(place, timeNs - this.#firstNs);
      this.#fastestHz = Math.max(this.#fastestHz, clockHz);
    }
    if (this.#isLost && isGated) return;
    this.listener.feed({ kind: "spi_edge", timeNs, level: (levels & SDA) !== 0 });
  }

  /** A host sends whole words, or fills its last byte up. */
  #countFrame(): void {
    const count = this.#count;
    this.frames.all++;
    const { wordBits } = this.receiver;
    if (count < wordBits || (count % wordBits !== 0 && count % 8 !== 0)) this.frames.broken++;
  }
}
