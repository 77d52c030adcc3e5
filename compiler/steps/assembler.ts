import { diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import type { Context } from "../context.ts";
import type { Unit } from "../plan/sequence.ts";
import { bindingOf } from "./binding.ts";
import { describeInstruction } from "./describe.ts";
import type { Draft } from "./draft.ts";
import { encode, sendsParametersAsData } from "./encoding.ts";
import type { PlacedStep } from "./placed_step.ts";
import { readSteps } from "./read_steps.ts";
import { type FieldValues, Registers } from "./registers.ts";
import type { Request } from "./request.ts";

/** Turns requests into drafts, and follows what they do to the controller's registers. */
export class Assembler {
  readonly context: Context;
  readonly registers: Registers;
  /** What was sent since the last `take`. */
  readonly drafts: Draft[] = [];

  constructor(context: Context, registers: Registers = new Registers(context.controller)) {
    this.context = context;
    this.registers = registers;
  }

  /** An assembler that goes on from this one's registers without changing them. */
  fork(context: Context = this.context): Assembler {
    return new Assembler(context, this.registers.copy());
  }

  /** Hands over the drafts so far, after returning to the base instruction table. */
  take(): Draft[] {
    this.selectBaseTable();
    return this.drafts.splice(0);
  }

  /** Sends a spec's steps. */
  run(steps: PlacedStep[], argumentNames?: string[]): this {
    for (const request of readSteps(this.context, steps, this.registers, argumentNames)) {
      this.send(request);
    }
    return this;
  }

  /** Sends an instruction that the compiler adds by itself. */
  write(name: string, values: Iterable<[string, number]> = [], note?: string): this {
    return this.send({
      name,
      values: new Map(values),
      note,
      source: this.context.controller.source,
    });
  }

  /** Sends one request, after whatever selects its table. */
  send(request: Request): this {
    const { controller } = this.context;
    const { name, raw, note, source, sequence, origin } = request;
    const instruction = name === undefined ? undefined : controller.instructions[name];
    let units = (raw ?? []).map((constant): Unit => ({ constant, splices: [] }));
    let meaning = raw && `instruction ${hex(raw[0]!)}`;
    if (name !== undefined && instruction !== undefined) {
      for (const [selector, values] of this.registers.tableSwitches(instruction)) {
        this.write(selector, values);
      }
      const values = raw ? request.values : this.#complete(name, request);
      units = encode(controller, instruction, { ...request, values });
      meaning = describeInstruction(name, instruction, values, (field) => {
        const isNamed = raw === undefined && request.values.has(field);
        return isNamed || values.get(field) !== this.registers.valueOf(name, field);
      });
      if (instruction.resets) this.registers.reset();
      else this.registers.store(name, values);
    }
    const asData = sendsParametersAsData(controller, instruction);
    this.drafts.push({
      name,
      units: units.map((unit, index) => ({ ...unit, isData: index > 0 && asData })),
      waitNs: Math.max(request.waitNs ?? 0, instruction?.wait ?? 0),
      isBare: !raw && request.values.size === 0 &&
        Object.keys(instruction?.fields ?? {}).length > 0,
      isSlow: instruction?.slow,
      ...instruction?.busy &&
        { busyWait: { kind: "wait_busy", value: instruction.busy === "refreshing" ? 1 : 0 } },
      meaning: meaning && note ? `${meaning} (${note})` : meaning ?? note ?? "wait",
      source,
      sequence,
      origin,
      isWritten: origin && true,
    });
    return this;
  }

  /** Whether a request has no wait, and gives only values that were the last to be sent. */
  changesNothing({ name = "", values, waitNs }: Request): boolean {
    const written = this.registers.written(name);
    return !waitNs && values.size > 0 &&
      [...values].every(([field, value]) => written?.get(field) === value);
  }

  /** The last unit of an instruction with these values and its current ones. Nothing is sent. */
  unitOf(name: string, values: Iterable<[string, number]> = []): number {
    return this.fork().write(name, values).drafts.at(-1)!.units!.at(-1)!.constant;
  }

  /** Puts every field that selects a table back to its default. */
  selectBaseTable(): void {
    const { instructions } = this.context.controller;
    const tables = Object.values(instructions).flatMap(({ when }) => Object.entries(when));
    for (const [selector, wanted] of tables) {
      for (const field of Object.keys(wanted)) {
        const base = instructions[selector]!.fields[field]!.default!;
        if (this.registers.valueOf(selector, field) !== base) this.write(selector, [[field, base]]);
      }
    }
  }

  /** A field that a request leaves out follows the module, or else keeps its value. */
  #complete(name: string, request: Request): FieldValues {
    const { module, controller, diagnostics } = this.context;
    const values = new Map<string, number>();
    for (const [key, field] of Object.entries(controller.instructions[name]!.fields)) {
      if (request.slices?.has(key)) continue;
      const overridden = field.overridable ? this.registers.written(name)?.get(key) : undefined;
      const value = request.values.get(key) ?? overridden ??
        bindingOf(this.context, field)?.value ??
        this.registers.valueOf(name, key);
      if (value === undefined) {
        const location = request.origin ?? module.controller.locate(["instructions", name]);
        diagnostics.push(diagnostic("missing-field", location, { instruction: name, name: key }));
      }
      values.set(key, value ?? 0);
    }
    return values;
  }
}
