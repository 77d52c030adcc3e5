import type { BoardBus } from "../../../simulator/setup.ts";
import type { WireEvent } from "../../../simulator/wire_event.ts";
import { skipped } from "../../rules/skipped.ts";
import { DATA_LINES, LINE } from "../../waveform/lines.ts";
import { BEGINS_INSIDE, type Decoder, ENDS_INSIDE, type Frames, type Listener } from "./decoder.ts";

type PinBus = Extract<BoardBus, { kind: "parallel" | "i8080" }>;

/** The parallel and 8080-style buses, whose pins the simulator follows by itself. */
export function pinDecoder(bus: PinBus, first: number, listener: Listener): Decoder {
  const strobes = (levels: number): boolean =>
    bus.kind === "parallel" ? (levels & (LINE.E | LINE.E2)) !== 0 : !(levels & (LINE.WR | LINE.CS));
  let [started, inPulse, hasReads] = [false, false, false];
  let beganInside = false;
  const counter = new StrobeCounter(bus.width === 4);
  return {
    frames: counter.frames,
    take({ timeNs, levels }, before): void {
      if (!started && strobes(before)) {
        beganInside = strobes(first);
        return;
      }
      // Nothing tells how long the first levels have stood.
      if (!started) listener.feed(eventOf(bus, -Infinity, before));
      started = true;
      inPulse = strobes(levels);
      counter.take(before, levels, strobes(before) && !inPulse);
      hasReads ||= inPulse && (levels & LINE.RW) !== 0;
      listener.feed(eventOf(bus, timeNs, levels));
    },
    outcomes(): ReturnType<Decoder["outcomes"]> {
      const reason = "a capture does not show who drives the data lines, or when they are read";
      return hasReads ? [skipped("bus-contention", reason), skipped("read-timing", reason)] : [];
    },
    notes: () => [...beganInside ? [BEGINS_INSIDE] : [], ...inPulse ? [ENDS_INSIDE] : []],
  };
}

/** Counts the signs of a strobe that was missed. Some drivers leave the same signs. */
class StrobeCounter {
  readonly frames: Frames = { all: 0, broken: 0 };
  /** The data lines that have changed since the last strobe, and those that changed again. */
  #moved = 0;
  #returned = 0;
  /** The strobes since RS last changed. */
  #run = { rs: 0, length: 0 };

  constructor(readonly hasNibbles: boolean) {}

  take(before: number, levels: number, latches: boolean): void {
    if (latches) {
      const rs = before & LINE.RS;
      const isOdd = this.hasNibbles && rs !== this.#run.rs && this.#run.length % 2 === 1;
      if (this.frames.all++ > 0 && (isOdd || this.#returned !== 0)) this.frames.broken++;
      this.#run = { rs, length: rs === this.#run.rs ? this.#run.length + 1 : 1 };
      this.#moved = this.#returned = 0;
    }
    const changed = (before ^ levels) & DATA_LINES;
    this.#returned |= this.#moved & changed;
    this.#moved |= changed;
  }
}

function eventOf(bus: PinBus, timeNs: number, levels: number): WireEvent {
  const isHigh = (line: number): boolean => (levels & line) !== 0;
  const [rs, rw, lines] = [isHigh(LINE.RS), isHigh(LINE.RW), levels & DATA_LINES];
  if (bus.kind === "i8080") {
    return { kind: "i8080", timeNs, rs, wr: isHigh(LINE.WR), cs: isHigh(LINE.CS), data: lines };
  }
  const data = rw ? undefined : lines >> 8 - bus.width;
  return { kind: "parallel", timeNs, rs, rw, e: isHigh(LINE.E), e2: isHigh(LINE.E2), data };
}
