import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { readFieldValue } from "../../dsl/controller/field_schema.ts";
import type { Instruction } from "../../dsl/controller/instruction_schema.ts";

/** Values by the name of their field. */
export type FieldValues = ReadonlyMap<string, number>;

/** What the controller's fields hold at some point of a sequence, as known at compile time. */
export class Registers {
  readonly #controller: Controller;
  #written = new Map<string, FieldValues>();
  #wasReset = false;

  constructor(controller: Controller) {
    this.#controller = controller;
  }

  /** Whether the defaults are sure to hold. Otherwise a warm start may have left anything. */
  get wasReset(): boolean {
    return this.#wasReset;
  }

  /** Registers that start as these are now. */
  copy(): Registers {
    const copy = new Registers(this.#controller);
    copy.#written = new Map(this.#written);
    copy.#wasReset = this.#wasReset;
    return copy;
  }

  reset(): void {
    this.#written.clear();
    this.#wasReset = true;
  }

  store(instruction: string, values: FieldValues): void {
    this.#written.set(instruction, new Map([...this.written(instruction) ?? [], ...values]));
  }

  /** What an instruction was last sent with, if it was sent since the last reset. */
  written(instruction: string): FieldValues | undefined {
    return this.#written.get(instruction);
  }

  /** A field's last value, or else its default. */
  valueOf(instruction: string, field: string): number | undefined {
    return this.written(instruction)?.get(field) ??
      this.#controller.instructions[instruction]?.fields[field]?.default;
  }

  /** What must be sent, in order, before `instruction` is understood. */
  tableSwitches(instruction: Instruction): [string, FieldValues][] {
    return Object.entries(instruction.when).flatMap(([selector, written]) => {
      const { fields } = this.#controller.instructions[selector]!;
      const wanted = Object.entries(written)
        .map(([field, text]): [string, number] => [field, readFieldValue(fields[field]!, text)!]);
      const holds = wanted.every(([field, value]) => this.valueOf(selector, field) === value);
      return holds ? [] : [[selector, new Map(wanted)]];
    });
  }
}
