import { symbolsOf } from "../../dsl/datasheet/facts.ts";
import type { ChipEvent, PixelsEvent, WriteEvent } from "../../simulator/monitor/chip_event.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { DrawnArea } from "./drawn_area.ts";

/** What has happened since the controller last started afresh. */
export interface Life {
  /** When it was reset or set up again, unless the capture begins with this life. */
  sinceNs?: number;
  firstWriteNs?: number;
  /** Characters, or bytes of pixels. */
  drawn: number;
  wasLit: boolean;
  drewWhileLit: boolean;
  /** When the display last went dark after it was lit, and what was drawn until then. */
  off?: { timeNs: number; drawn: number };
  area: DrawnArea;
}

/** Follows a replay as a whole, to tell the faults that last from those that a restart undoes. */
export class Course {
  life: Life;
  /** Faults from before a restart that has put the display right. */
  readonly undone: Outcome[] = [];
  /** Faults from before a restart that has not done so yet. */
  readonly earlier: Outcome[] = [];
  readonly counts = { instructions: 0, data: 0, drawn: 0, glyphAddressesInARow: 0 };
  /** The time of the latest event. */
  lastNs = 0;
  /** Whether the backlight has been on while or after something was drawn. */
  wasBacklit = false;
  /** When the display was first lit. */
  firstLitNs?: number;
  /** When something was first drawn on a lit display. */
  firstShownNs?: number;
  readonly #simulator: Simulator;
  readonly #periodNs: number;
  /** The instructions that set the width of the interface. */
  readonly #functionSets: string[];
  readonly #wireFaults = new Map<string, Outcome>();
  #run?: PixelsEvent;
  #latest?: WriteEvent;
  #isLit: boolean;
  #isBacklit: boolean;
  #isSettled = true;
  #resetLowNs?: number;
  #eightBitSets = 0;
  #glyphAddresses = 0;

  constructor(simulator: Simulator, periodNs: number) {
    const { instructions, roles: { eight_bit = {} } } = simulator.setup.facts;
    this.#simulator = simulator;
    this.#periodNs = periodNs;
    this.#functionSets = Object.keys(instructions)
      .filter((name) => symbolsOf(instructions[name]!).some((symbol) => symbol in eight_bit));
    this.#isLit = simulator.isLit;
    this.#isBacklit = simulator.backlight;
    this.life = this.#newLife();
    simulator.listen((event) => this.#take(event));
  }

  /** The faults since the latest restart. */
  get faults(): Outcome[] {
    return [...this.#wireFaults.values(), ...this.#simulator.violations];
  }

  /** Counts a fault that only the wires show, and keeps the first of its kind. */
  report(fault: Outcome): void {
    addFault(this.#wireFaults, fault);
  }

  /** Takes note of what the latest event has done. */
  settle(): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    const [latest, simulator] = [this.#latest, this.#simulator];
    this.#latest = undefined;
    if (latest?.role === "instruction") this.#followInit(latest.instruction ?? "");
    const isLit = simulator.isLit;
    if (this.#isLit && !isLit && this.life.wasLit) {
      this.life.off = { timeNs: this.lastNs, drawn: this.life.drawn };
    }
    if (isLit && !this.#isLit && simulator.setup.facts.family !== "character") this.#undo();
    this.#isLit = isLit;
    this.life.wasLit ||= isLit;
    if (isLit) this.firstLitNs ??= this.lastNs;
  }

  /** Counts the run of pixels that may still be open. */
  close(): void {
    const run = this.#run;
    if (run === undefined) return;
    this.#run = undefined;
    this.life.area.close(run.count);
    this.#draw(run.count);
    this.lastNs = run.endNs;
  }

  #take(event: ChipEvent): void {
    this.close();
    if (event.kind === "backlight") {
      this.#isBacklit = event.on;
      this.wasBacklit ||= event.on && this.counts.drawn > 0;
      return;
    }
    this.lastNs = event.timeNs;
    if (event.kind === "pixels") {
      this.#run = event;
      this.life.area.open();
    } else if (event.kind === "reset") this.#followReset(event.timeNs, event.level);
    else if (event.kind === "write") this.#write(event);
  }

  #write(event: WriteEvent): void {
    const { role, isData, instruction = "", timeNs } = event;
    const does = this.#simulator.setup.facts.instructions[instruction]?.does;
    if (role === "instruction" && does === "reset") this.#restart(timeNs);
    if (role === "instruction" && does === "clear") this.#undo();
    this.life.firstWriteNs ??= timeNs;
    if (role === "memory") this.#draw(1);
    else this.counts[isData ? "data" : "instructions"]++;
    this.#glyphAddresses = does === "cgram_address" ? this.#glyphAddresses + 1 : 0;
    this.counts.glyphAddressesInARow = Math.max(
      this.counts.glyphAddressesInARow,
      this.#glyphAddresses,
    );
    if (role === "memory" || role === "lost") return;
    this.#latest = event;
    this.#isSettled = false;
  }

  #draw(count: number): void {
    this.counts.data += count;
    this.counts.drawn += count;
    this.life.drawn += count;
    this.life.drewWhileLit ||= this.#isLit;
    if (this.#isLit) this.firstShownNs ??= this.lastNs;
    this.wasBacklit ||= this.#isBacklit;
    this.#eightBitSets = 0;
  }

  #followReset(timeNs: number, level: boolean): void {
    const lowNs = this.#resetLowNs;
    this.#resetLowNs = level ? undefined : timeNs;
    this.#isSettled = false;
    const leastNs = this.#simulator.setup.facts.reset?.pulse ?? 0;
    if (lowNs !== undefined && timeNs - lowNs + this.#periodNs > leastNs) this.#restart(timeNs);
  }

  /** A character chip with no reset pin starts afresh when it is twice told to take 8 bits. */
  #followInit(name: string): void {
    const counts = this.#functionSets.includes(name) && this.#simulator.fields.is("eight_bit");
    this.#eightBitSets = counts ? this.#eightBitSets + 1 : 0;
    if (this.#eightBitSets >= 2) this.#restart(this.lastNs);
  }

  #restart(timeNs: number): void {
    const faults = [...this.#wireFaults.values(), ...this.#simulator.takeViolations()];
    this.#wireFaults.clear();
    merge(this.earlier, faults);
    this.life = { ...this.#newLife(), sinceNs: timeNs, wasLit: false };
  }

  #undo(): void {
    merge(this.undone, this.earlier.splice(0));
  }

  #newLife(): Life {
    const area = new DrawnArea(this.#simulator);
    return { drawn: 0, wasLit: this.#isLit, drewWhileLit: false, area };
  }
}

function addFault(faults: Map<string, Outcome>, fault: Outcome): void {
  const kind = fault.rule + fault.expected;
  const first = faults.get(kind);
  faults.set(kind, { ...first ?? fault, count: (first?.count ?? 0) + (fault.count ?? 1) });
}

/** Adds `more` to `faults`, which holds one of each kind. */
export function merge(faults: Outcome[], more: Outcome[]): Outcome[] {
  const kinds = new Map<string, Outcome>();
  for (const fault of [...faults.splice(0), ...more]) addFault(kinds, fault);
  faults.push(...kinds.values());
  return faults;
}
