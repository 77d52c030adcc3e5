import { bitMask, type BitPattern, type Slice } from "../../dsl/datasheet/bit_pattern.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { Condition, NumberRole, StateRole } from "../../dsl/datasheet/role_schema.ts";

/** What gave a field its value: one of these, or the event of that index. */
export type Writer = "power-on" | "reset" | "earlier program" | number;

/** The fields of one chip's registers. One that was never given a value holds none. */
export class Fields {
  readonly #facts: Facts;
  readonly #values = new Map<string, number>();
  readonly #writers = new Map<string, Writer>();

  readonly #reverses: Partial<Record<StateRole, Condition>>;

  /** The roles in `unreversed` keep their meaning, whatever the facts' `reverses` says. */
  constructor(facts: Facts, unreversed: StateRole[] = []) {
    this.#facts = facts;
    this.#reverses = { ...facts.reverses };
    for (const role of unreversed) delete this.#reverses[role];
    this.reset("power-on");
  }

  /** Restores the defaults, but for the fields that `keeps` names. */
  reset(writer: Writer, keeps: string[] = []): void {
    for (const symbol of this.#values.keys()) {
      if (keeps.includes(symbol)) continue;
      this.#values.delete(symbol);
      this.#writers.delete(symbol);
    }
    for (const { values } of this.#facts.defaults) {
      for (const [symbol, value] of Object.entries(values)) {
        if (!keeps.includes(symbol)) this.set(symbol, value, writer);
      }
    }
  }

  get(symbol: string): number | undefined {
    return this.#values.get(symbol);
  }

  writerOf(symbol: string): Writer | undefined {
    return this.#writers.get(symbol);
  }

  set(symbol: string, value: number, writer: Writer): void {
    this.#values.set(symbol, value);
    this.#writers.set(symbol, writer);
  }

  /** Stores the fields that a unit carries. */
  store(pattern: BitPattern, unit: number, writer: Writer): void {
    for (const slice of pattern.slices) {
      this.#setBits(slice, unit >> slice.position);
      this.#writers.set(slice.symbol, writer);
    }
  }

  /** Whether every field of a condition holds one of its values. */
  holds(condition: Condition | undefined): boolean {
    for (const symbol in condition) {
      if (!condition[symbol]!.includes(this.#values.get(symbol)!)) return false;
    }
    return true;
  }

  /** Each field that keeps a condition from holding, in words. */
  unmet(condition: Condition = {}): string[] {
    return Object.entries(condition)
      .filter(([symbol, values]) => !values.includes(this.#values.get(symbol)!))
      .map(([symbol, values]) =>
        `${symbol} is ${this.#values.get(symbol) ?? "undefined"}, not ${formatValues(values)}`
      );
  }

  /** Whether a role is true. A chip that lacks it gives `otherwise`. */
  is(role: StateRole, otherwise = false): boolean {
    const condition = this.#facts.roles[role];
    return (condition === undefined ? otherwise : this.holds(condition)) !== this.isReversed(role);
  }

  /** Whether another field now makes a role mean the opposite. */
  isReversed(role: StateRole): boolean {
    const condition = this.#reverses[role];
    return condition !== undefined && this.holds(condition);
  }

  /** The fields that decide some roles. Of one that is reversed now, only those that reverse it. */
  symbolsOf(...roles: (StateRole | NumberRole)[]): string[] {
    return roles.flatMap((role) => {
      const state = role as StateRole;
      const meaning = this.isReversed(state) ? this.#reverses[state] : this.#facts.roles[role];
      return typeof meaning?.symbol === "string" ? [meaning.symbol] : Object.keys(meaning ?? {});
    });
  }

  /** The value of a role, unless the chip lacks it or its field holds none. */
  number(role: NumberRole): number | undefined {
    const slice = this.#facts.roles[role];
    if (slice === undefined) return undefined;
    const value = this.#values.get(slice.symbol);
    return value === undefined ? undefined : value >> slice.low & bitMask(slice.width);
  }

  /** Changes the value of a role from inside the chip, as a counter does. */
  setNumber(role: NumberRole, value: number): void {
    const slice = this.#facts.roles[role];
    if (slice !== undefined) this.#setBits(slice, value);
  }

  /** Makes a condition true or false, as an earlier program might have. */
  force(condition: Condition = {}, wanted = true): void {
    if (this.holds(condition) === wanted) return;
    for (const [symbol, values] of Object.entries(condition)) {
      if (wanted && values.includes(this.#values.get(symbol)!)) continue;
      let other = 0;
      while (values.includes(other)) other++;
      this.set(symbol, wanted ? values[0]! : other, "earlier program");
    }
  }

  #setBits({ symbol, low, width }: Slice, bits: number): void {
    const mask = bitMask(width, low);
    this.#values.set(symbol, (this.#values.get(symbol) ?? 0) & ~mask | bits << low & mask);
  }
}

/** The values of a condition's field, such as "0 or 2" or "1 to 7". */
export function formatValues(values: number[]): string {
  const isRun = values.length > 2 && values.every((value, at) => value === values[0]! + at);
  return isRun ? `${values[0]} to ${values.at(-1)}` : values.join(" or ");
}
