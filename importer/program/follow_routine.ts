/** Follows a function into those that it calls, and lists the calls that it makes to the outside. */
import { LIMITS } from "../../dsl/limits.ts";
import { attempt, Refusal } from "../refusal.ts";
import { hasWordFor, isSender, isTransfer, roleOf } from "./call_names.ts";
import { assumedUnit, type Call, type Course } from "./course.ts";
import type { Surroundings } from "./evaluator.ts";
import { isFollowed, isWait } from "./is_followed.ts";
import { converted, stored } from "./number_types.ts";
import { StatementWalker } from "./statement_walker.ts";
import {
  type Expression,
  expressionsIn,
  nameOf,
  type Routine,
  type Scope,
  type Statement,
  TOP_LEVEL,
} from "./syntax.ts";
import { doubted, itemsOf, lacking, list, unknowable, type Value } from "./values.ts";

/** Objects of a library, whose methods are not those of the source that have the same names. */
const LIBRARY = /^(Wire|SPI|Serial|spi|i2c|time)/;

/** Follows a function with its default arguments. */
export function followRoutine(routine: Routine, surroundings: Surroundings): Course {
  const follower = new Follower(surroundings);
  const result = attempt(() => {
    if (routine.name !== TOP_LEVEL) follower.loadModule();
    return follower.enter(routine, [], []);
  });
  if (result instanceof Refusal) follower.gap(result.diagnostics[0]!);
  return { ...follower.course, result: result instanceof Refusal ? undefined : result };
}

function isEffect({ kind }: Expression): boolean {
  return kind === "call" || kind === "assign" || kind === "unread";
}

function receiverOf(callee: Expression): string | undefined {
  return callee.kind === "member" ? nameOf(callee.of) ?? "super" : undefined;
}

class Follower extends StatementWalker {
  readonly #open = new Set<Routine>();
  readonly #waits = new Map<Routine, Call[]>();

  /** Makes the assignments at the top level of a Python file, which come before any call. */
  loadModule(): void {
    const { language, routines } = this.lookup.program;
    const isAssignment = (one: Statement): boolean =>
      one.kind === "if"
        ? [...one.yes, ...one.no].every(isAssignment)
        : one.kind === "expression" && one.value.kind === "assign" &&
          one.value.value.kind !== "call";
    if (language === "python") this.block(routines.at(-1)!.body.filter(isAssignment));
    this.course.calls.length = 0;
    this.course.uses.clear();
  }

  enter(routine: Routine, values: Value[], keys: (string | undefined)[]): Value | undefined {
    const { scope, parameters, body, doubts } = routine;
    const unnamed = values.filter((_, index) => keys[index] === undefined);
    const locals = new Map<string, Value>();
    this.#open.add(routine);
    this.course.uses.add(routine);
    const exit = this.variables.within({ scope, locals }, () => {
      for (const [index, parameter] of parameters.entries()) {
        const { name, location, isRest } = parameter;
        const passed = isRest ? list(unnamed.splice(index), location) : unnamed[index];
        const given = this.lookup.program.given.get(name);
        const value = values[keys.indexOf(name)] ?? passed ?? (given && this.value(given));
        locals.set(name, lacking(name, location));
        this.assign({ kind: "name", name, location }, value ?? this.variables.initial(parameter));
      }
      if (this.#open.size === 1 || this.lookup.sends(body)) this.doubt(doubts);
      return this.block(body);
    });
    this.#open.delete(routine);
    return exit?.value && converted(exit.value, this.lookup.numberType(routine.type));
  }

  protected override assign(target: Expression, value: Value): void {
    const sure = doubted(value, this.doubts);
    if (sure.kind === "list" && sure.origin && sure.start === 0) {
      this.course.tables.set(sure.origin, sure);
    }
    super.assign(target, value);
  }

  override value(expression: Expression): Value {
    const value = super.value(expression);
    if (value.kind === "list" && value.origin) this.course.uses.add(value.origin);
    if (expression.kind === "unread" && expression.mentions?.some(isSender)) {
      this.gap(expression.fault);
    }
    if (expression.kind === "call") this.#forgetOutputs(expression);
    return value;
  }

  /** A function that gets the address of a number may change it, unless it is one that sends. */
  #forgetOutputs({ callee, items }: Extract<Expression, { kind: "call" }>): void {
    const called = nameOf(callee) ?? "";
    if (roleOf(called) !== undefined || isTransfer(called)) return;
    for (const { value } of items) {
      if (value.kind !== "unary" || value.operator !== "&" || value.operand.kind !== "name") {
        continue;
      }
      const { name, location } = value.operand;
      if (this.value(value.operand).kind === "scalar") {
        this.assign(value.operand, lacking(name, location));
      }
    }
  }

