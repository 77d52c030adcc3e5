import type { BusRow } from "../../../simulator/bus_rows.ts";
import type { Outcome } from "../../../simulator/monitor/outcome.ts";
import { clocksNs } from "../../../simulator/wire_event.ts";
import { skipped } from "../../rules/skipped.ts";
import { LINE } from "../../waveform/lines.ts";
import { ClockMeter } from "./clock_meter.ts";
import { BEGINS_INSIDE, type Decoder, ENDS_INSIDE, type Frames, type Listener } from "./decoder.ts";
import type { Sample } from "../files/recording.ts";
import { PulseMeter } from "./pulse_meter.ts";

const { CS, RS, SCL, SDA, RESET } = LINE;

/** Reads bits on the edge on which the chip does, and tells the host's mode from the edges. */
export class SpiDecoder implements Decoder {
  readonly frames: Frames = { all: 0, broken: 0 };
  readonly #meter: ClockMeter;
  /** The level of SCL after the edge on which the chip reads. */
  readonly #readLevel: number;
  readonly #beganInside: boolean;
  /** Data that was set in good time may still show in the same sample as the edge. */
  readonly #isCoarse: boolean;
  #modeInDoubt = false;
  #idleLevel: number;
  /** The bits so far of this byte. It is negative in the rest of a byte that began unseen. */
  #count = 0;
  #bits = 0;
  #firstNs = 0;
  #edgeNs = 0;
  #phaseNs = 0;
  /** How many more changes of data followed the chip's edge than the other one. */
  #lateChanges = 0;
  /** How long after the latest edge the data changed, while the next edge is awaited. */
  #unweighedNs?: number;
  /** What has come since CS or RS last changed. The first frame has no known start. */
  #frame?: { clocks: number; changes: number };
  #bytesSinceSelect = 0;

  /** `head` is the start of the capture, where the first change of CS or RS marks a byte's end. */
  constructor(
    readonly row: BusRow<"spi">,
    head: Sample[],
    periodNs: number,
    readonly listener: Listener,
  ) {
    this.#meter = new ClockMeter(row.clock, periodNs);
    this.#readLevel = row.modes[0]! % 3 === 0 ? SCL : 0;
    this.#isCoarse = PulseMeter.of(head, periodNs).isCoarse;
    const first = head[0]!.levels;
    const end = head.findIndex(({ levels }) => (levels ^ first) & (CS | RS | RESET));
    const opening = head.slice(0, Math.max(1, end));
    const edges = opening.filter(({ levels }, at) => this.#reads(levels, opening[at - 1]?.levels));
    this.#count = first & CS || !(first & RESET) ? 0 : -(edges.length % 8);
    this.#beganInside = this.#count < 0;
    this.#idleLevel = opening.at(-1)!.levels & SCL;
  }

  take({ timeNs, levels }: Sample, before: number): void {
    const changed = levels ^ before;
    if (changed & (CS | RS | RESET) && this.#count === 0) this.#idleLevel = before & SCL;
    if (!(levels & RESET) && this.#count > 0 && changed & RESET) this.#count = 0;
    if (levels & before & CS) return;
    this.#countFrame(levels, before);
    if (changed & SCL) this.#endPhase(timeNs);
    const reads = this.#reads(levels, before);
    if (changed & SDA && reads && this.#isCoarse) this.#modeInDoubt = true;
    else if (changed & SDA && (reads || this.#count > 0)) this.#weighChange(timeNs, levels);
    // Data that the edge itself sends off comes too late for it.
    if (reads) this.#clock(timeNs, (this.#lateChanges > 0 ? before : levels) & SDA, levels & RS);
    if (levels & CS) this.#deselect(timeNs);
  }

  outcomes(): Outcome[] {
    const outcomes = this.#meter.outcomes();
    if (!this.#modeInDoubt) return outcomes;
    const reason = "data and clock change within one sample, so the mode cannot be told";
    return [...outcomes, { ...skipped("bus-mode", reason), source: this.row.source }];
  }

  notes(): string[] {
    return [...this.#beganInside ? [BEGINS_INSIDE] : [], ...this.#count > 0 ? [ENDS_INSIDE] : []];
  }

  #reads(levels: number, before = levels): boolean {
    return ((levels ^ before) & SCL) !== 0 && (levels & SCL) === this.#readLevel;
  }

  #countFrame(levels: number, before: number): void {
    const [changed, reads] = [levels ^ before, Number(this.#reads(levels, before))];
    const frame = this.#frame;
    // An edge in the same sample as CS going high belongs to the frame that ends.
    const isLast = (levels & CS) !== 0;
    if (frame !== undefined) {
      if (isLast || !(changed & (CS | RS))) frame.clocks += reads;
      if (changed & SDA) frame.changes++;
    }
    if (!(changed & (CS | RS))) return;
    if (frame !== undefined && (frame.clocks > 0 || frame.changes > 2)) {
      this.frames.all++;
      if (frame.clocks % 8 !== 0 || frame.clocks === 0) this.frames.broken++;
    }
    this.#frame = { clocks: isLast ? 0 : reads, changes: 0 };
  }

  #weighChange(timeNs: number, levels: number): void {
    const sinceNs = timeNs - this.#edgeNs;
    if ((levels & SCL) !== this.#readLevel) this.#lateChanges--;
    // A host that toggles pins may rightly set the next bit late in the clock's idle phase.
    else if (this.#idleLevel === this.#readLevel) {
      this.#lateChanges += sinceNs < this.#phaseNs / 4 ? 1 : -1;
    } else if (sinceNs === 0) this.#lateChanges++;
    else this.#unweighedNs = sinceNs;
  }

  /** A change belongs to the nearer edge: probes may show it just before the edge that sends it. */
  #endPhase(timeNs: number): void {
    [this.#phaseNs, this.#edgeNs] = [timeNs - this.#edgeNs, timeNs];
    if (this.#unweighedNs === undefined) return;
    this.#lateChanges += this.#unweighedNs < this.#phaseNs / 2 ? 1 : -1;
    this.#unweighedNs = undefined;
  }

  #clock(timeNs: number, data: number, rs: number): void {
    if (this.#count === 0) this.#firstNs = timeNs;
    this.#bits = (this.#bits << 1 | (data ? 1 : 0)) & 0xFF;
    if (++this.#count < 8) return;
    this.#count = 0;
    this.#bytesSinceSelect++;
    const clockHz = this.#meter.measure(7, timeNs - this.#firstNs);
    const meantLeading = (this.#idleLevel !== this.#readLevel) !== this.#lateChanges > 0;
    const mode = (this.#idleLevel ? 2 : 0) + (meantLeading ? 0 : 1);
    const startNs = timeNs - clocksNs(8, clockHz);
    this.listener.feed({
      kind: "spi",
      timeNs: startNs,
      isData: rs !== 0,
      units: [this.#bits],
      clockHz,
      mode,
    });
  }

  #deselect(timeNs: number): void {
    // The chip drops a lone edge, such as that of a pin which is being set up.
    const harm = this.#count > 1 || this.#bytesSinceSelect > 0;
    if (this.#count > 0) {
      this.listener.report({
        rule: "bus-framing",
        status: "fail",
        source: this.row.source,
        expected: harm ? "whole bytes while CS is low" : "no stray clock while CS is low",
        actual: harm ? `${this.#count} bits` : "one edge",
        timeNs,
        harm,
      });
    }
    this.#count = this.#bytesSinceSelect = 0;
  }
}
