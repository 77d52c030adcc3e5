import type { Sample } from "../files/recording.ts";
import { senseOf } from "./sense_of.ts";
import {
  bestOf,
  busiest,
  choices,
  type Evidence,
  extended,
  type Search,
  type Wiring,
} from "./wiring.ts";

const MOST_CHOICES = 3;

/** How a channel moves against a clock. */
interface Motion {
  bit: number;
  edges: number;
  /** Its pulses with clocks in them: those of whole bytes, and the others. */
  whole: number;
  partial: number;
  /** The clocks while it is low, and while it is high. */
  clocks: [number, number];
}

function motionOf(head: Sample[], clock: number, bit: number): Motion {
  const motion: Motion = { bit, edges: 0, whole: 0, partial: 0, clocks: [0, 0] };
  let [before, clocks] = [head[0]!.levels, 0];
  for (const { levels } of head) {
    if ((levels ^ before) >> bit & 1) {
      if (motion.edges++ > 0 && clocks > 1) motion[clocks % 8 === 0 ? "whole" : "partial"]++;
      else if (clocks === 1) motion.partial++;
      clocks = 0;
    }
    if ((levels & ~before) >> clock & 1) {
      clocks++;
      motion.clocks[levels >> bit & 1]!++;
    }
    before = levels;
  }
  return motion;
}

/** CS and RS change between bytes. Pins that are being set up may change once anywhere. */
function marksBytes({ edges, whole, partial }: Motion): boolean {
  return edges > 0 && (partial <= 1 || partial <= whole / 2);
}

function hasBothLevels({ clocks }: Motion): boolean {
  return Math.min(...clocks) >= 8;
}

function maySelect(motion: Motion): boolean {
  return motion.edges > 0 && motion.clocks[0] >= 8 && (motion.edges > 2 || !hasBothLevels(motion));
}

function wiringsOf({ head }: Evidence, fixed: Wiring, free: number[], clock: number): Wiring[] {
  const motions = free.filter((bit) => bit !== clock).map((bit) => motionOf(head, clock, bit));
  const some = (wanted: Motion[]): number[] => wanted.slice(0, MOST_CHOICES).map(({ bit }) => bit);
  const markers = motions.filter(marksBytes).sort((a, b) => b.whole - a.whole);
  const data = motions.filter(({ whole, partial }) => whole + partial > 0)
    .sort((a, b) => b.partial - a.partial);
  // A line that is low for every clock is CS, even where pulses are missing.
  const gates = motions.filter(({ edges, clocks: [low, high] }) => edges > 4 && high <= low / 50);
  const selects = some(gates.length > 0 ? gates : markers.filter(maySelect));
  let registers = some(markers.filter(hasBothLevels));
  if (registers.length === 0) {
    // Either RS is stuck, or pulses are missing. The replay tells which.
    const still = [0, 1].flatMap((level) => {
      return motions.find(({ edges, clocks }) => edges === 0 && clocks[level]! > 0) ?? [];
    });
    registers = some(motions.filter(hasBothLevels).sort((a, b) => a.edges - b.edges));
    if (selects.length > 0 || registers.length < 2) registers.push(...some([...gates, ...still]));
  }
  return choices(fixed, "SDA", some(data)).flatMap((sda) =>
    choices(fixed, "RS", registers).flatMap((rs) =>
      choices(fixed, "CS", gates.length > 0 ? selects : [...selects, undefined]).flatMap((cs) => {
        return extended(fixed, [["SCL", clock], ["SDA", sda], ["RS", rs], ["CS", cs]]) ?? [];
      })
    )
  );
}

/** SPI has a busy clock, two lines that change between its bytes, and data that makes sense. */
export const spiSearch: Search = {
  margin: 4,
  score(evidence, wiring): number {
    const [rs, cs] = (["RS", "CS"] as const).map((signal) => {
      const bit = wiring.get(signal);
      return bit === undefined ? undefined : motionOf(evidence.head, wiring.get("SCL")!, bit);
    });
    const isRegister = marksBytes(rs!) && hasBothLevels(rs!);
    return senseOf(evidence, wiring) + (isRegister ? 10 : 0) + (cs && marksBytes(cs) ? 3 : 0);
  },
  best(evidence, fixed, free) {
    const clocks = choices(fixed, "SCL", busiest(evidence.head, free).slice(0, MOST_CHOICES));
    const wirings = clocks.flatMap((clock) => wiringsOf(evidence, fixed, free, clock));
    return bestOf(wirings.map((wiring) => ({ wiring, score: this.score(evidence, wiring) })), 0);
  },
};
