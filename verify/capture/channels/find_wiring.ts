import type { Signal } from "../../../dsl/buses/signals.ts";
import { signalsOf } from "../../waveform/lines.ts";
import type { Channel } from "../files/recording.ts";
import { isInputName, type Names } from "./map_channels.ts";
import { searchOf } from "./search_of.ts";
import type { Evidence, Guess, Wiring } from "./wiring.ts";

/** The wiring of a capture. */
export interface Found {
  wiring: Wiring;
  /** The signals that were told from the waveform. */
  guessed: Signal[];
  doubt?: string;
  /** A wiring that makes far more sense than the one that the names give. */
  better?: Wiring;
}

/** Two edges of a clock may come from pins that are being set up. */
const MOST_STRAY_EDGES = 2;
const MOST_RESET_EDGES = 12;

/** Takes the channels by their names where those suffice, and else by their waveforms. */
export function findWiring(
  evidence: Evidence,
  channels: Channel[],
  names: Names,
): Found | undefined {
  const search = searchOf(evidence.board.bus);
  const { needed, optional } = signalsOf(evidence.board);
  const all: Wiring = new Map([...names.all].map(([signal, at]) => [signal, channels.indexOf(at)]));
  const only = (keeps: (signal: Signal, name: string) => boolean): Wiring =>
    new Map([...all].filter(([signal, bit]) => keeps(signal, channels[bit]!.name)));
  const freeOf = (wiring: Wiring): number[] =>
    [...channels.keys()].filter((bit) => ![...wiring.values()].includes(bit));
  const bestWith = (fixed: Wiring): Guess | undefined =>
    search.best(evidence, fixed, freeOf(fixed));
  const isAside = (signal: Signal): boolean => ![...needed, ...optional].includes(signal);
  const foundFrom = ({ wiring, doubt }: Guess, fixed: Wiring): Found => {
    const reset = wiring.has("RESET") ? undefined : findReset(evidence, wiring, freeOf(wiring));
    if (reset !== undefined) wiring.set("RESET", reset);
    return { wiring, doubt, guessed: [...wiring.keys()].filter((signal) => !fixed.has(signal)) };
  };
  const stated = only((signal) => names.stated.has(signal) || isAside(signal));

  if (needed.every((signal) => all.has(signal))) {
    const other = bestWith(only(isAside));
    const differs = other && needed.some((signal) => other.wiring.get(signal) !== all.get(signal));
    if (!differs || other.score < search.score(evidence, all) + search.margin) {
      return { wiring: all, guessed: [] };
    }
    // D4 to D7 may be inputs of the analyser, with the data lines on D2 to D5.
    const usesInputs = [...other.wiring.values()].some((bit) => {
      return freeOf(all).includes(bit) && isInputName(channels[bit]!.name);
    });
    if (usesInputs && names.stated.size === 0) return foundFrom(other, stated);
    return { wiring: all, guessed: [], better: other.wiring };
  }
  // Where some names say nothing, one such as E or A0 may be a letter or a pin of the host.
  const named = only((signal, name) => stated.has(signal) || !isInputName(name));
  const [trusting, doubting] = [bestWith(named), named.size > stated.size && bestWith(stated)];
  if (doubting && doubting.score >= (trusting?.score ?? -Infinity) + search.margin) {
    return foundFrom(doubting, stated);
  }
  return trusting && foundFrom(trusting, named);
}

/** RESET is low before the traffic begins, and never during any. */
function findReset({ facts, head }: Evidence, wiring: Wiring, free: number[]): number | undefined {
  const strobe = wiring.get("SCL") ?? wiring.get("WR") ?? wiring.get("E")!;
  if (facts.reset === undefined) return undefined;
  const ranks = free.map((bit) => {
    let [strobes, whileLow, edges, rank] = [0, 0, 0, 0];
    for (let at = 1; at < head.length; at++) {
      const { levels } = head[at]!;
      const changed = levels ^ head[at - 1]!.levels;
      if (changed >> strobe & 1) strobes++;
      if (changed >> strobe & 1 && !(levels >> bit & 1)) whileLow++;
      if (!(changed >> bit & 1)) continue;
      edges++;
      // A whole pulse says more than a pin that only goes high.
      if (levels >> bit & 1 && strobes <= MOST_STRAY_EDGES) rank = Math.min(edges, 2);
    }
    return whileLow <= MOST_STRAY_EDGES && edges <= MOST_RESET_EDGES ? rank : 0;
  });
  const top = Math.max(0, ...ranks);
  return top > 0 && ranks.indexOf(top) === ranks.lastIndexOf(top)
    ? free[ranks.indexOf(top)]
    : undefined;
}
