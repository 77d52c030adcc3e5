/** Whether an analyser was fast enough for what it recorded. */
import { formatFrequency } from "../../dsl/figures.ts";
import { LINE } from "../waveform/lines.ts";
import type { Survey } from "./channels/survey.ts";
import { busiest, wired } from "./channels/wiring.ts";
import { PulseMeter } from "./decoders/pulse_meter.ts";
import type { Replay } from "./replay.ts";

/** A host may strobe for far less than this, so that a slower analyser can miss every pulse. */
const BLIND_PERIOD_NS = 10_000;
const FEWEST_STROBES = 8;

/** Why a capture with this sample period is unreadable. */
export function tooSlow(periodNs: number): string {
  const [rate, enough] = [1e9 / periodNs, 4e9 / periodNs].map(formatFrequency);
  return `The capture is unreadable: at ${rate} it is undersampled, and pulses are missing. ` +
    `Sample at ${enough} or faster, four times in a clock cycle, or slow the bus down.`;
}

/**
 * Whether pulses are missing because they are shorter than a sample. Short pulses alone do not say
 * so, and neither do broken transfers, which a real fault makes too. One is taken for such a fault.
 */
export function isUndersampled(
  replay: Replay,
  meter: PulseMeter,
  { hasHarm = false, isGuessed = false },
): boolean {
  const { all, broken } = replay.decoder.frames;
  const { bus } = replay.scene.board;
  const { isMarginal, shortest, shortestStrobe, periodNs } = meter;
  if (all === 0 && shortest === 1 && periodNs > BLIND_PERIOD_NS) return true;
  if (bus.kind === "parallel" || bus.kind === "i8080") {
    // Pulses may also merge. If they all but vanish, the search takes a data line for the strobe.
    const isLost = (isGuessed ? shortest : shortestStrobe) === 1 &&
      broken >= Math.max(2, 0.15 * all);
    if (isLost && (hasHarm || replay.assumptions.start === "running")) return true;
    return isMarginal && (broken > 1 || all < FEWEST_STROBES);
  }
  if (isMarginal && broken > 1) return true;
  // Samples in step with the clock hide its pulses, and what is left of it frames no byte.
  const { counts, faults } = replay.course;
  const isSilent = counts.instructions + counts.data === 0 &&
    [...faults, ...replay.decoder.outcomes()].every(({ status }) => status !== "fail");
  const isInStep = shortest === 1 && periodNs >= 1e9 / bus.clockHz;
  if (isSilent && isInStep && meter.changed & LINE.SCL) return true;
  // A clock that is much too fast shows as a slower one, with pulses of any length.
  const isOften = (share: number): boolean =>
    broken >= Math.max(share * all, Math.min(3, all / 2), 1);
  return (shortestStrobe === 1 && isOften(0.02)) || (shortest <= 2 && isOften(0.2));
}

/** Whether the busiest channels change from sample to sample, so that no bus can be told in them. */
export function isBlurred({ head, channels, periodNs }: Survey): boolean {
  return busiest(head, [...channels.keys()]).some((bit, rank) => {
    const lines = [...wired(head, new Map([["SCL", bit]]))];
    const { shortest, isMarginal } = PulseMeter.of(lines, periodNs);
    return lines.length > FEWEST_STROBES && (isMarginal || (rank < 3 && shortest === 1));
  });
}
