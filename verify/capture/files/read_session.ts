/** sigrok's `.sr`: a zip archive of `metadata`, and of files that hold every sample. */
import { quote } from "../../../dsl/diagnostics/wording.ts";
import type { CaptureError } from "../capture_error.ts";
import {
  type CaptureFile,
  type Channel,
  errorAtByte,
  FORMATS,
  type Recording,
  type Sample,
} from "./recording.ts";
import { unzipEntry, zipEntries, type ZipEntry } from "./zip_archive.ts";

/** The most that the samples of a session may expand to. */
export const LARGEST_SESSION_BYTES = 2 ** 30;

const LARGEST_METADATA = 1 << 16;
const WIDEST_SAMPLE = 64;
const PREFIXES: Record<string, number> = { "": 1, k: 1e3, m: 1e6, g: 1e9 };
const SAVE_AGAIN = "save the session again with PulseView or sigrok-cli";

/** Reads a session's metadata. Analog channels are left out. */
export function readSession(file: CaptureFile): Recording {
  if (file.size === undefined) {
    throw errorAtByte(0, "an archive cannot be read from a pipe", "name the file itself");
  }
  const entries = zipEntries(file, file.size);
  const metadata = entries.get("metadata");
  if (metadata === undefined || metadata.size > LARGEST_METADATA) {
    const kind = entries.has("meta.json") ? "a .sal file of Saleae Logic" : "no sigrok session";
    throw errorAtByte(0, `this archive is ${kind}`, FORMATS);
  }
  const fault = (what: string): CaptureError =>
    errorAtByte(metadata.offset, `the session's metadata ${what}`, SAVE_AGAIN);
  const keys = keysOf(unzipEntry(file, metadata));
  const base = keys.get("capturefile");
  if (base === undefined) throw fault("names no digital channels");
  const [, rate, prefix = ""] = /^([\d.]+) *([kmg]?)(?:hz)?$/i.exec(keys.get("samplerate") ?? "") ??
    [];
  const periodNs = 1e9 / (Number(rate) * PREFIXES[prefix.toLowerCase()]!);
  if (!(periodNs >= 1e-3 && periodNs <= 1e9)) throw fault("has no valid `samplerate`");
  const width = Number(keys.get("unitsize"));
  if (!Number.isInteger(width) || width < 1 || width > WIDEST_SAMPLE) {
    throw fault("has no valid `unitsize`");
  }
  const channels = Array.from({ length: width * 8 }, (_, bit): Channel[] => {
    const name = keys.get(`probe${bit + 1}`);
    return name === undefined ? [] : [{ name, code: "", bit }];
  }).flat();
  const parts = partsOf(entries, base);
  if (parts.reduce((sum, { size }) => sum + size, 0) < width) throw fault("leads to no samples");
  function* pieces(): Generator<Uint8Array> {
    for (const part of parts) yield* unzipEntry(file, part);
  }
  return {
    channels,
    tickNs: periodNs,
    periodNs,
    samples: (chosen) => changesOf(pieces(), width, periodNs, chosen),
    notes: () => [],
  };
}

/** The keys of the first device. */
function keysOf(pieces: Iterable<Uint8Array>): Map<string, string> {
  const decoder = new TextDecoder();
  const text = [...pieces].map((piece) => decoder.decode(piece, { stream: true })).join("");
  const keys = new Map<string, string>();
  for (const line of text.split("\n").reverse()) {
    const [key = "", ...rest] = line.split("=");
    keys.set(key.trim(), rest.join("=").trim().replaceAll("\\s", " ").replaceAll("\\\\", "\\"));
  }
  return keys;
}

/** The files of samples: one with the bare name, or several that are numbered from 1. */
function partsOf(entries: Map<string, ZipEntry>, base: string): ZipEntry[] {
  const whole = entries.get(base);
  const numbered = [...entries.values()].filter(({ name }) => name.startsWith(`${base}-`));
  let total = 0;
  return (whole ? [whole] : numbered).map(({ offset }, index) => {
    const name = `${base}-${index + 1}`;
    const part = whole ?? entries.get(name);
    if (part === undefined) throw errorAtByte(offset, `${quote(name)} is missing`, SAVE_AGAIN);
    if ((total += part.size) <= LARGEST_SESSION_BYTES) return part;
    throw errorAtByte(
      part.offset,
      `the session expands to more than the limit of ${LARGEST_SESSION_BYTES / 2 ** 30} GiB`,
      "export it with `sigrok-cli -i board.sr -O vcd -o board.vcd`, as a VCD file has no limit",
    );
  });
}

function* changesOf(
  pieces: Iterable<Uint8Array>,
  width: number,
  periodNs: number,
  chosen: Channel[],
): Generator<Sample> {
  let bytes = new Uint8Array(0);
  /** The bytes at the start of `bytes` that the last piece left: a sample, and any part of one. */
  let kept = 0;
  /** The number of the sample that `bytes` starts with. */
  let first = 0;
  let given: number | undefined;
  for (const piece of pieces) {
    const length = kept + piece.length;
    if (bytes.length < length) {
      const start = bytes.subarray(0, kept);
      (bytes = new Uint8Array(length)).set(start);
    }
    bytes.set(piece, kept);
    const end = length - length % width;
    for (let at = 0; at < end; at = nextChange(bytes, at + width, end, width)) {
      let levels = 0;
      for (let index = 0; index < chosen.length; index++) {
        const { bit } = chosen[index]!;
        levels |= (bytes[at + (bit >> 3)]! >> (bit & 7) & 1) << index;
      }
      if (levels !== given) {
        yield { timeNs: (first + at / width) * periodNs, levels: given = levels };
      }
    }
    const last = Math.max(0, end - width);
    bytes.copyWithin(0, last, length);
    kept = length - last;
    first += last / width;
  }
  yield { timeNs: (first + 1) * periodNs, levels: given! };
}

/** The start of the first sample from `at` on that differs from the one before, or else `end`. */
function nextChange(bytes: Uint8Array, at: number, end: number, width: number): number {
  while (at < end && bytes[at] === bytes[at - width]) at++;
  return at - at % width;
}
