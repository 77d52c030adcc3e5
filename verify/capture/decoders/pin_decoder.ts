import type { BoardBus } from "../../../simulator/setup.ts";
import type { WireEvent } from "../../../simulator/wire_event.ts";
import { skipped } from "../../rules/skipped.ts";
import { DATA_LINES, LINE } from "../../waveform/lines.ts";
import { BEGINS_INSIDE, type Decoder, ENDS_INSIDE, type Listener, type Scene } from "./decoder.ts";
import { StrobeCounter } from "./strobe_counter.ts";

type PinBus = Extract<BoardBus, { kind: "parallel" | "i8080" }>;

/** The parallel and 8080-style buses, whose pins the simulator follows by itself. */
export function pinDecoder(bus: PinBus, { head, periodNs }: Scene, listener: Listener): Decoder {
  const strobes = (levels: number): boolean =>
    bus.kind === "parallel" ? (levels & (LINE.E | LINE.E2)) !== 0 : !(levels & (LINE.WR | LINE.CS));
  let [started, inPulse, hasReads] = [false, false, false];
  let beganInside = false;
  const counter = new StrobeCounter(bus.width === 4, periodNs);
  return {
    frames: counter.frames,
    take({ timeNs, levels }, before): void {
      if (!started && strobes(before)) {
        beganInside = strobes(head[0]!.levels);
        return;
      }
      // Nothing tells how long the first levels have stood.
      if (!started) listener.feed(eventOf(bus, -Infinity, before));
      started = true;
      inPulse = strobes(levels);
      counter.take({ timeNs, levels }, before, strobes(before) && !inPulse);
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

function eventOf(bus: PinBus, timeNs: number, levels: number): WireEvent {
  const isHigh = (line: number): boolean => (levels & line) !== 0;
  const [rs, rw, lines] = [isHigh(LINE.RS), isHigh(LINE.RW), levels & DATA_LINES];
  if (bus.kind === "i8080") {
    return { kind: "i8080", timeNs, rs, wr: isHigh(LINE.WR), cs: isHigh(LINE.CS), data: lines };
  }
  const data = rw ? undefined : lines >> 8 - bus.width;
  return { kind: "parallel", timeNs, rs, rw, e: isHigh(LINE.E), e2: isHigh(LINE.E2), data };
}
