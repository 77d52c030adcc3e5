/** Faults that garble all the traffic: a loose wire, the wrong pin, or the wrong controller. */
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Rule } from "../../simulator/monitor/rule_names.ts";
import { DATA_LINES, LINE, lineOf, signalsOf } from "../waveform/lines.ts";
import { assume } from "./assume.ts";
import type { PulseMeter } from "./decoders/pulse_meter.ts";
import { Replay } from "./replay.ts";

/** What a data line that never changes is reported as. */
export const EVERY_LINE = "a signal on every data line";

/** What a clock or a strobe that never changes is reported as. */
export const SOME_PULSES = "pulses on the clock or the strobe";

/** What R/W that is never low is reported as. */
export const SOME_WRITES = "R/W low for a write";

/** What traffic for another controller, or with its bits in another order, is reported as. */
export const KNOWN_CODES = "instructions that this controller has";

/** What pixels that follow no memory write are reported as. */
export const MEMORY_WRITE = "a memory write before the pixels";

/** What a capture with nothing but instructions is reported as. */
export const SOME_DATA = "some bytes as data";

/** What an init that is sent with RS high is reported as. */
export const INIT_AS_INSTRUCTIONS = "init to be sent as instructions";

const CHECK_RS = "check the wire and the pin of RS (D/C)";
const CHECK_WIRE = "check its wire, its pin and its probe";
const LONGEST_INIT = 256;
/** No init has this many bytes of parameters. */
const MOST_PARAMETERS = 1000;
const FEWEST_UNKNOWN = 4;
/** So many different bytes all but surely use each of four lines. */
const VARIED = { withHarm: 6, alone: 12 };

/** The faults that garble all. `hasHarm`: the replay shows other harm, which they explain. */
export function garblingFaults(replay: Replay, meter: PulseMeter, hasHarm: boolean): Outcome[] {
  const stuck = stuckControl(replay, meter) ?? stuckData(replay, meter, hasHarm);
  const faults = [stuck, rsHigh(replay) ?? rsLow(replay) ?? (stuck ? undefined : undrawn(replay))];
  const { source } = replay.scene.facts;
  return faults.flatMap((fault) =>
    fault ? { rule: "bus-framing", status: "fail", source, ...fault } : []
  );
}

type Fault = Pick<Outcome, "expected" | "actual" | "remedy"> | undefined;

/** Nothing is written at all, though the other lines are busy. */
function stuckControl({ scene, simulator, course: { counts } }: Replay, meter: PulseMeter): Fault {
  if (counts.instructions + counts.data > 0) return undefined;
  const strobe = signalsOf(scene.board).needed.find((signal) => /^(SCL|E|WR)$/.test(signal))!;
  const { changed } = meter;
  if (!(changed & lineOf(strobe)) && changed & (LINE.SDA | DATA_LINES)) {
    const remedy = `${CHECK_WIRE}, and that the analyser is fast enough to see a pulse`;
    return { expected: SOME_PULSES, actual: `no change on ${strobe}`, remedy };
  }
  const readsData = simulator.events.some((event) => event.kind === "read" && event.isData);
  if (!readsData || changed & LINE.RW || scene.board.bus.kind !== "parallel") return undefined;
  const remedy = "connect R/W to ground, or have the driver set it low";
  return { expected: SOME_WRITES, actual: "R/W always high", remedy };
}

/** Nothing is drawn, because the controller cannot make sense of what it is sent. */
function undrawn(replay: Replay): Fault {
  const { course: { counts }, assumptions } = replay;
  if (counts.drawn > 0) return undefined;
  const unknown = timesOf(replay, "known-instruction");
  const hasWorked = assumptions.start !== "running" && replay.course.life.wasLit;
  if (!hasWorked && unknown >= FEWEST_UNKNOWN && 3 * unknown > 2 * counts.instructions) {
    return {
      expected: KNOWN_CODES,
      actual: `${unknown} unknown ones among ${counts.instructions}`,
      remedy: "check that the spec and the driver are for your controller, and that the driver " +
        "sends the highest bit first",
    };
  }
  if (assumptions.start === "running" || counts.data <= MOST_PARAMETERS) return undefined;
  const remedy = "send the memory write command after the window";
  return { expected: MEMORY_WRITE, actual: `${counts.data} bytes of parameters`, remedy };
}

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
  return { expected: EVERY_LINE, actual, remedy: CHECK_WIRE };
}

/** The traffic is a good init once RS is turned over, or once I2C's control bytes are 0. */
function rsHigh(replay: Replay): Fault {
  const { scene, course: { counts, firstShownNs }, assumptions } = replay;
  const isStuck = counts.instructions === 0;
  const isGarbled = assumptions.start === "running"
    ? timesOf(replay, "known-instruction") >= 3
    : !replay.simulator.isLit && firstShownNs === undefined;
  const isI2c = scene.board.bus.kind === "i2c";
  const hasRs = signalsOf(scene.board).needed.includes("RS");
  if (!(isI2c ? isStuck : hasRs && (isStuck || isGarbled))) return undefined;
  const head = scene.head.map(({ timeNs, levels }) => ({ timeNs, levels: levels ^ LINE.RS }));
  if (!isI2c && assume({ ...scene, head }).start !== "init") return undefined;
  const assumed = { start: "init", oscillator: 0, isAllInstructions: isI2c } as const;
  const other = new Replay({ ...scene, head }, assumed);
  const lightsUp = head.some((sample) => {
    if (other.simulator.eventCount < LONGEST_INIT) other.take(sample);
    return other.course.life.wasLit;
  });
  // A gamma table may happen to hold the codes that light a display.
  const isChance = 4 * timesOf(other, "known-instruction") > other.course.counts.instructions;
  if (!lightsUp || (isChance && (isI2c || !isStuck))) return undefined;
  if (isI2c) {
    const remedy = "instructions need the control byte 0x00";
    return { expected: INIT_AS_INSTRUCTIONS, actual: "a control byte for data", remedy };
  }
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
