import type { Signal } from "../../dsl/buses/signals.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Board } from "../../simulator/setup.ts";
import { LINE } from "../waveform/lines.ts";
import { CaptureError } from "./capture_error.ts";
import type { Survey } from "./channels/survey.ts";
import { wired, type Wiring } from "./channels/wiring.ts";
import type { Scene } from "./decoders/decoder.ts";
import type { Sample } from "./files/recording.ts";

/** A capture whose channels are known. */
export interface Traffic {
  scene: Scene;
  /** The head, and then the rest, until any fall of VDD. It can be run once. */
  samples: Iterable<Sample>;
  seesPowerOn: boolean;
}

/** The samples that are held in memory, and from which the start is guessed. */
const HEAD = 20_000;

/** A board as a capture shows it. */
export function capturedBoard(board: Board, signals: Map<Signal, unknown>): Board {
  const hasBacklightPin = signals.has("BACKLIGHT");
  return {
    ...board,
    isAsDescribed: true,
    hasReset: board.hasReset && signals.has("RESET"),
    hasBacklightPin,
    hasBusyPin: signals.has("BUSY"),
    // A line that was not recorded reads high, and stands for a light that is on.
    lightsWhenLow: board.lightsWhenLow && hasBacklightPin,
    // The buffer that a spec describes is that of the generated driver's host.
    bus: "maxTransfer" in board.bus ? { ...board.bus, maxTransfer: Infinity } : board.bus,
  };
}

/** Reads the first samples with the power on. Unless VDD was captured, it always is. */
export function trafficOf(
  { samples: all, periodNs }: Pick<Survey, "samples" | "periodNs">,
  wiring: Wiring,
  facts: Facts,
  board: Board,
): Traffic {
  const stream = wired(all, wiring);
  const head: Sample[] = [];
  const isOver = (sample?: Sample): boolean => sample !== undefined && !(sample.levels & LINE.VDD);
  let seesPowerOn = false;
  for (let next; head.length < HEAD && !isOver(head.at(-1)) && !(next = stream.next()).done;) {
    if (next.value.levels & LINE.VDD || head.length > 0) head.push(next.value);
    else seesPowerOn = true;
  }
  if (head.length === 0) {
    throw new CaptureError("VDD is never high", "check the supply, and that channel's probe");
  }
  function* samples(): Generator<Sample> {
    yield* head;
    if (isOver(head.at(-1))) return;
    for (const sample of stream) {
      yield sample;
      if (isOver(sample)) return;
    }
  }
  const scene = { facts, board: capturedBoard(board, wiring), periodNs, head };
  return { scene, samples: samples(), seesPowerOn };
}
