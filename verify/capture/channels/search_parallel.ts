import { dataLines, type Signal } from "../../../dsl/buses/signals.ts";
import { chipWidth } from "../../../simulator/setup.ts";
import { type Latches, latchesOf, oddsOf } from "./latches.ts";
import {
  bestOf,
  busiest,
  choices,
  edgeCounts,
  type Evidence,
  type Guess,
  type Search,
  type Wiring,
} from "./wiring.ts";

/** Below these odds, the traffic is no more like a display's than noise is. */
const LEAST_ODDS = 4;
/** Two orders that are this close cannot be told apart. */
const CLOSE = 2;
const ODDS_OF_A_POLL = 4;
const MOST_CHANNELS = 12;
/** These odds take a whole init, and end the search for the strobe. */
const SURE_ODDS = 50;

/** RS, and the data lines from the lowest. */
function slotsOf({ board }: Evidence): Signal[] {
  const width = chipWidth(board.bus);
  return ["RS", ...dataLines(8 - width, width)];
}

/** The channels that might be R/W: they are high for whole bytes, between writes. */
function readLines({ levels }: Latches, candidates: number[], hasNibbles: boolean): number[] {
  return candidates.filter((bit) => {
    const runs = levels.map((each) => each >> bit & 1).join("").split("0").slice(1, -1)
      .filter((run) => run !== "");
    return runs.length > 0 && !(hasNibbles && runs.some(({ length }) => length % 2 === 1));
  });
}

/** Exchanges two places of `order` while that raises its odds. Its first places are the slots. */
function climb(order: number[], slots: number, odds: (order: number[]) => number): Climb {
  let score = odds(order);
  let rival: Climb["rival"];
  for (let hasRisen = true; hasRisen;) {
    [hasRisen, rival] = [false, undefined];
    for (let a = 0; a < slots; a++) {
      for (let b = a + 1; b < order.length; b++) {
        const other = order.with(a, order[b]!).with(b, order[a]!);
        const otherScore = odds(other);
        if (otherScore > score) [order, score, hasRisen] = [other, otherScore, true];
        else if (otherScore > score - CLOSE && b < slots) rival = [a, b];
      }
    }
  }
  return { order, score, rival };
}

interface Climb {
  order: number[];
  score: number;
  /** Two slots that fit almost as well the other way round. */
  rival?: [number, number];
}

/** The channels in order, in reverse, and in `count` shuffles that are the same on every run. */
function startsOf(channels: number[], count: number): number[][] {
  let seed = 1;
  const random = (): number => seed = seed * 16807 % 0x7FFFFFFF;
  const shuffled = (): number[] =>
    channels.map((bit) => [random(), bit] as const).sort(([a], [b]) => a - b).map(([, bit]) => bit);
  return [channels, channels.toReversed(), ...Array.from({ length: count }, shuffled)];
}

/** The best order of RS and the data lines, where E and R/W are as in `known`. */
function arrange(evidence: Evidence, known: Wiring, latches: Latches, pool: number[]): Guess[] {
  const slots = slotsOf(evidence);
  const open = slots.filter((signal) => !known.has(signal));
  if (pool.length < open.length) return [];
  const places = slots.map((signal) => open.indexOf(signal));
  const odds = (order: number[]): number => {
    const bits = places.map((place, at) => order[place] ?? known.get(slots[at]!)!);
    return oddsOf(latches, bits, known.get("RW"));
  };
  const { order, score, rival } = startsOf(
    pool,
    known.has("RW") ? 2 * open.length : open.length ** 2,
  ).map((start) => climb(start, open.length, odds))
    .reduce((best, each) => each.score > best.score ? each : best);
  const wiring = new Map([...known, ...open.map((signal, at) => [signal, order[at]!] as const)]);
  const doubt = rival && `${open[rival[0]]} and ${open[rival[1]]} may be the other way round`;
  return [{ wiring, score, doubt }];
}

