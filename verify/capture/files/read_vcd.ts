import { quote } from "../../../dsl/diagnostics/wording.ts";
import { type Channel, CUT_OFF, DAMAGED, type Recording, type Sample } from "./recording.ts";
import { type Header, readHeader } from "./vcd_header.ts";
import { VcdWords } from "./vcd_words.ts";

/** Reads the header of a Value Change Dump. */
export function readVcd(chunks: Iterable<Uint8Array>): Recording {
  const words = new VcdWords(chunks);
  const header = readHeader(words);
  return {
    ...header,
    samples: (chosen, initial) => readSamples(words, header, chosen, initial),
    notes: () => words.cutShort ? [CUT_OFF] : [],
  };
}

function* readSamples(
  words: VcdWords,
  { tickNs, channels }: Header,
  chosen: Channel[],
  initial: number,
): Generator<Sample> {
  const wires = new Map(channels.map(({ code }) => [code, [] as { line: number; bit: number }[]]));
  chosen.forEach(({ code, bit }, index) => wires.get(code)!.push({ line: 1 << index, bit }));
  let [levels, tick, hasValues] = [initial, 0, false];
  let given: number | undefined;

  /** Returns what is wrong with the change, if anything is. */
  function change(word: string): string | undefined {
    const isScalar = /^[01xz]./i.test(word);
    if (!isScalar && !/^(b[01xz]+|r\S+)$/i.test(word)) return `${quote(word)} is no time or value`;
    const code = isScalar ? word.slice(1) : words.next();
    words.cutShort ||= code === undefined;
    const targets = wires.get(code ?? "");
    if (targets === undefined) return `${quote(word)} is for no channel that the header declares`;
    const digits = isScalar ? word[0]! : word.slice(1);
    for (const { line, bit } of targets) {
      // A floating line is pulled up, and an unknown one stays as it was.
      const digit = digits.at(-1 - bit)?.toLowerCase() ?? "0";
      if (digit !== "x") levels = digit === "0" ? levels & ~line : levels | line;
    }
    hasValues = true;
  }

  for (let word; (word = words.next()) !== undefined;) {
    let fault: string | undefined;
    if (word === "$comment") words.untilEnd();
    else if (/^#\d{1,20}$/.test(word)) {
      const next = Number(word.slice(1));
      if (next < tick) fault = `time goes back from #${tick} to ${word}`;
      else if (next > tick) {
        if (hasValues && levels !== given) yield { timeNs: tick * tickNs, levels: given = levels };
        tick = next;
      }
    } else if (!/^\$(dump(vars|all|on|off)|end)$/.test(word)) fault = change(word);
    if (fault !== undefined && !words.cutShort) throw words.error(fault, DAMAGED);
  }
  if (!hasValues) throw words.error("the file ends before its first sample");
  yield { timeNs: tick * tickNs, levels };
}
