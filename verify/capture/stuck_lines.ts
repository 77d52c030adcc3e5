/** Lines that never change, or RS at the wrong level: a loose wire, or the wrong pin. */
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import { LINE, lineOf, signalsOf } from "../waveform/lines.ts";
import { assume } from "./assume.ts";
import type { PulseMeter } from "./decoders/pulse_meter.ts";
import { Replay } from "./replay.ts";

/** What a data line that never changes is reported as. */
export const EVERY_LINE = "a signal on every data line";

/** What a capture with nothing but instructions is reported as. */
export const SOME_DATA = "some bytes as data";

/** What an init that is sent with RS high is reported as. */
export const INIT_AS_INSTRUCTIONS = "RS low for the instructions of init";

const CHECK_RS = "check the wire and the pin of RS (D/C)";
const LONGEST_INIT = 256;
/** So many different bytes all but surely use each of four lines. */
const VARIED = { withHarm: 6, alone: 12 };

/** The faults of lines that are stuck. `hasHarm`: the replay shows other harm, which they explain. */
export function stuckLines(replay: Replay, meter: PulseMeter, hasHarm: boolean): Outcome[] {
  const faults = [stuckData(replay, meter, hasHarm), rsHigh(replay) ?? rsLow(replay)];
  const { source } = replay.scene.facts;
  return faults.flatMap((fault) =>
    fault ? { rule: "bus-framing", status: "fail", source, ...fault } : []
  );
}

type Fault = Pick<Outcome, "expected" | "actual" | "remedy"> | undefined;

function stuckData(
  { scene: { board }, simulator }: Replay,
  meter: PulseMeter,
  hasHarm: boolean,
): Fault {
  const { needed } = signalsOf(board);
  const lines = needed.filter((signal) => signal === "SDA" || signal.startsWith("DB"));
  const still = lines.filter((signal) => !(meter.changed & lineOf(signal)));
  const values = new Set(simulator.events.flatMap((event) => "value" in event ? event.value : []));
  const isTelling = lines.length === 1
    ? values.size > 0
    : lines.length === 4 && values.size >= VARIED[hasHarm ? "withHarm" : "alone"];
  if (still.length === 0 || !isTelling) return undefined;
  const actual = `no change on ${still.join(" or ")}`;
  return { expected: EVERY_LINE, actual, remedy: "check its wire, its pin and its probe" };
}

/** With RS stuck high or inverted, the traffic is a good init once RS is turned over. */
function rsHigh(replay: Replay): Fault {
  const { scene, course: { counts, firstShownNs }, assumptions } = replay;
  const isStuck = counts.instructions === 0;
  const isGarbled = assumptions.start === "running"
    ? timesOf(replay, "known-instruction") >= 3
    : !replay.simulator.isLit && firstShownNs === undefined;
  if (!(isStuck || isGarbled) || !signalsOf(scene.board).needed.includes("RS")) return undefined;
  const head = scene.head.map(({ timeNs, levels }) => ({ timeNs, levels: levels ^ LINE.RS }));
  if (assume({ ...scene, head }).start !== "init") return undefined;
  const other = new Replay({ ...scene, head }, { start: "init", oscillator: 0 });
  const lightsUp = head.some((sample) => {
    if (other.simulator.eventCount < LONGEST_INIT) other.take(sample);
    return other.course.life.wasLit;
  });
  // A gamma table may happen to hold the codes that light a display.
  const isChance = 4 * timesOf(other, "known-instruction") > other.course.counts.instructions;
  if (!lightsUp || (isChance && !isStuck)) return undefined;
  const actual = isStuck ? "RS always high" : "RS inverted";
  return { expected: INIT_AS_INSTRUCTIONS, actual, remedy: CHECK_RS };
}

/** With RS stuck low, what was meant as data makes no sense as instructions. */
function rsLow(replay: Replay): Fault {
  const { course: { counts }, scene, assumptions } = replay;
  const isEndless = counts.instructions > LONGEST_INIT &&
    (assumptions.start !== "running" || timesOf(replay, "known-instruction") >= 3);
  const isSenseless = counts.glyphAddressesInARow >= 3 || timesOf(replay, "parameters") >= 3 ||
    isEndless;
  if (counts.data > 0 || !isSenseless) return undefined;
  return {
    expected: SOME_DATA,
    actual: `${counts.instructions} instructions and nothing else`,
    remedy: scene.board.bus.kind === "i2c" ? "data needs the control byte 0x40" : CHECK_RS,
  };
}

function timesOf({ course: { faults } }: Replay, name: Rule): number {
  return faults.reduce((sum, { rule, count = 1 }) => sum + (rule === name ? count : 0), 0);
}
