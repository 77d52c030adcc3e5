/** Which channel carries which signal, and what the searches for that have in common. */
import type { Signal } from "../../../dsl/buses/signals.ts";
import type { Facts } from "../../../dsl/datasheet/facts.ts";
import type { Board } from "../../../simulator/setup.ts";
import { LINE, lineOf } from "../../waveform/lines.ts";
import type { Sample } from "../files/recording.ts";

/** For each signal, its channel's bit in the samples of a survey. */
export type Wiring = Map<Signal, number>;

/** What a search looks at. The bits of `head` are channels. */
export interface Evidence {
  facts: Facts;
  board: Board;
  periodNs: number;
  head: Sample[];
}

/** A wiring, and how much sense the traffic makes with it. */
export interface Guess {
  wiring: Wiring;
  score: number;
  /** What the waveform leaves open. */
  doubt?: string;
}

/** Tells the channels of one kind of bus from their waveforms. */
export interface Search {
  /** The best wiring that keeps `fixed` and takes the rest from `free`, if any makes sense. */
  best(evidence: Evidence, fixed: Wiring, free: number[]): Guess | undefined;
  score(evidence: Evidence, wiring: Wiring): number;
  /** A score must be this much higher to cast doubt on names. */
  margin: number;
}

/** Lines that were not captured are taken to be high if they are among these, and else low. */
export const TIED_HIGH = LINE.RESET | LINE.VDD | LINE.BACKLIGHT;

/** Turns samples of channels into samples of lines: the first, each change, and the last. */
export function* wired(samples: Iterable<Sample>, wiring: Wiring): Generator<Sample> {
  const [bits, lines] = [[...wiring.values()], [...wiring.keys()].map(lineOf)];
  const tied = lines.reduce((rest, line) => rest & ~line, TIED_HIGH);
  let given: number | undefined;
  let endNs: number | undefined;
  for (const { timeNs, levels: raw } of samples) {
    let levels = tied;
    for (let at = 0; at < bits.length; at++) if (raw >> bits[at]! & 1) levels |= lines[at]!;
    endNs = levels === given ? timeNs : undefined;
    if (levels !== given) yield { timeNs, levels: given = levels };
  }
  if (endNs !== undefined) yield { timeNs: endNs, levels: given! };
}

/** How often each channel changes. */
export function edgeCounts(head: Sample[]): number[] {
  const counts = Array.from({ length: 32 }, () => 0);
  for (let at = 1; at < head.length; at++) {
    for (let rest = head[at]!.levels ^ head[at - 1]!.levels; rest !== 0; rest &= rest - 1) {
      counts[31 - Math.clz32(rest & -rest)]!++;
    }
  }
  return counts;
}

/** Those of some channels that change, the busiest first. */
export function busiest(head: Sample[], channels: number[]): number[] {
  const counts = edgeCounts(head);
  return channels.filter((bit) => counts[bit]! > 0).sort((a, b) => counts[b]! - counts[a]!);
}

/** The channel of a signal if that is fixed, and else the candidates. */
export function choices<T>(fixed: Wiring, signal: Signal, candidates: T[]): (number | T)[] {
  return fixed.has(signal) ? [fixed.get(signal)!] : candidates;
}

/** `fixed` with more signals, unless one channel would carry two. */
export function extended(
  fixed: Wiring,
  more: [Signal, number | undefined][],
): Wiring | undefined {
  const wiring = new Map(fixed);
  for (const [signal, bit] of more) if (bit !== undefined) wiring.set(signal, bit);
  return new Set(wiring.values()).size === wiring.size ? wiring : undefined;
}

/** The first of the guesses with the highest score, if that is above `least`. */
export function bestOf(guesses: Guess[], least: number): Guess | undefined {
  return guesses.reduce<Guess | undefined>(
    (best, guess) => guess.score > (best?.score ?? least) ? guess : best,
    undefined,
  );
}
