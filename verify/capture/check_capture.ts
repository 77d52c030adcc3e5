import { type Facts, oscillatorRange } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import { boardOf } from "../../simulator/board_of.ts";
import type { Register } from "../../simulator/chip/registers.ts";
import type { Glass } from "../../simulator/glass.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { LINE } from "../waveform/lines.ts";
import { assume } from "./assume.ts";
import { CaptureError } from "./capture_error.ts";
import type { Scene } from "./decoder.ts";
import { type Answer, explain } from "./explain.ts";
import { endsDuringInit, judgeReplay } from "./judge_replay.ts";
import { mapChannels } from "./map_channels.ts";
import { readHeader } from "./read_header.ts";
import { readSamples, type Sample } from "./read_samples.ts";
import { Replay, type Start } from "./replay.ts";
import { inferPeriodNs, shortestPulseNs } from "./resolution.ts";
import { VcdWords } from "./vcd_words.ts";

/** The verdict on a capture. It is plain data, and the form of `--json`. */
export interface CaptureVerdict extends Answer {
  id: string;
  /** No rule failed, and the capture holds traffic for the module. */
  ok: boolean;
  /** Each signal's channel. */
  channels: Record<string, string>;
  samplePeriodNs: number;
  endNs: number;
  start: Start;
  /** What was assumed or left out. */
  notes: string[];
  /** Faults come in the order of their times. */
  rules: Outcome[];
  registers: Register[];
}

/** The samples that are held in memory, and from which the start is guessed. */
const HEAD = 20_000;
const START_NOTES: Record<Start, string[]> = {
  "power-on": [],
  "init": ["The capture starts after power-on, so the controller is taken to be as power left it."],
  "running": [
    "The capture starts after init, so the display is taken to be working, with the cursor or " +
    "window at the top left. If init is in it, add `--start init`.",
  ],
};

/** Checks a VCD file against a module's datasheet, in one pass. It may throw a `CaptureError`. */
export function checkCapture(
  chunks: Iterable<Uint8Array>,
  module: Module,
  facts: Facts,
  options: { mappings: string[]; start?: Start },
): { verdict: CaptureVerdict; glass: Glass } {
  const words = new VcdWords(chunks);
  const header = readHeader(words);
  const board = boardOf(module);
  const mapped = mapChannels(header.channels, board, options.mappings);
  board.isAsDescribed = true;
  board.hasReset &&= mapped.has("RESET");
  board.hasBacklightPin = mapped.has("BACKLIGHT");
  // A line that was not recorded reads high, and stands for a light that is on.
  board.lightsWhenLow &&= board.hasBacklightPin;
  // The buffer that a spec describes is that of the generated driver's host.
  if ("maxTransfer" in board.bus) board.bus.maxTransfer = Infinity;

  const samples = readSamples(words, header, mapped);
  const { head, seesPowerOn } = readHead(samples);
  const periodNs = header.periodNs ?? inferPeriodNs(head, header.tickNs);
  const scene: Scene = { facts, board, periodNs, head };
  const assumptions = assume(scene, options.start ?? (seesPowerOn ? "power-on" : undefined));
  const replay = new Replay(scene, assumptions);
  const slowest = Math.min(oscillatorRange(facts).slowest, 1 + module.timing.margin);
  const slow = facts.execution && assumptions.oscillator === 1 && slowest > 1
    ? new Replay(scene, { ...assumptions, oscillator: slowest })
    : undefined;
  let last = head.at(-1)!;
  while (last.levels & LINE.VDD) {
    const next = samples.next();
    if (next.done) break;
    replay.take(last = next.value);
    slow?.take(last);
  }

  const { simulator } = replay;
  const unfinished = endsDuringInit(replay, last.timeNs);
  const rules = judgeReplay(replay, unfinished, slow).sort(byTime);
  const notes = [...START_NOTES[assumptions.start], ...replay.decoder.notes()];
  if (assumptions.beginsMidByte) notes.push("Its first nibble ends a byte, and is left out.");
  if (words.cutShort) notes.push("The file is cut off; all before the cut is checked.");
  if (unfinished) notes.push("The capture may end before init does: record for longer.");
  if (!(last.levels & LINE.VDD)) notes.push("VDD falls, and what follows is not checked.");
  if (shortestPulseNs(head) < 1.5 * periodNs) {
    notes.push("Some pulses last one sample, so others may be missing: sample faster.");
  }
  const verdict: CaptureVerdict = {
    id: module.id,
    ok: simulator.eventCount > 0 && rules.every(({ status }) => status !== "fail"),
    ...explain(simulator, rules, unfinished),
    channels: Object.fromEntries([...mapped].map(([signal, { name }]) => [signal, name])),
    samplePeriodNs: periodNs,
    endNs: last.timeNs,
    start: assumptions.start,
    notes,
    rules,
    registers: simulator.registers(),
  };
  return { verdict, glass: simulator.glass() };
}

/** The first samples with the power on. Unless VDD was captured, it always is. */
function readHead(samples: Iterator<Sample>): { head: Sample[]; seesPowerOn: boolean } {
  const head: Sample[] = [];
  let seesPowerOn = false;
  for (let next; head.length < HEAD && !(next = samples.next()).done;) {
    const isPowered = (next.value.levels & LINE.VDD) !== 0;
    if (isPowered || head.length > 0) head.push(next.value);
    else seesPowerOn = true;
    if (!isPowered && head.length > 0) break;
  }
  if (head.length > 0) return { head, seesPowerOn };
  throw new CaptureError("VDD is never high", "check the supply, and that channel's probe");
}

function byTime(a: Outcome, b: Outcome): number {
  return (a.timeNs ?? Number.MAX_VALUE) - (b.timeNs ?? Number.MAX_VALUE);
}
