import { bitMask, type BitPattern, fits } from "../../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, parameterCount } from "../../dsl/datasheet/facts.ts";
import { hex } from "../../dsl/figures.ts";
import type { ChipParts } from "../machines/machine.ts";

/** The latest instruction that a chip took, and how far its parameters have come. */
export class ReceivedInstruction {
  readonly name: string;
  readonly row: InstructionFacts;
  /** The gaps that it opens once it is whole. */
  readonly gaps: Facts["gaps"];
  /** It was cut off, so its parameters are nobody's fault. */
  excused = false;
  readonly #parts: ChipParts;
  readonly #event: number;
  #count = 0;

  /** It is made just before its event is recorded. */
  constructor(name: string, parts: ChipParts) {
    const { facts, fields, monitor } = parts;
    this.name = name;
    this.row = facts.instructions[name]!;
    this.gaps = facts.gaps.filter((gap) => gap.after === name && fields.holds(gap.when));
    this.#parts = parts;
    this.#event = monitor.eventCount;
  }

  /** It can take more parameters. */
  get open(): boolean {
    return this.#count < parameterCount(this.row);
  }

  /** It has enough parameters to be carried out. */
  get whole(): boolean {
    return this.#count >= (this.row.fewest_parameters ?? parameterCount(this.row));
  }

  /** Whether a unit with this level of RS is its next parameter. */
  awaits(isData: boolean): boolean {
    const sentAs = this.row.parameters_as ?? this.#parts.facts.parameters_as;
    return this.open && isData === (sentAs === "data");
  }

  /** Takes a parameter, and returns the pattern of its fields if it has one. */
  take(value: number): BitPattern | undefined {
    const { parameters } = this.row;
    const pattern = typeof parameters === "number" ? undefined : parameters[this.#count];
    this.#count++;
    if (this.#count > parameterCount(this.row)) this.#checkCount(true);
    else if (pattern !== undefined) {
      this.#check(
        pattern.text,
        !fits(pattern, value) && hex(value),
        this.#parts.monitor.eventCount,
      );
    }
    return pattern;
  }

  /** Judges the number of its parameters, now that something else has come. */
  close(): void {
    if (parameterCount(this.row) > 0) this.#checkCount(!this.whole);
  }

  /** One of its units in words, such as "function set: DL=1 N=1 F=0". */
  meaning(pattern: BitPattern | undefined, value: number): string {
    const fields = pattern?.slices.map(({ symbol, low, width, position }) => {
      const bits = value >> position & bitMask(width);
      const label = low === 0 ? symbol : `${symbol}[${low + width - 1}:${low}]`;
      return `${label}=${width > 3 ? hex(bits) : bits}`;
    });
    return fields?.length ? `${this.name}: ${fields.join(" ")}` : this.name;
  }

  #checkCount(wrong: boolean): void {
    const expected = `a parameter count of ${parameterCount(this.row)}`;
    this.#check(expected, wrong && String(this.#count), this.#event);
  }

  #check(expected: string, fault: string | false, event: number): void {
    if (this.excused) return;
    const { facts, monitor } = this.#parts;
    const source = this.row.source ?? facts.source;
    monitor.check(
      { rule: "parameters", expected: `${expected} for ${this.name}`, source },
      fault,
      event,
    );
  }
}