  protected override call(
    { callee, location, comment }: Extract<Expression, { kind: "call" }>,
    values: Value[],
    keys: (string | undefined)[],
  ): Value {
    const name = nameOf(callee) ?? "";
    const receiver = receiverOf(callee);
    const found = this.#routineOf(callee, values.length, this.variables.frame.scope);
    const routine = found && !this.#open.has(found) ? found : undefined;
    if (
      routine && this.#open.size < LIMITS.nesting && !LIBRARY.test(receiver ?? "") &&
      isFollowed(routine, values, this.lookup)
    ) {
      const { calls, doubts } = this.course;
      const before = { calls: calls.length, doubts: doubts.size };
      const result = this.enter(routine, values, keys);
      const isLost = doubts.size > before.doubts && roleOf(name) === "wait" &&
        !this.lookup.sends(routine.body);
      if (!isLost) return result ?? lacking(name, location);
      // A wait that polls a timer says more by its name than by its body.
      calls.length = before.calls;
      for (const doubt of [...doubts].slice(before.doubts)) doubts.delete(doubt);
      if (values.length === 1) doubts.add(assumedUnit(name, location));
    }
    // The caller may fill a buffer again for its next call.
    const copies = values.map((value, at) => {
      if (value.kind === "scalar") {
        return { ...stored(value, this.lookup.typeOf(routine?.parameters[at])) };
      }
      this.allowance.spend(value.items.length, location);
      // A pointer into a table is a part of it, which the code has already found.
      return {
        ...value,
        items: itemsOf(value),
        start: 0,
        origin: value.start === 0 ? value.origin : undefined,
      };
    });
    const { doubts } = this;
    this.allowance.spend(10, location);
    this.course.calls.push({
      name,
      receiver,
      values: copies,
      keys,
      location,
      comment,
      doubts,
      routine,
      waits: routine && roleOf(name) !== "wait" ? this.#waitsIn(routine) : undefined,
    });
    return lacking(name, location);
  }

  /** The waits of a function that is not followed, and of those that it calls. */
  #waitsIn(outer: Routine): Call[] {
    if (this.#waits.has(outer)) return this.#waits.get(outer)!;
    const waits: Call[] = [];
    const routines = new Set([outer]);
    for (const { body, scope } of routines) {
      const expressions = expressionsIn(body);
      this.allowance.spend(expressions.length, outer.location);
      for (const one of expressions) {
        if (one.kind !== "call") continue;
        const { callee, items, location } = one;
        const name = nameOf(callee) ?? "";
        if (isWait(name)) {
          const frame = { scope, locals: new Map() };
          const values = items.map(({ value }) =>
            expressionsIn([{ kind: "expression", value }]).some(isEffect)
              ? unknowable("this time", location)
              : this.variables.within(frame, () => this.value(value))
          );
          waits.push({ name, values, keys: items.map(({ key }) => key), location, doubts: [] });
        } else if (!hasWordFor("wait", name) && routines.size < LIMITS.nesting) {
          routines.add(this.#routineOf(callee, items.length, scope) ?? outer);
        }
      }
    }
    this.#waits.set(outer, waits);
    return waits;
  }

  #routineOf(callee: Expression, count: number, scope: Scope): Routine | undefined {
    return this.lookup.routine(nameOf(callee) ?? "", count, scope, receiverOf(callee));
  }
}
