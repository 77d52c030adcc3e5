import type { Signal } from "../../../dsl/buses/signals.ts";
import { lineOf } from "../../waveform/lines.ts";
import { inferPeriodNs } from "../files/infer_period.ts";
import type { Channel, Recording, Sample } from "../files/recording.ts";
import { edgeCounts, TIED_HIGH } from "./wiring.ts";

/** The start of a capture, on all its channels. Bit n of a sample is the nth of `channels`. */
export interface Survey {
  channels: Channel[];
  periodNs: number;
  head: Sample[];
  /** The head, and then the rest of the file. It can be run once. */
  samples: Iterable<Sample>;
}

/** The bits of a number that stays a small integer. */
const MOST_CHANNELS = 30;
const HEAD = 50_000;
const ENOUGH_FOR_A_GRID = 5000;

/** Reads the head of a recording. The `named` channels are among those that it follows. */
export function surveyOf(recording: Recording, named: Map<Signal, Channel>): Survey {
  const wanted = [...named.values()];
  const wires = new Map([...recording.channels, ...wanted].map((channel) => {
    return [`${channel.code} ${channel.bit}`, channel];
  }));
  const followed = new Set([...new Set([...wanted, ...wires.values()])].slice(0, MOST_CHANNELS));
  const channels = recording.channels.filter((channel) => followed.has(channel));
  const maskOf = (some: Channel[]): number =>
    some.reduce((mask, channel) => mask | 1 << channels.indexOf(channel), 0);
  const high = [...named].filter(([signal]) => lineOf(signal) & TIED_HIGH).map(([, at]) => at);
  const stream = recording.samples(channels, maskOf(high));
  let head: Sample[] = [];
  let [muted, periodNs] = [0, recording.periodNs];
  const period = (): number =>
    periodNs ??= inferPeriodNs(head.slice(0, ENOUGH_FOR_A_GRID), recording.tickNs);
  let last: Sample | undefined;
  for (let next; head.length < HEAD && !(next = stream.next()).done;) {
    last = { timeNs: next.value.timeNs, levels: next.value.levels & ~muted };
    if (last.levels !== head.at(-1)?.levels) head.push(last);
    // A PWM or an oscillator on another channel would crowd the traffic out.
    const flood = head.length === HEAD ? floodOf(head) & ~maskOf(wanted) : 0;
    if (flood === 0) continue;
    period();
    muted |= flood;
    head = head.map(({ timeNs, levels }) => ({ timeNs, levels: levels & ~muted }))
      .filter(({ levels }, at, all) => levels !== all[at - 1]?.levels);
  }
  if (last!.timeNs > head.at(-1)!.timeNs) head.push(last!);
  function* samples(): Generator<Sample> {
    yield* head;
    yield* stream;
  }
  return { channels, periodNs: period(), head, samples: samples() };
}

/** The channel, as a mask, that makes nearly all changes and never pauses. */
function floodOf(head: Sample[]): number {
  const bit = edgeCounts(head).findIndex((count) => count > 0.8 * head.length);
  if (bit < 0) return 0;
  const rises = head.filter(({ levels }, at) =>
    (levels & ~(head[at - 1] ?? head[0]!).levels) >> bit & 1
  );
  const gaps = rises.slice(1).map(({ timeNs }, at) => timeNs - rises[at]!.timeNs);
  const mean = (rises.at(-1)!.timeNs - rises[0]!.timeNs) / gaps.length;
  return gaps.every((gap) => gap < 2 * mean) ? 1 << bit : 0;
}
