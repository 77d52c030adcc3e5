import { bitMask, type BitPattern, fits } from "../../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, parameterCount } from "../../dsl/datasheet/facts.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import { hex } from "../../dsl/diagnostics/wording.ts";
import { busRows } from "./bus.ts";
import { CharacterMachine } from "./character_machine.ts";
import type { WriteEvent } from "./chip_event.ts";
import { ColorMachine } from "./color_machine.ts";
import { Fields } from "./fields.ts";
import type { ChipParts, Machine } from "./machine.ts";
import type { Demand, Monitor } from "./monitor.ts";
import { MonochromeMachine } from "./monochrome_machine.ts";
import { mountingOf } from "./mounting.ts";
import { Readiness } from "./readiness.ts";
import type { Setup } from "./setup.ts";

const MACHINES = {
  character: CharacterMachine,
  color: ColorMachine,
  monochrome: MonochromeMachine,
};

/** A unit as it left the bus. */
export type Unit = Pick<WriteEvent, "isData" | "value"> & Partial<WriteEvent>;

/** The latest instruction, and how far its parameters have come. */
interface Current {
  name: string;
  instruction: InstructionFacts;
  received: number;
  event: number;
  gaps: Facts["gaps"];
}

/** One controller: it decodes units by its datasheet's table, and hands memory to its machine. */
export class Chip {
  /** 0, or 1 for the controller on E2. */
  readonly index: number;
  readonly parts: ChipParts;
  readonly machine: Machine;
  readonly readiness: Readiness;
  /** The first half of a byte, in 4-bit mode. */
  nibble?: { value: number; timeNs: number };
  readonly #table: [string, InstructionFacts][];
  readonly #busRule?: Demand & { requires: Condition };
  #current?: Current;
  /** The current instruction was cut off, so its parameters are nobody's fault. */
  #excused = false;
  #wasOn = false;

  constructor({ facts, board, oscillator = 1 }: Setup, monitor: Monitor, index: number) {
    const mounting = mountingOf(facts, board);
    this.parts = { facts, board, mounting, fields: new Fields(facts), monitor };
    this.machine = new MACHINES[facts.family](this.parts);
    this.readiness = new Readiness(this.parts, oscillator);
    this.index = index;
    this.#table = Object.entries(facts.instructions);
    const kind = board.bus.kind === "pcf8574" ? "parallel" : board.bus.kind;
    const [{ requires, source }] = busRows(facts, kind, board.supply);
    if (requires !== undefined) {
      const expected = `${Object.keys(requires).join(", ")} as the ${kind} bus needs`;
      this.#busRule = { rule: "bus-mode", expected, source, requires };
    }
  }

  /** Takes one unit now, unless the chip is busy. */
  write(unit: Unit): void {
    if (!this.accepts(unit)) return;
    const current = this.#current;
    if (current !== undefined && this.#awaits(current, unit.isData)) {
      this.#takeParameter(current, unit);
    } else if (!unit.isData) this.#takeInstruction(unit);
    else this.#takeData(unit);
  }

  /** Takes units that are latched `stepNs` apart. Runs of pixels skip the decoder. */
  writeBlock(isData: boolean, units: ArrayLike<number>, firstNs: number, stepNs: number): void {
    const { facts, monitor } = this.parts;
    for (let index = 0; index < units.length; index++) {
      monitor.nowNs = firstNs + index * stepNs;
      const streams = isData && facts.execution === undefined && this.#takesPixels();
      if (!streams) this.write({ isData, value: units[index]! });
      else if (this.accepts({ isData, value: units[index]! })) {
        monitor.recordPixels(units, index, units.length, firstNs + (units.length - 1) * stepNs);
        this.machine.store(units, index, units.length);
        return;
      }
    }
  }

  /** Checks that the chip is ready for a unit or a nibble, and records it as lost if not. */
  accepts(unit: Unit): boolean {
    const ready = this.readiness.accepts();
    if (!ready) this.#record(unit, "lost", "lost: the controller was not ready");
    return ready;
  }

  /** Follows the reset pin. */
  setReset(level: boolean): void {
    if (!this.readiness.setReset(level)) return;
    this.parts.fields.reset("reset");
    this.machine.execute("reset");
    this.#current = this.nibble = undefined;
    this.#wasOn = this.parts.fields.is("display_on");
  }

  /** Takes the present state as given: what was cut off or is already lit is not judged. */
  excuse(): void {
    this.#excused = true;
    this.#wasOn = this.parts.fields.is("display_on");
  }

  /** Leaves the chip waiting for the parameters of an instruction that an earlier program sent. */
  leaveUnfinished(name: string, instruction: InstructionFacts): void {
    this.#current = { name, instruction, received: 0, event: 0, gaps: [] };
  }

