import type { BoardBus } from "../../simulator/setup.ts";
import type { WireEvent } from "../../simulator/wire_event.ts";
import { skipped } from "../rules/skipped.ts";
import { DATA_LINES, LINE } from "../waveform/lines.ts";
import { BEGINS_INSIDE, type Decoder, type Emit, ENDS_INSIDE } from "./decoder.ts";

type PinBus = Extract<BoardBus, { kind: "parallel" | "i8080" }>;

/** The parallel and 8080-style buses, whose pins the simulator follows by itself. */
export function pinDecoder(bus: PinBus, first: number, emit: Emit): Decoder {
  const strobes = (levels: number): boolean =>
    bus.kind === "parallel" ? (levels & (LINE.E | LINE.E2)) !== 0 : !(levels & (LINE.WR | LINE.CS));
  let [started, inPulse, hasReads] = [false, false, false];
  let beganInside = false;
  return {
    take({ timeNs, levels }, before): void {
      if (!started && strobes(before)) {
        beganInside = strobes(first);
        return;
      }
      // Nothing tells how long the first levels have stood.
      if (!started) emit(eventOf(bus, -Infinity, before));
      started = true;
      inPulse = strobes(levels);
      hasReads ||= inPulse && (levels & LINE.RW) !== 0;
      emit(eventOf(bus, timeNs, levels));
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
