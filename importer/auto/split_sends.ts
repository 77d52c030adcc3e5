/** Cuts a stream of bytes into instructions as the chip does, and says how well they suit it. */
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, parameterCount, symbolsOf } from "../../dsl/datasheet/facts.ts";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { Fields } from "../../simulator/state/fields.ts";
import { carryOut, rowOf } from "../follow_chip.ts";
import { faultAt } from "../program/values.ts";
import type { Entry, TableByte } from "../table.ts";
import type { Send } from "./sends.ts";

/** An init sequence sends few instructions more often than this. */
const USUAL_REPEATS = 3;
/** A table that was written for a related chip has this many parameters too many, at most. */
const USUAL_EXCESS = 4;
/** How the nibbles 3, 3, 3, 2 look where a function for whole bytes sends them. */
const NIBBLES = [{ repeated: 0x33, last: 0x32 }, { repeated: 0x03, last: 0x02 }];

/** The set-up in a stream, without what it draws. */
export interface Split {
  entries: Entry[];
  /** How many of its instructions the chip has, with that number of parameters. */
  sound: number;
  /** The share of those. */
  fit: number;
  /** How many different instructions of the chip it has. */
  weight: number;
  /** It leaves the display awake and on. */
  isLit: boolean;
  warnings: Diagnostic[];
  /** The first thing in it that could not be read. */
  fault?: Diagnostic;
}

/** An instruction as it comes in. */
interface Received {
  entry: Entry;
  row?: InstructionFacts;
  /** The source has it as one parameter too many of the instruction before. */
  isSurplus?: boolean;
}

/** Whether a chip takes a list of commands with no lengths: all of their bytes go out alike. */
export function takesFlatLists({ parameters_as, family }: Facts): boolean {
  return parameters_as === "commands" || family === "character";
}

/** Splits what a source sends. */
export function splitSends(sends: Send[], facts: Facts): Split {
  const splitter = new Splitter(facts);
  for (const send of sends) if (!splitter.isOver) splitter.take(send);
  return splitter.finish();
}

class Splitter {
  /** The display is lit and drawn on, so init has ended. */
  isOver = false;
  readonly #facts: Facts;
  readonly #rows: InstructionFacts[];
  readonly #fields: Fields;
  readonly #received: Received[] = [];
  readonly #warnings = new Map<string, Diagnostic>();
  #fault?: Diagnostic;
  /** Commands that are written as constants which the source does not define. */
  readonly #unknown = new Set<string>();
  #isDrawing = false;

  constructor(facts: Facts) {
    this.#facts = facts;
    this.#rows = Object.values(facts.instructions);
    this.#fields = new Fields(facts);
  }

