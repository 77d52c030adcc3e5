/** A capture as plain data, to be changed as a test likes, and written as an analyser writes it. */
import { strToU8, zipSync } from "fflate";
import { openRecording } from "../../verify/capture/files/open_recording.ts";
import { fileOf, type Sample } from "../../verify/capture/files/recording.ts";

/** Bit n of a sample is the channel with the nth name. */
export interface Waves {
  names: string[];
  samples: Sample[];
}

/** All that a file of any format holds. */
export function wavesOf(content: string | Uint8Array): Waves {
  const recording = openRecording(fileOf(typeof content === "string" ? strToU8(content) : content));
  const channels = recording.channels.slice(0, 30);
  return { names: channels.map(({ name }) => name), samples: [...recording.samples(channels, 0)] };
}

/** The channels in another order, under names that say nothing. A number is a level that stays. */
export function nameless(
  { names, samples }: Waves,
  order: (string | 0 | 1)[],
  prefix = "D",
): Waves {
  const levelOf = (levels: number, from: string | number): number =>
    typeof from === "number" ? from : levels >> names.indexOf(from) & 1;
  return {
    names: order.map((_, at) => prefix + at),
    samples: samples.map(({ timeNs, levels }) => {
      return {
        timeNs,
        levels: order.reduce<number>((sum, from, at) => sum | levelOf(levels, from) << at, 0),
      };
    }),
  };
}

/** One channel at a level that follows from its own. */
export function altered(waves: Waves, name: string, level: (own: number) => number): Waves {
  const bit = waves.names.indexOf(name);
  const samples = waves.samples.map(({ timeNs, levels }) => {
    return { timeNs, levels: levels & ~(1 << bit) | level(levels >> bit & 1) << bit };
  });
  return { ...waves, samples };
}

/** What an analyser with this sample period sees. */
export function sampled({ names, samples }: Waves, periodNs: number): Waves {
  const seen = new Map(samples.map(({ timeNs, levels }) => [Math.ceil(timeNs / periodNs), levels]));
  return { names, samples: [...seen].map(([at, levels]) => ({ timeNs: at * periodNs, levels })) };
}

/** The CSV of Saleae Logic 2, or that of Logic 1, which has no row for the end. */
export function csvOf({ names, samples }: Waves, version: 1 | 2 = 2): string {
  const rows = samples.filter(({ levels }, at) =>
    levels !== samples[at - 1]?.levels || (version === 2 && at === samples.length - 1)
  ).map(({ timeNs, levels }) => {
    return [
      (timeNs / 1e9).toFixed(version === 1 ? 15 : 9),
      ...names.map((_, at) => levels >> at & 1),
    ];
  });
  const [heading, comma, end] = version === 1 ? ["Time[s]", ", ", "\r\n"] : ["Time [s]", ",", "\n"];
  return [[heading, ...names], ...rows].map((row) => row.join(comma) + end).join("");
}

/** The files of a sigrok session at 1 MHz, with samples of `width` bytes in parts of `partBytes`. */
export function sessionFiles(
  { names, samples }: Waves,
  width = 1,
  partBytes = 4096,
): Record<string, Uint8Array> {
  const bytes = new Uint8Array(Math.ceil(samples.at(-1)!.timeNs / 1000) * width);
  samples.forEach(({ timeNs, levels }, at) => {
    const [first, end] = [timeNs, samples[at + 1]?.timeNs ?? 0].map((ns) => Math.ceil(ns / 1000));
    for (let byte = first! * width; byte < end! * width; byte++) {
      bytes[byte] = levels >> 8 * (byte % width);
    }
  });
  const probes = names.map((name, at) => `probe${at + 1}=${name}\n`).join("");
  const metadata =
    `[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\n${probes}unitsize=${width}\n`;
  const files: Record<string, Uint8Array> = { version: strToU8("2"), metadata: strToU8(metadata) };
  for (let at = 0; at < bytes.length; at += partBytes) {
    files[`logic-1-${at / partBytes + 1}`] = bytes.subarray(at, at + partBytes);
  }
  return files;
}

/** Such files as an archive. */
export function sessionOf(files: Record<string, Uint8Array>): Uint8Array {
  return zipSync(files, { mtime: "2020-01-01" });
}
