import { type Facts, oscillatorRange } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import { boardOf } from "../../simulator/board_of.ts";
import type { Glass } from "../../simulator/glass.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { assume } from "./assume.ts";
import { findWiring } from "./channels/find_wiring.ts";
import { mapChannels, missingChannels } from "./channels/map_channels.ts";
import { carriesI2c } from "./channels/search_i2c.ts";
import { surveyOf } from "./channels/survey.ts";
import { SWAPPED } from "./channels/wiring_faults.ts";
import { crossedWires } from "./crossed_wires.ts";
import { decodeEvents } from "./decode_events.ts";
import { endingOf } from "./ending.ts";
import { causeOf } from "./explain.ts";
import { openRecording } from "./files/open_recording.ts";
import type { CaptureFile } from "./files/recording.ts";
import { garblingFaults } from "./garbling_faults.ts";
import { judgeReplay } from "./judge_replay.ts";
import { isBlurred, isUndersampled, tooSlow } from "./legibility.ts";
import { notesOf } from "./notes_of.ts";
import { play } from "./play.ts";
import { Replay, type Start } from "./replay.ts";
import { viewOf } from "./view_of.ts";
import { capturedBoard, trafficOf } from "./traffic_of.ts";
import type { CaptureVerdict } from "./verdict.ts";

/** What the user says of a capture. */
export interface CaptureOptions {
  /** Each as `NAME=SIGNAL`. */
  mappings?: string[];
  start?: Start;
  /** The time at which to look at the glass. Default: the end. */
  atNs?: number;
}

/** A verdict, and the glass unless the capture is unreadable. */
export interface CheckedCapture {
  verdict: CaptureVerdict;
  glass?: Glass;
}

/** Checks a capture against a module's datasheet, in one pass. It may throw a `CaptureError`. */
export function checkCapture(
  file: CaptureFile,
  module: Module,
  facts: Facts,
  { mappings = [], start, atNs }: CaptureOptions = {},
): CheckedCapture {
  const recording = openRecording(file);
  const board = boardOf(module);
  const names = mapChannels(recording.channels, board, mappings);
  const survey = surveyOf(recording, names.all);
  const { periodNs, channels } = survey;
  const evidence = { ...survey, facts, board: capturedBoard(board, new Map()) };
  const found = findWiring(evidence, channels, names);
  if (found === undefined) {
    if (carriesI2c(evidence, channels.length) || !isBlurred(survey)) {
      throw missingChannels(recording.channels, board, names);
    }
    return unreadable(module.id, periodNs, survey.head.at(-1)!.timeNs, {});
  }

  const { scene, samples, seesPowerOn } = trafficOf(survey, found.wiring, facts, board);
  const assumptions = assume(scene, start ?? (seesPowerOn ? "power-on" : undefined));
  const replay = new Replay(scene, assumptions);
  const slowest = Math.min(oscillatorRange(facts).slowest, 1 + module.timing.margin);
  const slow = facts.execution && assumptions.oscillator === 1 && slowest > 1
    ? new Replay(scene, { ...assumptions, oscillator: slowest })
    : undefined;
  let view: ReturnType<typeof viewOf> | undefined;
  const { last, meter } = play(replay, samples, (sample) => {
    if (atNs !== undefined && sample.timeNs > atNs) view ??= viewOf(replay.simulator, module);
    slow?.take(sample);
  });
  const { glass, remarks, ...seen } = view ?? viewOf(replay.simulator, module);

  const ending = endingOf(replay, last.timeNs);
  const judged = judgeReplay(replay, ending, slow).sort(byTime);
  const hasHarm = causeOf(replay, judged) !== undefined;
  const crossed = crossedWires(replay, survey, found, hasHarm);
  const mapped = Object.fromEntries(
    [...found.wiring].map(([to, bit]) => [to, channels[bit]!.name]),
  );
  // Swapped lines of a serial bus break its transfers as missing pulses do.
  const isSwapped = crossed.some(({ expected }) => expected === SWAPPED) && found.wiring.has("SCL");
  const isGuessed = found.guessed.includes("E") || found.guessed.includes("WR");
  if (!isSwapped && isUndersampled(replay, meter, { hasHarm, isGuessed })) {
    return unreadable(module.id, periodNs, last.timeNs, mapped);
  }
  const rules = [...crossed, ...garblingFaults(replay, meter, hasHarm), ...judged];
  const cause = causeOf(replay, rules);
  const notes = notesOf(replay, { found, channels, ending, last, meter, atNs });
  const verdict: CaptureVerdict = {
    id: module.id,
    ok: cause === undefined,
    ...seen,
    cause,
    channels: mapped,
    samplePeriodNs: periodNs,
    endNs: last.timeNs,
    atNs,
    start: assumptions.start,
    notes: [...notes, ...recording.notes(), ...cause === undefined ? remarks : []],
    rules,
    instructions: decodeEvents(replay.simulator.events, facts),
  };
  return { verdict, glass };
}

function unreadable(
  id: string,
  samplePeriodNs: number,
  endNs: number,
  channels: CaptureVerdict["channels"],
): CheckedCapture {
  const reason = tooSlow(samplePeriodNs);
  const facts = { channels, samplePeriodNs, endNs, start: "running" as const, notes: [reason] };
  const nothing = { rules: [], registers: [], instructions: [] };
  return { verdict: { id, ok: false, shows: "nothing", unreadable: reason, ...facts, ...nothing } };
}

function byTime(a: Outcome, b: Outcome): number {
  return (a.timeNs ?? Number.MAX_VALUE) - (b.timeNs ?? Number.MAX_VALUE);
}