function guessesWith(evidence: Evidence, fixed: Wiring, free: number[], strobe: number): Guess[] {
  const { head, board } = evidence;
  const [second] = board.chips === 1
    ? []
    : choices(fixed, "E2", busiest(head, free.filter((bit) => bit !== strobe)).slice(0, 1));
  if (board.chips === 2 && second === undefined) return [];
  const known: Wiring = new Map([...fixed, ["E", strobe]]);
  if (second !== undefined) known.set("E2", second);
  const latches = latchesOf(head, strobe);
  const rest = free.filter((bit) => bit !== strobe && bit !== second);
  const moving = rest.filter((bit) => latches.moving >> bit & 1).slice(0, MOST_CHANNELS);
  // A line may be stuck, or never needed by this traffic.
  const stuck = [0, 0, 1].reduce((found: number[], level) => {
    const fits = (bit: number): boolean =>
      !(latches.moving >> bit & 1) && (latches.levels[0]! >> bit & 1) === level;
    return [...found, ...rest.filter((bit) => fits(bit) && !found.includes(bit)).slice(0, 1)];
  }, []);
  const needed = slotsOf(evidence).filter((signal) => !known.has(signal)).length;
  const reads = fixed.has("RW") ? [] : readLines(latches, moving, chipWidth(board.bus) === 4);
  const [plain] = arrange(
    evidence,
    known,
    latches,
    moving.length < needed ? [...moving, ...stuck] : moving,
  );
  if (plain === undefined) return [];
  const order = slotsOf(evidence).map((signal) => plain.wiring.get(signal)!)
    .filter((bit) => moving.includes(bit));
  const readings = reads.flatMap((rw) => {
    // The order that fits without R/W is a good start, with a spare line in the place of R/W.
    const spare = moving.filter((bit) => bit !== rw && !order.includes(bit));
    const pool = [...order.flatMap((bit) => bit === rw ? spare.splice(0, 1) : bit), ...spare];
    return arrange(evidence, new Map([...known, ["RW", rw]]), latches, pool);
  }).map((reading) => {
    // Taken for a write, a poll looks much like an address, so polls need odds of their own.
    const { polls, writes } = countPolls(latches, reading.wiring);
    const isHabit = polls >= 0.4 * writes && plain.wiring.get("RS") === reading.wiring.get("RS");
    const isSpare = !order.includes(reading.wiring.get("RW")!);
    return { ...reading, score: reading.score + (isHabit || isSpare ? ODDS_OF_A_POLL * polls : 0) };
  });
  const best = bestOf(readings, plain.score);
  return [
    best
      ? { ...best, score: Math.max(plain.score, parallelSearch.score(evidence, best.wiring)) }
      : plain,
  ];
}

/** How often R/W goes high for a read of the status, and how many strobes write. */
function countPolls({ levels }: Latches, wiring: Wiring): { polls: number; writes: number } {
  const [rs, rw] = [1 << wiring.get("RS")!, 1 << wiring.get("RW")!];
  const polls = levels.filter((each, at) => each & ~(levels[at - 1] ?? 0) & rw && !(each & rs));
  return { polls: polls.length, writes: levels.filter((each) => !(each & rw)).length };
}

/** Most drivers change a line once for a pulse, so a strobe has twice the edges of any other. */
function weighed(guess: Guess, edges: number[]): Guess {
  const counts = { strobes: 0, most: 0 };
  for (const [signal, bit] of guess.wiring) {
    if (signal === "E" || signal === "E2") counts.strobes += edges[bit]!;
    else if (signal === "RS" || signal.startsWith("DB")) {
      counts.most = Math.max(counts.most, edges[bit]!);
    }
  }
  const excess = Math.max(1, counts.most / (0.6 * counts.strobes));
  return { ...guess, score: guess.score / excess ** 2 };
}

/** Of two controllers, the one that is sent text first is taken for the upper. */
function upperFirst({ head }: Evidence, guess: Guess): Guess {
  const [e, e2, rs] = (["E", "E2", "RS"] as const).map((signal) => guess.wiring.get(signal)!);
  const first = head.find(({ levels }) => levels >> rs! & (levels >> e! ^ levels >> e2!) & 1);
  const doubt = [guess.doubt, "E and E2 may be the other way round"].filter(Boolean).join(", and ");
  if (first === undefined || first.levels >> e! & 1) return { ...guess, doubt };
  return { ...guess, doubt, wiring: new Map([...guess.wiring, ["E", e2!], ["E2", e!]]) };
}

/** The parallel bus is wired in the order in which its bytes look most like init and text. */
export const parallelSearch: Search = {
  margin: 10,
  score(evidence, wiring): number {
    const bits = slotsOf(evidence).map((signal) => wiring.get(signal)!);
    const strobes = [wiring.get("E")!, wiring.get("E2") ?? []].flat();
    return Math.max(
      ...strobes.map((strobe) => oddsOf(latchesOf(evidence.head, strobe), bits, wiring.get("RW"))),
    );
  },
  best(evidence, fixed, free) {
    const strobes = choices(fixed, "E", busiest(evidence.head, free).slice(0, 3));
    const edges = edgeCounts(evidence.head);
    const guesses: Guess[] = [];
    for (const strobe of strobes) {
      if (guesses.some(({ score }) => score >= SURE_ODDS)) break;
      guesses.push(
        ...guessesWith(evidence, fixed, free, strobe).map((guess) => weighed(guess, edges)),
      );
    }
    const best = bestOf(guesses, LEAST_ODDS);
    const isOpen = evidence.board.chips === 2 && !fixed.has("E") && !fixed.has("E2");
    return best && isOpen ? upperFirst(evidence, best) : best;
  },
};
