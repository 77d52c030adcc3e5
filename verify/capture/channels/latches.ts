/** What a strobe latches, and how much that looks like the traffic of a character display. */
import type { Sample } from "../files/recording.ts";
import { BYTE_ODDS } from "./usual_bytes.ts";

/** The levels of all channels at the first falling edges of one. */
export interface Latches {
  levels: number[];
  /** The channels that differ among them, but for the first, which pins being set up may make. */
  moving: number;
  /** What came before counts less, so that one text in a loop does not outweigh init. */
  weights: number[];
}

const BUSY_FLAG = 0x80;
const MOST_LATCHES = 300;
/** In the terms of `BYTE_ODDS`. */
const ODDS = { lone: -5, loneOfInit: 1, init: 25, step: 8, whileBusy: -6 };
/** The nibbles with which init selects 4 bits: the lone 3 and 2, and the start of function set. */
const INIT_NIBBLES = 0x3322;
/** Instructions that nearly every init has. They say more than any amount of text. */
const STEPS = [0x01, 0x06, 0x0C, 0x28, 0x38];

/** What the channel `strobe` latches as it falls. */
export function latchesOf(head: Sample[], strobe: number): Latches {
  const levels: number[] = [];
  for (let at = 1; at < head.length && levels.length < MOST_LATCHES; at++) {
    const before = head[at - 1]!.levels;
    if (!((before & ~head[at]!.levels) >> strobe & 1)) continue;
    levels.push(before);
    // Polls of the busy flag would crowd the rest out. They go in pairs, to keep the nibble phase.
    const latest = levels.slice(-8);
    if (latest.length === 8 && latest.every((each, at) => each === latest[at % 2])) {
      levels.length -= 2;
    }
  }
  const seen = new Map<string, number>();
  const weights = levels.map((each, at) => {
    const pair = `${each} ${levels[at + 1]}`;
    seen.set(pair, (seen.get(pair) ?? 0) + 1);
    return 1 / seen.get(pair)! ** 2;
  });
  const moving = levels.slice(1).reduce((sum, each) => sum | each ^ levels[1]!, 0);
  return { levels, moving, weights };
}

/** The odds of the latches, where `bits` has the channel of RS, and those of the data lines. Reads say nothing. */
export function oddsOf({ levels, weights }: Latches, bits: number[], rw?: number): number {
  const [rs, width] = [bits[0]!, bits.length - 1];
  const reads = rw === undefined ? 0 : 1 << rw;
  // The odds of the best reading up to this latch, and up to the one before.
  let [best, earlier, peak] = [0, 0, 0];
  let [lastValue, lastKind, recent] = [0, -1, 0];
  let [hasInit, steps] = [false, 0];
  for (let at = 0; at < levels.length; at++) {
    const raw = levels[at]!;
    const isData = raw >> rs & 1;
    const kind = raw & reads ? -1 : isData;
    let value = 0;
    for (let line = 0; line < width; line++) value |= (raw >> bits[line + 1]! & 1) << line;
    let next: number;
    if (kind < 0) next = best;
    else if (width === 8) {
      next = best + weights[at]! * BYTE_ODDS[isData]![value]!;
      if (at > 0 && lastKind < 0 && lastValue & BUSY_FLAG) next += ODDS.whileBusy;
      hasInit ||= at < 4 && !isData && (value === 0x30 || value === 0x38);
    } else {
      const isOfInit = !isData && (value === 3 || value === 2);
      next = best + (isOfInit ? weights[at]! * ODDS.loneOfInit : ODDS.lone);
      if (kind === lastKind) {
        const byte = BYTE_ODDS[isData]![lastValue << 4 | value]!;
        next = Math.max(next, earlier + weights[at - 1]! * byte);
      }
      recent = isData ? 0 : (recent << 4 | value) & 0xFFFF;
      hasInit ||= recent === INIT_NIBBLES;
    }
    const step = hasInit && kind === 0 ? STEPS.indexOf(width === 8 ? value : recent & 0xFF) : -1;
    if (step >= 0) steps |= 1 << step;
    earlier = best;
    best = next;
    peak = Math.max(peak, best);
    lastValue = value;
    lastKind = kind;
  }
  const stepCount = STEPS.filter((_, step) => steps >> step & 1).length;
  // A good start counts though odd bytes follow, as in a table of the whole font.
  return 0.75 * peak + 0.25 * best + (hasInit ? ODDS.init + stepCount * ODDS.step : 0);
}
