import { formatTime } from "../../dsl/figures.ts";
import { LINE } from "../waveform/lines.ts";
import type { Found } from "./channels/find_wiring.ts";
import { spellWiring } from "./channels/wiring_faults.ts";
import type { PulseMeter } from "./decoders/pulse_meter.ts";
import type { Ending } from "./ending.ts";
import type { Channel, Sample } from "./files/recording.ts";
import type { Replay, Start } from "./replay.ts";

const START_NOTES: Record<Start, string | false> = {
  "power-on": false,
  "init": "The capture starts after power-on, so the controller is taken to be as power left it.",
  "running": "The capture starts after init, so the display is taken to be working, with the " +
    "cursor or window at the top left. If init is in it, add `--start init`.",
};

interface Findings {
  found: Found;
  channels: Channel[];
  ending: Ending;
  last: Sample;
  meter: PulseMeter;
  atNs?: number;
}

/** What was found, assumed or left out in a replay. */
export function notesOf(replay: Replay, findings: Findings): string[] {
  const { assumptions, decoder, course, simulator: { events, eventCount } } = replay;
  const { found: { wiring, guessed, doubt }, channels, ending, last, meter, atNs } = findings;
  // The time is rounded down, so that it lies before the instruction.
  const offUs = Math.ceil((course.life.off?.timeNs ?? 0) / 1000) - 1;
  return [
    guessed.length > 0 &&
    `From the waveform, the channels are \`--channel ${spellWiring(wiring, channels, guessed)}\`.`,
    doubt !== undefined && `${doubt}: check that.`,
    START_NOTES[assumptions.start],
    ...decoder.notes(),
    replay.scene.facts.family === "epaper" && !wiring.has("BUSY") &&
    "No channel is named BUSY, so the waits for it are not checked. Add `--channel NAME=BUSY`.",
    assumptions.beginsMidByte && "Its first nibble ends a byte, and is left out.",
    ending === "as it will stay" && assumptions.start === "init" && !replay.simulator.isLit &&
    course.life.sinceNs === undefined && course.counts.instructions > 0 && !course.life.wasLit &&
    "No reset is in the capture. If init began before it, record again, or add `--start running`.",
    ending === "during init" && "The capture may end before init does: record for longer.",
    ending === "switched off" && atNs === undefined &&
    `The driver has switched the display off. \`--at ${offUs / 1000}ms\` shows it before that.`,
    !(last.levels & LINE.VDD) && "VDD falls, and what follows is not checked.",
    atNs !== undefined && atNs > last.timeNs &&
    `The capture ends at ${formatTime(last.timeNs)}, so the glass is shown as it is then.`,
    meter.isMarginal && "Most pulses last one sample, so others may be missing: sample faster.",
    events.length < eventCount &&
    `The list of instructions ends at ${formatTime(events.at(-1)!.timeNs)}.`,
  ].filter((note) => typeof note === "string");
}
