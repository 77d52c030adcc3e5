import { kindOf } from "../../dsl/buses/bus_schema.ts";
import { type BitPattern, fits } from "../../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { Condition } from "../../dsl/datasheet/role_schema.ts";
import { hex } from "../../dsl/figures.ts";
import { busRows } from "../bus_rows.ts";
import type { ChipParts, Machine } from "../machines/machine.ts";
import { machineOf } from "../machines/machine_of.ts";
import type { WriteEvent } from "../monitor/chip_event.ts";
import type { Demand, Monitor } from "../monitor/monitor.ts";
import type { Setup } from "../setup.ts";
import { Fields } from "../state/fields.ts";
import { cancelledRoles, mountingOf } from "../state/mounting.ts";
import { Protection } from "./protection.ts";
import { Readiness } from "./readiness.ts";
import { ReceivedInstruction } from "./received_instruction.ts";

/** A unit as it left the bus. */
interface Unit {
  isData: boolean;
  value: number;
  loneNibble?: boolean;
  startNs?: number;
}

/** The instructions that pixels follow. */
const PIXEL_ACTIONS: InstructionFacts["does"][] = [
  "write_memory",
  "write_from_start",
  "write_new",
  "write_old",
];

/** One controller: it decodes units by its datasheet's table, and hands memory to its machine. */
export class Chip {
  /** 0, or 1 for the controller on E2. */
  readonly index: number;
  readonly parts: ChipParts;
  readonly machine: Machine;
  readonly readiness: Readiness;
  /** The first half of a byte, in 4-bit mode. */
  nibble?: { value: number; timeNs: number };
  readonly #protection: Protection;
  readonly #table: [string, InstructionFacts][];
  readonly #busRule?: Demand & { requires: Condition };
  #current?: ReceivedInstruction;
  /** Data that no instruction takes is no new mistake: its instruction was unknown or unseen. */
  #strayExcused = false;
  #wasOn = false;

  constructor({ facts, board, oscillator = 1 }: Setup, monitor: Monitor, index: number) {
    const mounting = mountingOf(facts, board);
    const fields = new Fields(facts, cancelledRoles(mounting, board));
    this.index = index;
    this.parts = { facts, board, mounting, fields, monitor };
    this.machine = machineOf(this.parts);
    this.readiness = new Readiness(this.parts, oscillator);
    this.#protection = new Protection(this.parts);
    this.#table = Object.entries(facts.instructions);
    const kind = kindOf(board.bus).chipInterface;
    const [{ requires, source }] = busRows(facts, kind, board.supply);
    if (requires !== undefined) {
      const expected = `${Object.keys(requires).join(", ")} as the ${kind} bus needs`;
      this.#busRule = { rule: "bus-mode", expected, source, requires };
    }
  }

  /** Takes one unit now, unless the chip is busy. */
  write(unit: Unit): void {
    if (!this.accepts(unit)) return;
    if (this.#current?.awaits(unit.isData)) this.#takeParameter(this.#current, unit);
    else if (!unit.isData) this.#takeInstruction(unit);
    else if (this.machine.takes === "pixels after an instruction" && !this.#takesPixels()) {
      this.#takeStray(unit);
    } else this.#takeMemory(unit);
  }

  /** Takes units that are latched `stepNs` apart. Runs of pixels skip the decoder. */
  writeBlock(isData: boolean, units: ArrayLike<number>, firstNs: number, stepNs: number): void {
    const { facts, monitor } = this.parts;
    for (let index = 0; index < units.length; index++) {
      monitor.nowNs = firstNs + index * stepNs;
      const unit = { isData, value: units[index]! };
      if (!isData || facts.execution !== undefined || !this.#takesPixels()) this.write(unit);
      else if (this.accepts(unit)) {
        monitor.recordPixels(units, index, units.length, firstNs + (units.length - 1) * stepNs);
        this.machine.store(units, index, units.length);
        return;
      }
    }
  }

  /** Gives the status, or a word of memory. No source tells the bits of the status, so it is 0. */
  read(isData: boolean): number {
    const { facts, monitor } = this.parts;
    const isAimed = !isData || this.#takesPixels();
    monitor.check(
      {
        rule: "read-timing",
        expected: "the memory's instruction before a read of data",
        source: facts.source,
      },
      !isAimed && "another instruction",
    );
    const value = this.readiness.accepts() && isData && isAimed ? this.machine.read?.() ?? 0 : 0;
    monitor.record({ kind: "read", timeNs: monitor.nowNs, chip: this.index, isData, value });
    return value;
  }

  /** Checks that the chip is ready for a unit or a nibble, and records it as lost if not. */
  accepts(unit: Unit): boolean {
    const ready = this.readiness.accepts() &&
      (this.machine.accepts?.(unit.isData, unit.value) ?? true);
    if (!ready) this.#record(unit, "lost", "lost: the controller was not ready");
    return ready;
  }

  /** Follows the reset pin. */
  setReset(level: boolean): void {
    if (!this.readiness.setReset(level)) return;
    this.parts.fields.reset("reset");
    this.resetMachine();
    this.#protection.takeAsGiven();
    this.#current = this.nibble = undefined;
    this.#wasOn = this.parts.fields.is("display_on");
  }

  /** Does to the machine what the reset pin and power-on do. */
  resetMachine(): void {
    if (this.machine.reset) this.machine.reset();
    else this.machine.execute("reset");
  }

  /** Takes the present state as given: what was cut off or is already lit is not judged. */
  excuse(): void {
    if (this.#current !== undefined) this.#current.excused = true;
    this.#strayExcused = true;
    this.#protection.takeAsGiven();
    this.#wasOn = this.parts.fields.is("display_on");
  }

  /** Judges the number of the last instruction's parameters, as no more are coming. */
  expectWhole(): void {
    this.#current?.close();
  }

  /** Leaves the chip waiting for the parameters of an instruction that an earlier program sent. */
  leaveUnfinished(name: string): void {
    this.#current = new ReceivedInstruction(name, this.parts);
    this.parts.fields.force(this.#current.row.when);
  }

  #takesPixels(): boolean {
    const { takes } = this.machine;
    if (takes !== "pixels after an instruction") return takes === "pixels" && !this.#current?.open;
    const action = this.#current?.row.does;
    return PIXEL_ACTIONS.includes(action);
  }

  #takeInstruction(unit: Unit): void {
    const { facts, fields, monitor } = this.parts;
    this.#closeCurrent();
    const [name] =
      this.#table.find(([, row]) => fits(row.code, unit.value) && fields.holds(row.when)) ?? [];
    monitor.check(
      {
        rule: "known-instruction",
        expected: `an instruction of ${facts.name}`,
        source: facts.source,
      },
      name === undefined && hex(unit.value),
    );
    this.#strayExcused = name === undefined;
    if (name === undefined) {
      this.#record(unit, "instruction", "unknown instruction");
      return;
    }
    this.#checkMode(name);
    this.readiness.admit(name);
    const current = this.#current = new ReceivedInstruction(name, this.parts);
    const event = this.#record(
      unit,
      "instruction",
      current.meaning(current.row.code, unit.value),
      name,
    );
    this.#apply(current, current.row.code, unit.value, event);
  }

  #checkMode(name: string): void {
    const { facts: { instructions, source }, fields, monitor } = this.parts;
    const { meant_for } = instructions[name]!;
    if (fields.holds(meant_for)) return;
    const expected = `${name} only in the mode that it is meant for`;
    monitor.check({ rule: "known-instruction", expected, source }, fields.unmet(meant_for).join());
  }