  #awaits({ instruction, received }: Current, isData: boolean): boolean {
    const asData = (instruction.parameters_as ?? this.parts.facts.parameters_as) === "data";
    return received < parameterCount(instruction) && isData === asData;
  }

  #takesPixels(): boolean {
    const { family } = this.parts.facts;
    const current = this.#current;
    if (family === "color") return current?.instruction.does?.startsWith("write_") ?? false;
    if (family === "character") return false;
    return current === undefined || current.received >= parameterCount(current.instruction);
  }

  #takeInstruction(unit: Unit): void {
    const { facts, fields, monitor } = this.parts;
    this.#closeCurrent();
    this.#excused = false;
    const row = this.#table.find(([, { code, when }]) =>
      fits(code, unit.value) && fields.holds(when)
    );
    monitor.check(
      {
        rule: "known-instruction",
        expected: `an instruction of ${facts.name}`,
        source: facts.source,
      },
      row === undefined && hex(unit.value),
    );
    if (row === undefined) {
      this.#record(unit, "instruction", "unknown instruction");
      // Whatever data follows belongs to it, and is the same mistake.
      this.#excused = true;
      return;
    }
    const [name, instruction] = row;
    this.readiness.endGaps(name);
    if (facts.sleep !== undefined && (fields.is("asleep") || fields.is("standby"))) {
      const { accepts, source } = facts.sleep;
      const expected = `only ${accepts.join(" or ")} while asleep`;
      monitor.check({ rule: "quiet-asleep", expected, source }, !accepts.includes(name) && name);
    }
    const event = this.#record(unit, "instruction", meaningOf(name, instruction.code, unit), name);
    const gaps = this.readiness.gapsAfter(name);
    this.#current = { name, instruction, received: 0, event, gaps };
    for (const symbol in instruction.sets) fields.set(symbol, instruction.sets[symbol]!, event);
    this.#apply(this.#current, instruction.code, unit.value, event);
  }

  #takeParameter(current: Current, unit: Unit): void {
    const { name, instruction: { parameters, source = this.parts.facts.source } } = current;
    const pattern = typeof parameters === "number" ? undefined : parameters[current.received];
    current.received++;
    if (pattern !== undefined && !this.#excused) {
      this.parts.monitor.check(
        { rule: "parameters", expected: `${pattern.text} for ${name}`, source },
        !fits(pattern, unit.value) && hex(unit.value),
      );
    }
    const event = this.#record(unit, "parameter", meaningOf(name, pattern, unit), name);
    this.#apply(current, pattern, unit.value, event);
  }

  #takeData(unit: Unit): void {
    const { facts, monitor } = this.parts;
    if (facts.family === "color" && !this.#takesPixels()) {
      if (this.#current !== undefined) this.#current.received++;
      else if (!this.#excused) {
        const expected = "an instruction before data";
        monitor.check({ rule: "parameters", expected, source: facts.source }, hex(unit.value));
      }
      if (this.#current !== undefined) this.#checkCount(this.#current);
      this.#record(unit, "lost", "lost: no instruction takes it");
      return;
    }
    if (!this.#takesPixels()) this.#closeCurrent();
    if (facts.family === "character") this.#record(unit, "memory", "write data");
    else monitor.recordPixels([unit.value], 0, 1, monitor.nowNs);
    this.machine.store([unit.value], 0, 1);
    this.readiness.occupy("data", "write data");
  }

  /** Stores a unit's fields, and carries the instruction out if it is now whole. */
  #apply(current: Current, pattern: BitPattern | undefined, value: number, event: number): void {
    const { facts, fields, monitor } = this.parts;
    const { name, instruction, received, gaps } = current;
    const { does, keeps, fewest_parameters = parameterCount(instruction) } = instruction;
    const wasInStandby = fields.is("standby");
    if (pattern !== undefined) fields.store(pattern, value, event);
    this.readiness.occupy(does === "clear" || does === "home" ? "clear" : "command", name);
    if (received < fewest_parameters) return;
    if (does === "reset") fields.reset("reset", keeps);
    this.machine.execute(does);
    this.readiness.startGaps(gaps, monitor.nowNs, event);
    if (!wasInStandby && fields.is("standby")) this.machine.scramble(event);
    if (this.#busRule !== undefined) {
      const { requires } = this.#busRule;
      monitor.check(this.#busRule, !fields.holds(requires) && fields.unmet(requires).join(), event);
    }
    const on = fields.is("display_on");
    if (on && !this.#wasOn && facts.family !== "character") {
      const noise = this.machine.noiseShown();
      const expected = "every pixel written while the display is off";
      const demand: Demand = { rule: "memory-cleared", expected, source: facts.memory.source };
      monitor.check(demand, noise > 0 && `${noise} pixels were never written`, event);
    }
    this.#wasOn = on;
  }

  #closeCurrent(): void {
    const current = this.#current;
    this.#current = undefined;
    // One with too many parameters was judged as they came.
    if (current && current.received <= parameterCount(current.instruction)) {
      this.#checkCount(current);
    }
  }

  #checkCount({ name, instruction, received, event }: Current): void {
    const most = parameterCount(instruction);
    if (this.#excused || most + received === 0) return;
    const { fewest_parameters = most, source = this.parts.facts.source } = instruction;
    this.parts.monitor.check(
      { rule: "parameters", expected: `a parameter count of ${most} for ${name}`, source },
      (received < fewest_parameters || received > most) && String(received),
      event,
    );
  }

  #record(unit: Unit, role: WriteEvent["role"], meaning: string, instruction?: string): number {
    const { monitor } = this.parts;
    const { isData, value, loneNibble = false, startNs = monitor.nowNs } = unit;
    return monitor.record({
      kind: "write",
      timeNs: monitor.nowNs,
      startNs,
      chip: this.index,
      isData,
      value,
      loneNibble,
      role,
      instruction,
      meaning,
    });
  }
}

/** Such as "function set: DL=1 N=1 F=0". */
function meaningOf(name: string, pattern: BitPattern | undefined, { value }: Unit): string {
  const fields = pattern?.slices.map(({ symbol, low, width, position }) => {
    const bits = value >> position & bitMask(width);
    const label = low === 0 ? symbol : `${symbol}[${low + width - 1}:${low}]`;
    return `${label}=${width > 3 ? hex(bits) : bits}`;
  });
  return fields?.length ? `${name}: ${fields.join(" ")}` : name;
}
