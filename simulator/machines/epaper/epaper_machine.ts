import type { InstructionFacts } from "../../../dsl/datasheet/datasheet_schema.ts";
import type { EpaperFacts } from "../../../dsl/datasheet/epaper_schema.ts";
import type { NumberRole } from "../../../dsl/datasheet/role_schema.ts";
import type { Demand } from "../../monitor/monitor.ts";
import type { ChipParts, Distortion, Machine, Picture } from "../machine.ts";
import { Activity } from "./activity.ts";
import { Ink } from "./ink.ts";
import { Planes } from "./planes.ts";
import { Waveform } from "./waveform.ts";

/** What one instruction sets going, in this order. */
interface Stages {
  powerOn?: boolean;
  sense?: boolean;
  load?: boolean;
  refresh?: boolean;
  powerOff?: boolean;
}

/** In place of an instruction's event: the voltages may have been on before the capture began. */
const BEFORE_CAPTURE = -1;

/** An e-paper chip: two memories, the glass apart from them, and the rules that protect it. */
export class EpaperMachine implements Machine {
  readonly takes = "pixels after an instruction";
  readonly counters: NumberRole[] = ["column", "row"];
  readonly busyPin: Activity;
  readonly #parts: ChipParts;
  readonly #facts: EpaperFacts;
  readonly #planes: Planes;
  readonly #ink: Ink;
  readonly #waveform: Waveform;
  /** The instruction that switched the high voltages on, while they are. */
  #poweredBy?: number;
  #partials = 0;

  constructor(parts: ChipParts) {
    this.#parts = parts;
    this.#facts = parts.facts.epaper!;
    this.busyPin = new Activity(parts);
    this.#planes = new Planes(parts);
    this.#ink = new Ink(parts);
    this.#waveform = new Waveform(parts);
  }

  accepts(isData: boolean, value: number): boolean {
    return this.busyPin.accepts(isData, value);
  }

  execute(action: InstructionFacts["does"]): void {
    const { fields } = this.#parts;
    const wholeRefresh = { sense: true, load: true, refresh: true };
    if (fields.is("asleep")) this.#fallAsleep();
    switch (action) {
      case "reset":
        this.reset();
        return this.busyPin.begin("the software reset", this.#facts.times.reset);
      case "write_new":
      case "write_old":
        return this.#planes.open(action === "write_new" ? "new" : "old");
      case "write_waveform":
        return this.#waveform.write();
      case "write_temperature":
        return this.#waveform.writeTemperature();
      case "measure": // no datasheet gives its time, so only the pin can tell a driver
        return this.busyPin.begin("the measurement", this.#facts.times.full_refresh);
      case "power_on":
        return this.#run({ powerOn: true });
      case "power_off":
        return this.#run({ powerOff: true });
      case "refresh":
        return this.#run(wholeRefresh);
      case "auto_refresh":
        return this.#run({ powerOn: true, ...wholeRefresh, powerOff: true });
      case "activate":
        return this.#run({
          powerOn: fields.is("stage_power_on"),
          sense: fields.is("stage_sense"),
          load: fields.is("stage_load"),
          refresh: fields.is("stage_refresh"),
          powerOff: fields.is("stage_power_off"),
        });
    }
  }

  store(units: ArrayLike<number>, from: number, to: number): void {
    this.#planes.store(units, from, to);
  }

  scramble(seed: number): void {
    this.#planes.scramble(seed);
  }