  #takeParameter(current: ReceivedInstruction, unit: Unit): void {
    const pattern = current.take(unit.value);
    const event = this.#record(
      unit,
      "parameter",
      current.meaning(pattern, unit.value),
      current.name,
    );
    this.#apply(current, pattern, unit.value, event);
  }

  #takeStray(unit: Unit): void {
    const { facts: { source }, monitor } = this.parts;
    if (this.#current !== undefined) this.#current.take(unit.value);
    else if (!this.#strayExcused) {
      const expected = "an instruction before data";
      monitor.check({ rule: "parameters", expected, source }, hex(unit.value));
    }
    this.#record(unit, "lost", "lost: no instruction takes it");
  }

  #takeMemory(unit: Unit): void {
    const { monitor } = this.parts;
    if (!this.#takesPixels()) this.#closeCurrent();
    if (this.machine.takes === "text") this.#record(unit, "memory", "write data");
    else monitor.recordPixels([unit.value], 0, 1, monitor.nowNs);
    this.machine.store([unit.value], 0, 1);
    this.readiness.occupy("data", "write data");
  }

  #closeCurrent(): void {
    this.#current?.close();
    this.#current = undefined;
  }

  /** Stores a unit's fields, and carries the instruction out if it is now whole. */
  #apply(
    current: ReceivedInstruction,
    pattern: BitPattern | undefined,
    value: number,
    event: number,
  ): void {
    const { fields, monitor } = this.parts;
    const { does, keeps, sets } = current.row;
    const wasInStandby = fields.is("standby");
    if (pattern !== undefined) fields.store(pattern, value, event);
    this.readiness.occupy(does === "clear" || does === "home" ? does : "command", current.name);
    if (!current.whole) return;
    for (const symbol in sets) fields.set(symbol, sets[symbol]!, event);
    if (does === "reset") fields.reset("reset", keeps);
    this.machine.execute(does);
    this.readiness.startGaps(current.gaps, monitor.nowNs, event);
    if (!wasInStandby && fields.is("standby")) this.machine.scramble(event);
    this.#protection.check(current.name, event);
    this.#checkState(event);
  }

  #checkState(event: number): void {
    const { facts, fields, monitor } = this.parts;
    if (this.#busRule !== undefined) {
      const { requires } = this.#busRule;
      monitor.check(this.#busRule, !fields.holds(requires) && fields.unmet(requires).join(), event);
    }
    const on = fields.is("display_on");
    const noise = on && !this.#wasOn ? this.machine.noiseShown?.() : undefined;
    this.#wasOn = on;
    if (noise === undefined) return;
    const expected = "every pixel written while the display is off";
    const demand: Demand = { rule: "memory-cleared", expected, source: facts.memory.source };
    monitor.check(demand, noise > 0 && `${noise} never written`, event);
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
