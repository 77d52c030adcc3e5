/** Follows, in the simulated registers, what the functions of a spec have set. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { hex } from "../../dsl/figures.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { evaluate, functionNamed, numbersOf } from "../calls/function_calls.ts";
import type { Call } from "../calls/script.ts";
import type { Difference } from "../model/compare_glass.ts";

type Role = keyof Facts["roles"];

/** The roles of the fields that a built-in function sets. */
const BUILT_IN_ROLES: Partial<Record<Call[0], Role[]>> = {
  set_contrast: ["contrast"],
  set_invert: ["inverted"],
  scroll: ["scroll", "scrolling"],
};

/** Holds a driver to the values that its functions were given, from one init to the next. */
export class SettingsWatch {
  /** By symbol. One that `isStated` comes from an argument, and the others from watching. */
  readonly #expected = new Map<string, { value: number; by: string; isStated: boolean }>();
  /** What each field that bears on the picture held before a function changed it. */
  readonly #altered = new Map<string, number | undefined>();
  #before = new Map<string, number | undefined>();
  #isPictureLost = false;
  #wasShowing = false;

  constructor(private readonly plan: Plan, private readonly simulator: Simulator) {}

  /** Whether the glass should show the plain picture, which is all that a model knows. */
  get isPicturePlain(): boolean {
    if (this.#isPictureLost) return false;
    return [...this.#altered].every(([symbol, value]) => this.#before.get(symbol) === value);
  }

  /** Follows a call that was carried out or has failed. `isShowing`: the glass is lit after it. */
  follow(call: Call, hasFailed: boolean, isShowing: boolean): Difference | undefined {
    const now = new Map(this.simulator.registers().map(({ symbol, value }) => [symbol, value]));
    if (call[0] === "init") {
      this.#expected.clear();
      this.#altered.clear();
      this.#isPictureLost = false;
    }
    if (call[0] === "resume") this.#expected.clear();
    for (const symbol of this.#symbolsOf(BUILT_IN_ROLES[call[0]] ?? [])) {
      this.#expected.delete(symbol);
    }
    if (call[0] === "call") {
      this.#note(call, hasFailed, isShowing && this.#wasShowing ? now : undefined);
    }
    this.#before = now;
    this.#wasShowing = isShowing;
    if (!isShowing) return undefined;
    for (const [symbol, { value, by }] of this.#expected) {
      const actual = now.get(symbol);
      if (!now.has(symbol) || actual === value) continue;
      return { expected: `${symbol} at ${hex(value)}, as ${by} set it`, actual: hex(actual ?? 0) };
    }
  }

  /** `now` is given where the call's own changes, and no others, can be seen in it. */
  #note(
    [, by, values]: Extract<Call, ["call", ...unknown[]]>,
    hasFailed: boolean,
    now: Map<string, number | undefined> | undefined,
  ): void {
    const owner = functionNamed(this.plan, by);
    // What fixed steps do is not remembered.
    const isKept = owner.statements.every(({ kind }) => kind === "setting");
    const ofPicture = this.#symbolsOf(Object.keys(this.simulator.setup.facts.roles) as Role[]);
    this.#isPictureLost ||= now === undefined || !isKept;
    for (const [symbol, { isStated }] of this.#expected) {
      if (hasFailed || !isStated && (now === undefined || !isKept)) this.#expected.delete(symbol);
    }
    if (hasFailed) return;
    for (const [symbol, value] of now ?? []) {
      const before = this.#before.get(symbol);
      if (value === before || value === undefined) continue;
      if (ofPicture.includes(symbol) && !this.#altered.has(symbol)) {
        this.#altered.set(symbol, before);
      }
      if (isKept && !this.#expected.get(symbol)?.isStated) {
        this.#expected.set(symbol, { value, by, isStated: false });
      }
    }
    const numbers = numbersOf(owner, values)!;
    for (const { symbol, value } of owner.effects) {
      this.#expected.set(symbol, { value: evaluate(value, numbers), by, isStated: true });
    }
  }

  #symbolsOf(roles: Role[]): string[] {
    const { facts } = this.simulator.setup;
    const meanings = roles.flatMap((
      role,
    ) => [facts.roles[role], facts.reverses?.[role as "inverted"]]);
    return meanings.flatMap((meaning) =>
      typeof meaning?.symbol === "string" ? [meaning.symbol] : Object.keys(meaning ?? {})
    );
  }
}
