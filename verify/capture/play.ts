import { PulseMeter } from "./decoders/pulse_meter.ts";
import type { Sample } from "./files/recording.ts";
import type { Replay } from "./replay.ts";

/** Shows a replay all samples, and measures their pulses. `before` sees each one first. */
export function play(
  replay: Replay,
  samples: Iterable<Sample>,
  before?: (sample: Sample) => void,
): { last: Sample; meter: PulseMeter } {
  const meter = new PulseMeter(replay.scene.periodNs);
  let last = replay.scene.head[0]!;
  for (const sample of samples) {
    before?.(sample);
    meter.take(sample, last.levels);
    replay.take(last = sample);
  }
  replay.course.close();
  replay.simulator.rest();
  return { last, meter };
}