  /** A chip that was running before a capture began may have its voltages on. */
  driveGlass(): void {
    const { board, fields, mounting: { width, height } } = this.#parts;
    fields.setNumber("lines", height);
    fields.setNumber("row_bytes", Math.ceil(width / 8));
    fields.force(this.#parts.facts.roles.senses_temperature);
    if (board.isAsDescribed) this.#poweredBy = BEFORE_CAPTURE;
  }

  /** A capture may end at any moment, so there it is no proof of harm. */
  checkAtRest(): void {
    const { board, monitor } = this.#parts;
    if (this.#poweredBy === BEFORE_CAPTURE || board.isAsDescribed && this.busyPin.work) return;
    const demand: Demand = {
      rule: "high-voltage",
      expected: "the high voltages off once the refresh has ended",
      source: this.#facts.high_voltage.source,
      harm: !board.isAsDescribed,
    };
    monitor.check(demand, this.#poweredBy !== undefined && "they stay on", this.#poweredBy);
  }

  distortions(): Distortion[] {
    return this.#ink.distortions(this.#planes);
  }

  picture(canvas?: Uint16Array): Picture {
    const pixels = canvas ?? new Uint16Array(this.#ink.pixels.length);
    pixels.set(this.#ink.pixels);
    return { kind: "epaper", pixels, problems: this.#ink.problems };
  }

  /** Follows the reset pin, or the coming of power. */
  reset(): void {
    if (this.busyPin.end()) this.#ink.spoil();
    this.#poweredBy = undefined;
    this.#waveform.reset();
  }

  /** Deep sleep cuts the voltages, but with no orderly discharge that a datasheet promises. */
  #fallAsleep(): void {
    const { board, monitor } = this.#parts;
    if (!board.isAsDescribed && this.#poweredBy !== undefined) {
      const expected = "the high voltages off before deep sleep";
      const remedy = "remove the step that switches them on";
      const demand: Demand = {
        rule: "high-voltage",
        expected,
        remedy,
        ...this.#facts.high_voltage,
      };
      monitor.check(demand, "they are on", this.#poweredBy);
    }
    this.#poweredBy = undefined;
  }

  #run({ powerOn, sense, load, refresh, powerOff }: Stages): void {
    const { fields, monitor } = this.#parts;
    const { times } = this.#facts;
    let ns = 0;
    if (powerOn) {
      if (this.#poweredBy === undefined) ns += times.power_on;
      this.#poweredBy = monitor.eventCount - 1;
    }
    if (sense) this.#waveform.sense();
    if (load) this.#waveform.load();
    if (refresh) ns += this.#refresh(fields.is("stage_partial"));
    if (powerOff && this.#poweredBy !== undefined) {
      ns += times.power_off;
      this.#poweredBy = undefined;
    }
    this.busyPin.begin(refresh ? "the refresh" : "the change of the high voltages", ns, refresh);
  }

  /** Drives the glass, and returns how long that takes. */
  #refresh(isPartial: boolean): number {
    const { facts, board, monitor } = this.#parts;
    const { times, high_voltage, partial_refreshes, exchanges_planes } = this.#facts;
    const check = (demand: Demand, fault: string | false): boolean =>
      monitor.check(demand, fault, monitor.eventCount - 1);
    // Other drivers bring counts of their own, and may have written memory before the capture.
    const harm = !board.isAsDescribed;

    const isPowered = check(
      { rule: "high-voltage", expected: "the high voltages on for a refresh", ...high_voltage },
      this.#poweredBy === undefined && "they are off",
    );
    if (!isPowered) return 0;
    this.#waveform.checkDrive();
    const { unwritten, stale } = this.#ink.drive(this.#planes, isPartial);
    const { source } = facts.memory;
    check(
      { rule: "memory-cleared", expected: "every pixel written before a refresh", source, harm },
      unwritten > 0 && `${unwritten} never written`,
    );
    this.#partials = isPartial ? this.#partials + 1 : 0;
    if (!isPartial) return times.full_refresh;

    const { most, source: ofCount } = partial_refreshes ?? { most: 0, source: facts.source };
    check(
      {
        rule: "old-picture",
        expected: "the picture on the glass as the old one in memory",
        source: exchanges_planes?.source ?? source,
      },
      stale > 0 && `${stale} pixels differ`,
    );
    const expected = `at most ${most} partial refreshes in a row`;
    check(
      { rule: "partial-count", expected, source: ofCount, harm },
      this.#partials > most && `${this.#partials}`,
    );
    if (exchanges_planes) this.#planes.exchange();
    return times.partial_refresh;
  }
}
