import { quote } from "../../../dsl/diagnostics/wording.ts";
import { type Channel, MOST_CHANNELS } from "./recording.ts";
import type { VcdWords } from "./vcd_words.ts";

/** What a VCD file declares. */
export interface Header {
  tickNs: number;
  /** From the comment in which sigrok, or `trace`, states the rate. */
  periodNs?: number;
  channels: Channel[];
}

const UNITS_NS: Record<string, number> = { s: 1e9, ms: 1e6, us: 1e3, ns: 1, ps: 1e-3, fs: 1e-6 };
const PREFIXES: Record<string, number> = { "": 1, k: 1e3, M: 1e6, G: 1e9 };
const RATE = /(?:channels|Sampled) at ([1-9][\d.]*) ([kMG]?)Hz/;

/** Reads up to the end of the definitions. */
export function readHeader(words: VcdWords): Header {
  const channels: Channel[] = [];
  let tickNs: number | undefined;
  let periodNs: number | undefined;
  while (true) {
    const keyword = words.next();
    // sigrok-cli may print "META samplerate: 1000000" before the file.
    if (keyword === "META" && words.next() && words.next()) continue;
    if (keyword !== undefined && !keyword.startsWith("$")) {
      throw words.error(`expected a VCD keyword such as \`$var\`, found ${quote(keyword)}`);
    }
    const body = words.untilEnd();
    if (body === undefined) throw words.error("the file ends before its first sample");
    if (keyword === "$enddefinitions") break;
    if (keyword === "$timescale") tickNs = tickOf(body.join(""), words);
    else if (keyword === "$var") channels.push(...channelsOf(body, words));
    else if (keyword === "$comment") {
      const [, rate, prefix = ""] = RATE.exec(body.join(" ")) ?? [];
      if (rate !== undefined) periodNs = 1e9 / (parseFloat(rate) * PREFIXES[prefix]!) || undefined;
    }
    if (channels.length > MOST_CHANNELS) throw words.error(`over ${MOST_CHANNELS} channels`);
  }
  if (tickNs === undefined) throw words.error("the file has no `$timescale`");
  return { tickNs, periodNs, channels };
}

function tickOf(text: string, words: VcdWords): number {
  const [, count, unit = ""] = /^([1-9]\d{0,8})([munpf]?s)$/.exec(text) ?? [];
  if (count === undefined) throw words.error(`${quote(text)} is no timescale, such as \`10 ns\``);
  return Number(count) * UNITS_NS[unit]!;
}

function channelsOf([, size = "", code = "", ...rest]: string[], words: VcdWords): Channel[] {
  if (!/^[1-9]\d{0,3}$/.test(size) || rest.length === 0) {
    throw words.error("expected `$var TYPE WIDTH CODE NAME $end`");
  }
  const [, name = "", left, right = left] = /^(.*?) ?(?:\[(\d+)(?::(\d+))?\])?$/s.exec(
    rest.join(" "),
  )!;
  if (size === "1") return [{ name: name + (left ?? ""), code, bit: 0 }];
  const step = Number(left) < Number(right) ? -1 : 1;
  return Array.from({ length: Number(size) }, (_, bit) => {
    return { name: `${name}${Number(right ?? 0) + step * bit}`, code, bit };
  });
}
