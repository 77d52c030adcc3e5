import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { LINE } from "../waveform/lines.ts";
import { Course } from "./course.ts";
import type { Decoder, Listener, Scene } from "./decoders/decoder.ts";
import { decoderOf } from "./decoders/decoder_of.ts";
import { NibbleWatch } from "./decoders/nibble_watch.ts";
import type { Sample } from "./files/recording.ts";

/** Where a capture begins: as the power comes on, later but before init, or after init. */
export type Start = "power-on" | "init" | "running";

/** What must be assumed because a capture does not show it. */
export interface Assumptions {
  start: Start;
  oscillator: number;
  /** A late capture of a 4-bit bus begins with the second half of a byte. */
  beginsMidByte?: boolean;
  /** The instruction table that init has selected before a late capture. */
  table?: Condition;
  /** A backpack passes traffic on, though the capture may not show how it was set up. */
  sideChipsWork?: boolean;
  /** Each I2C write is read as if its control byte announced instructions. */
  isAllInstructions?: boolean;
}

/** Far more events than any init has. Later ones are checked, but not kept. */
const HISTORY = 20_000;

const SIDE_PINS = [["reset", LINE.RESET], ["backlight", LINE.BACKLIGHT], [
  "busy",
  LINE.BUSY,
]] as const;

/** A simulated module that is shown a capture. */
export class Replay {
  readonly simulator: Simulator;
  readonly decoder: Decoder;
  readonly course: Course;
  #levels: number;

  constructor(readonly scene: Scene, readonly assumptions: Assumptions) {
    const { facts, board, periodNs, head } = scene;
    const { start, oscillator, beginsMidByte = false, table, isAllInstructions = false } =
      assumptions;
    const { timeNs, levels } = head[0]!;
    const powerOnNs = start === "power-on" ? timeNs : -Infinity;
    const isExpander = kindOf(board.bus).expander !== undefined;
    this.simulator = new Simulator({
      facts,
      // The reset that power-on calls for may lie before a later start.
      board: { ...board, hasReset: board.hasReset && start === "power-on" },
      start: start === "running" ? "unknown" : "cold",
      sideChipsWork: assumptions.sideChipsWork,
      powerOnNs,
      oscillator,
      historyLimit: HISTORY,
      // An expander's pins change together or a whole byte apart, whatever the sample period.
      uncertaintyNs: (rule) => isExpander && /^(setup|hold)-time/.test(rule) ? 0 : periodNs,
      behindBackpack: (pins, pass) => nibbles.follow(pins, pass),
    });
    this.simulator.fields.force(table);
    const course = this.course = new Course(this.simulator, periodNs);
    const report: Listener["report"] = (fault) => course.report(fault);
    const skip = start === "running" ? Number(beginsMidByte) : undefined;
    const nibbles: NibbleWatch = new NibbleWatch(this.simulator, report, skip);
    let isControl = false;
    const feed: Listener["feed"] = (event) => {
      nibbles.feed(isControl && event.kind === "i2c_byte" ? { ...event, value: 0 } : event);
      isControl = isAllInstructions && event.kind === "i2c_start";
    };
    this.decoder = decoderOf(scene, { feed, report });
    this.#levels = levels;
    const lightsByBus = isExpander || (board.bus.kind === "i2c" && board.bus.ledChip !== undefined);
    const known = (lightsByBus ? 0 : LINE.BACKLIGHT) | (board.hasBusyPin ? LINE.BUSY : 0);
    this.#followPins(powerOnNs, levels, ~levels & LINE.RESET | known);
  }

  /** A replay that has seen the head of its scene. */
  static ofHead(scene: Scene, assumptions: Assumptions): Replay {
    const replay = new Replay(scene, assumptions);
    for (const sample of scene.head) replay.take(sample);
    return replay;
  }

  take(sample: Sample): void {
    const before = this.#levels;
    this.#levels = sample.levels;
    this.#followPins(sample.timeNs, sample.levels, sample.levels ^ before);
    this.decoder.take(sample, before);
    this.course.settle();
  }

  #followPins(timeNs: number, levels: number, changed: number): void {
    if (!(changed & (LINE.RESET | LINE.BACKLIGHT | LINE.BUSY))) return;
    for (const [kind, line] of SIDE_PINS) {
      if (changed & line) this.simulator.feed({ kind, timeNs, level: (levels & line) !== 0 });
    }
  }
}
