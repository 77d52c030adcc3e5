import type { Rule } from "../../../simulator/monitor/rule_names.ts";
import type { Sample } from "../files/recording.ts";
import { Replay } from "../replay.ts";
import { type Evidence, wired, type Wiring } from "./wiring.ts";

const GARBLED: Rule[] = ["known-instruction", "parameters", "bus-framing"];
const MOST_SAMPLES = 8000;

/** How much of the first traffic the controller understands, with this wiring. */
export function senseOf(evidence: Evidence, wiring: Wiring): number {
  const head: Sample[] = [];
  for (const sample of wired(evidence.head, wiring)) if (head.push(sample) >= MOST_SAMPLES) break;
  const replay = Replay.ofHead({ ...evidence, head }, { start: "init", oscillator: 0 });
  const { simulator: { events }, course, decoder: { frames } } = replay;
  course.close();
  const writes = events.filter((event) => event.kind === "write");
  const names = new Set(writes.flatMap(({ instruction }) => instruction ?? []));
  const isDrawn = events.some(({ kind }) => kind === "pixels") ||
    writes.some(({ role }) => role === "memory");
  const faults = [...course.undone, ...course.earlier, ...course.faults]
    .filter(({ rule }) => GARBLED.includes(rule))
    .reduce((sum, { count = 1 }) => sum + Math.log2(1 + count), 0);
  const { instructions, data } = course.counts;
  const brokenShare = frames.broken / Math.max(1, frames.all);
  return names.size + (isDrawn ? 4 : 0) + Math.log2(1 + instructions + data) - faults / 2 -
    20 * brokenShare;
}