  take(send: Send): void {
    const last = this.#received.at(-1);
    if (send.kind === "wait") {
      const { ms: waitMs, location } = send;
      if (last === undefined) this.#received.push({ entry: { units: [], waitMs, location } });
      else if (!this.#isDrawing) last.entry.waitMs += waitMs;
    } else if (send.kind === "fault") this.#takeFault(send);
    else if (last !== undefined && this.#isParameter(last, send.kind)) {
      this.#takeUnit(last, send.byte.value);
    } else if (
      send.kind === "command" || (send.kind === "parameter" && this.#areCommands(last?.row))
    ) {
      this.#takeCommand(send.byte, send.kind === "parameter");
    } else if (last?.entry.units.length) this.#takeMemory(send.byte.location);
    else {
      const cause = "this data has no command before it";
      this.#fault ??= faultAt(send.byte.location, cause, "check that the code was copied whole");
    }
  }

  finish(): Split {
    if (this.#facts.roles.eight_bit) this.#dropBusSetUp();
    const last = this.#received.at(-1);
    if (last?.row && this.#areCommands(last.row) && !this.#isWhole(last)) {
      const { units, location } = last.entry;
      const missing = `parameter ${units.length} of ${parameterCount(last.row)} of command ${
        hex(units[0]!)
      }`;
      this.#fault ??= diagnostic("truncated-table", location, { missing });
    }
    const counts = new Map<InstructionFacts, number>();
    const commands = this.#received.filter(({ entry }) => entry.units.length > 0);
    let sound = 0;
    for (const received of commands) {
      const { row, entry } = received;
      if (row === undefined || received.isSurplus) continue;
      counts.set(row, (counts.get(row) ?? 0) + 1);
      // An instruction that selects a table may come any number of times.
      const selects = this.#rows.some(({ when = {} }) => symbolsOf(row).some((one) => one in when));
      if (counts.get(row)! > USUAL_REPEATS && !selects) continue;
      const excess = entry.units.length - 1 - parameterCount(row);
      if (excess > USUAL_EXCESS) sound--;
      else sound += this.#isWhole(received) && excess <= 0 ? 1 : 0.25;
    }
    return {
      entries: this.#received.map(({ entry }) => entry),
      sound,
      fit: sound / Math.max(commands.length, 1),
      weight: counts.size + this.#unknown.size,
      warnings: [...this.#warnings.values()],
      fault: this.#fault,
      isLit: this.#isLit(),
    };
  }

  /** Code for four lines sets up the bus first. The compiler does that itself. */
  #dropBusSetUp(): void {
    const codeAt = (at: number): number | undefined => this.#received[at]?.entry.units[0];
    for (let at = this.#received.length - 1; at > 0; at--) {
      const { repeated } = NIBBLES.find(({ last }) => last === codeAt(at)) ?? {};
      if (repeated === undefined || codeAt(at - 1) !== repeated) continue;
      const end = at;
      while (codeAt(at - 1) === repeated) at--;
      this.#received.splice(at, end - at + 1);
    }
  }

  #areCommands(row?: InstructionFacts): boolean {
    const takesNone = this.#facts.family === "character" && (!row || parameterCount(row) === 0);
    return takesNone || (row?.parameters_as ?? this.#facts.parameters_as) === "commands";
  }

  #isWhole({ entry, row }: Received): boolean {
    return !row || entry.units.length > (row.fewest_parameters ?? parameterCount(row));
  }

  #isParameter({ entry, row }: Received, kind: "command" | "data" | "parameter"): boolean {
    if (entry.units.length === 0 || this.#isDrawing) return false;
    const isOpen = row !== undefined && entry.units.length <= parameterCount(row);
    if (this.#areCommands(row)) return isOpen || (row === undefined && kind === "parameter");
    return kind !== "command" &&
      (isOpen || this.#facts.family === "color" && !row?.does?.startsWith("write"));
  }

  #takeCommand({ value, location, note }: TableByte, isSurplus: boolean): void {
    const row = rowOf(this.#facts, this.#fields, value);
    // Code that goes from one address to the next is drawing, by a call that was not read.
    const before = this.#received.slice(-USUAL_REPEATS).filter((one) => one.row === row);
    if (before.length === USUAL_REPEATS && aims(row) && this.#isLit()) {
      return this.#takeMemory(location);
    }
    const received = { entry: { units: [], waitMs: 0, location, note }, row, isSurplus };
    this.#received.push(received);
    this.#isDrawing = false;
    this.#takeUnit(received, value);
    // The limit itself is told when the entries are decoded.
    this.isOver = this.#received.length > LIMITS.steps;
  }

  #takeUnit(received: Received, value: number): void {
    const { entry: { units }, row } = received;
    units.push(value);
    if (row && this.#isWhole(received)) carryOut(row, this.#fields, units);
  }

  /** What cannot be read does no harm where it is pixels or text, or places them on a lit display. */
  #takeFault({ fault, isData, isLoop }: Send & { kind: "fault" }): void {
    const { row } = this.#received.at(-1) ?? {};
    const { column_start, row_start } = this.#facts.roles;
    const isWindow = row &&
      symbolsOf(row).some((one) => one === column_start?.symbol || one === row_start?.symbol);
    const isText = isData && this.#facts.family !== "color" && row &&
      this.#isWhole(this.#received.at(-1)!);
    if (this.#isDrawing || isText || row?.does?.startsWith("write")) {
      return this.#takeMemory(fault.location!);
    }
    if (this.#isLit() && (isWindow || aims(row) || isLoop)) {
      if (isWindow) this.#received.pop();
      return this.#takeMemory(fault.location!);
    }
    this.#fault ??= fault;
    if (!isData && !/`[^`]*[a-z]/.test(fault.message)) this.#unknown.add(fault.message);
  }

  #isLit(): boolean {
    return this.#fields.is("display_on") && !this.#fields.is("asleep");
  }

  #takeMemory(location: Location): void {
    if (this.#isDrawing) return;
    this.#isDrawing = true;
    while (aims(this.#received.at(-1)?.row)) this.#received.pop();
    this.isOver = this.#isLit();
    const what = this.isOver
      ? "what follows from here, where the source begins to draw,"
      : "this write to the display's memory";
    const remedy = this.#facts.family === "character"
      ? "print with the driver, and declare characters of your own under `glyphs`"
      : "the driver clears the memory itself; draw with it after init";
    if (!this.#warnings.has(what)) {
      this.#warnings.set(what, diagnostic("not-imported", location, { what, remedy }));
    }
  }
}

/** Whether an instruction only says where the next data goes. */
function aims(row?: InstructionFacts): boolean {
  return /address$|^write/.test(row?.does ?? "");
}
