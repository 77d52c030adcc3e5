/** Follows a function's branches and loops, and lists the calls that it makes to the outside. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { attempt, Refusal } from "../refusal.ts";
import {
  countsCycles,
  i2cPartOf,
  isHarmless,
  isSender,
  isTransfer,
  millisecondsOf,
  roleOf,
  roleOfFlag,
  statedMs,
} from "./call_names.ts";
import { Evaluator, guessesOf, type Surroundings } from "./evaluator.ts";
import { callsIn } from "./lookup.ts";
import { converted, stored } from "./number_types.ts";
import { applyBinary } from "./operators.ts";
import {
  type Expression,
  expressionsIn,
  nameOf,
  type Routine,
  type Statement,
  TOP_LEVEL,
} from "./syntax.ts";
import {
  doubted,
  faultAt,
  isFaulty,
  isTrue,
  itemsOf,
  lacking,
  type List,
  list,
  type Value,
} from "./values.ts";

type Of<Kind> = Extract<Statement, { kind: Kind }>;
type Exit = { how: Of<"leave">["how"]; value?: Value } | undefined;

/** No table has more records, and a picture has far more pixels. */
const MOST_TURNS = 512;
/** A loop that only waits is a clock, and may turn more often. */
const MOST_WAITS = 2000;
/** Registers that may be a display's, though nothing in their names says so. */
const MAPPED = /^([A-Z\d]+_)*(REG|CMD|COMMAND|RAM|DATA?)$/;

/** A call that was not followed further. */
export interface Call {
  name: string;
  /** What it is called on, such as `Wire`. */
  receiver?: string;
  values: Value[];
  keys: (string | undefined)[];
  location: Location;
  comment?: string;
  doubts: Diagnostic[];
  /** Its definition, if the source has that. */
  routine?: Routine;
  /** In place of a call: code that may send, and could not be followed. */
  fault?: Diagnostic;
}

/** What a function does. */
export interface Course {
  calls: Call[];
  /** The functions that were followed, and the tables that were read on the way. */
  uses: Set<object>;
  doubts: Set<Diagnostic>;
  /** The last value that was made from each table. */
  tables: Map<object, List>;
  result?: Value;
}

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

class Follower extends Evaluator {
  readonly course: Course = { calls: [], uses: new Set(), doubts: new Set(), tables: new Map() };
  readonly #open = new Set<Routine>();

  /** Makes the assignments at the top level of a Python file, which come before any call. */
  loadModule(): void {
    const { language, routines } = this.lookup.program;
    const isAssignment = (one: Statement): boolean =>
      one.kind === "if"
        ? [...one.yes, ...one.no].every(isAssignment)
        : one.kind === "expression" && one.value.kind === "assign" &&
          one.value.value.kind !== "call";
    if (language === "python") this.#block(routines.at(-1)!.body.filter(isAssignment));
    this.course.calls.length = 0;
    this.course.uses.clear();
  }

  enter(routine: Routine, values: Value[], keys: (string | undefined)[]): Value | undefined {
    const { scope, parameters, body, doubts } = routine;
    const unnamed = values.filter((_, index) => keys[index] === undefined);
    const locals = new Map<string, Value>();
    this.#open.add(routine);
    this.course.uses.add(routine);
    const exit = this.within({ scope, locals }, () => {
      for (const [index, parameter] of parameters.entries()) {
        const { name, location, isRest } = parameter;
        const passed = isRest ? list(unnamed.splice(index), location) : unnamed[index];
        const given = this.lookup.program.given.get(name);
        const value = values[keys.indexOf(name)] ?? passed ?? (given && this.value(given));
        locals.set(name, lacking(name, location));
        this.assign({ kind: "name", name, location }, value ?? this.initial(parameter));
      }
      if (this.#open.size === 1 || this.lookup.sends(body)) this.#doubt(doubts);
      return this.#block(body);
    });
    this.#open.delete(routine);
    return exit?.value && converted(exit.value, this.lookup.numberType(routine.type));
  }

  gap(fault: Diagnostic): void {
    const location = fault.location!;
    this.course.calls.push({ name: "", values: [], keys: [], location, doubts: [], fault });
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
    const receiver = callee.kind === "member" ? nameOf(callee.of) ?? "super" : undefined;
    const found = this.lookup.routine(name, values.length, this.frame.scope);
    const routine = found && !this.#open.has(found) ? found : undefined;
    if (
      routine && this.#open.size < LIMITS.nesting && this.#isFollowed(routine, values, receiver)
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
      this.spend(value.items.length, location);
      // A pointer into a table is a part of it, which the code has already found.
      return {
        ...value,
        items: itemsOf(value),
        start: 0,
        origin: value.start === 0 ? value.origin : undefined,
      };
    });
    const { doubts } = this;
    this.spend(10, location);
    this.course.calls.push({
      name,
      receiver,
      values: copies,
      keys,
      location,
      comment,
      doubts,
      routine,
    });
    return lacking(name, location);
  }

  /** The way ends at a function that puts bytes on the bus: its pins and loops say nothing more. */
  #isFollowed({ name, body }: Routine, values: Value[], receiver?: string): boolean {
    if (/^(Wire|SPI|Serial|spi|i2c|time)/.test(receiver ?? "")) return false;
    const sends = this.lookup.sends(body);
    const role = roleOf(name);
    if (role === "wait") {
      return sends || (statedMs(name) === undefined || values.length > 1) && onlyWaits(body);
    }
    if (values.length === 0 || role === undefined && onlyWaits(body)) return true;
    const takesTable = values.some((value) =>
      value.kind === "list" && value.origin && !value.isText
    );
    if (role !== undefined) {
      if (expressionsIn(body).some(isFixedCommand)) return true;
      const opensI2c = callsIn(body).some((called) => i2cPartOf(called) === "start");
      return role === "command" && sends && !opensI2c && takesTable && values[0]?.kind === "list";
    }
    if (values.length === 2 && values.some((value) => roleOfFlag(value.name))) return false;
    return sends || body.at(-1)?.kind === "leave" && body.length <= 2 ||
      !isHarmless(name) && expressionsIn(body).filter(hasLiteralArgument).length >= 4;
  }

  #doubt(doubts: Diagnostic[]): undefined {
    for (const doubt of doubts) {
      if (doubt.severity === "error") this.gap(doubt);
      else this.course.doubts.add(doubt);
    }
  }

  #block(statements: Statement[], from = 0): Exit {
    const { locals } = this.frame;
    const hidden = new Map<string, Value | undefined>();
    let exit: Exit;
    for (let index = from; index < statements.length && exit === undefined; index++) {
      const statement = statements[index]!;
      const name = statement.kind === "declare" ? statement.declaration.name : undefined;
      if (name !== undefined && !hidden.has(name)) hidden.set(name, locals.get(name));
      exit = this.#statement(statement);
    }
    for (const [name, value] of hidden) {
      if (value === undefined) locals.delete(name);
      else locals.set(name, value);
    }
    return exit;
  }

  #statement(statement: Statement): Exit {
    switch (statement.kind) {
      case "expression":
        return this.#expression(statement.value);
      case "declare": {
        const { declaration } = statement;
        return void this.frame.locals.set(declaration.name, this.initial(declaration));
      }
      case "if":
        return this.deeper(statement.test.location, () => this.#if(statement));
      case "switch":
        return this.deeper(statement.test.location, () => this.#switch(statement));
      case "loop":
        return this.deeper(statement.test.location, () => this.#loop(statement));
      case "each":
        return this.deeper(statement.of.location, () => this.#each(statement));
      case "leave": {
        const { how, value } = statement;
        return { how, value: value && doubted(this.value(value), this.doubts) };
      }
      case "doubt":
        return this.#doubt(statement.doubts);
      case "case":
        return undefined;
    }
  }

  /** A statement that cannot be read counts as a call of its first name, with unknown arguments. */
  #expression(expression: Expression): undefined {
    const values = [this.value(expression)];
    const { location } = expression;
    const [name] = expression.kind === "unread" && !expression.mentions?.some(isSender)
      ? expression.mentions ?? []
      : [];
    if (name !== undefined) {
      this.course.calls.push({ name, values, keys: [], location, doubts: [] });
    }
    if (expression.kind !== "assign" || expression.target.kind === "name") return;
    const port = expression.target.macro ?? nameOf(expression.target) ?? "";
    if (!MAPPED.test(port)) return;
    const remedy =
      "if it goes to the display, write it as a call of `write_command` or `write_data`";
    const what = `this assignment to ${quote(port)}`;
    this.course.doubts.add(diagnostic("not-imported", location, { what, remedy }));
  }

  #if({ test, yes, no }: Of<"if">): Exit {
    const value = this.value(test);
    const [taken, other] = isTrue(value) ? [yes, no] : [no, yes];
    // Code that gives up where something unknown has failed is not the usual way.
    const givesUp = isFaulty(value) && taken.at(-1)?.kind === "leave" && !this.lookup.sends(taken);
    return this.#guessing(
      guessesOf(value),
      [taken, other],
      () => this.#block(givesUp ? other : taken),
    );
  }

  #switch({ test, body }: Of<"switch">): Exit {
    const value = this.value(test);
    this.spend(body.length, test.location);
    const isMatch = (label: Expression): boolean =>
      isTrue(applyBinary("==", value, this.value(label), test.location));
    const matched = body.findIndex((one) => one.kind === "case" && one.value && isMatch(one.value));
    const from = matched >= 0
      ? matched
      : body.findIndex((one) => one.kind === "case" && !one.value);
    const exit = this.#guessing(
      guessesOf(value),
      [body],
      () => this.#block(body, from < 0 ? body.length : from),
    );
    return exit?.how === "break" ? undefined : exit;
  }

  /** Takes a branch. If that is a guess, so is all that any of the branches would send or assign. */
  #guessing(doubts: Diagnostic[], branches: Statement[][], take: () => Exit): Exit {
    if (doubts.length === 0) return take();
    const outer = this.doubts;
    this.doubts = [...new Set([...outer, ...doubts])].slice(-LIMITS.nesting);
    for (const branch of branches) {
      if (this.lookup.sends(branch)) { for (const doubt of doubts) this.course.doubts.add(doubt); }
      for (const change of expressionsIn(branch)) {
        this.spend(1, change.location);
        if (change.kind !== "assign") continue;
        const target = change.target.kind === "index" ? change.target.of : change.target;
        const isPlain = target.kind === "name" ||
          target.kind === "member" && target.of.kind === "name";
        if (isPlain) this.assign(target, this.value(target));
      }
    }
    const exit = take();
    this.doubts = outer;
    return exit;
  }

  #loop({ test, body, step, isTestedLast }: Of<"loop">): Exit {
    for (let turn = 0; turn < (onlyWaits(body) ? MOST_WAITS : MOST_TURNS); turn++) {
      if (turn > 0 || !isTestedLast) {
        const value = this.value(test);
        if (isFaulty(value)) return this.#abandon(body, value.fault);
        if (!isTrue(value)) return undefined;
      }
      const before = this.course.calls.length;
      const exit = this.#block(body);
      if (exit?.how === "return") return exit;
      if (exit?.how === "break") return undefined;
      this.#block(step);
      if (this.course.calls.length > Math.max(before, LIMITS.steps)) break;
    }
    const isIdle = expressionsIn(body).every((one) => /nop/i.test(nameOf(one) ?? "nop"));
    if (isIdle) this.course.doubts.add(unknownWait(test.location));
    return this.#abandon(body, tooLong(test.location));
  }

  #each({ target, of, body }: Of<"each">): Exit {
    const whole = this.value(of);
    if (whole.kind === "scalar") return this.#abandon(body, whole.fault ?? tooLong(of.location));
    if (whole.items.length > MOST_TURNS) return this.#abandon(body, tooLong(of.location));
    for (const item of itemsOf(whole)) {
      this.spend(1, of.location);
      this.assign(target, doubted(item, whole.doubts));
      const exit = this.#block(body);
      if (exit?.how === "return") return exit;
      if (exit?.how === "break") break;
    }
  }

  /** A loop that cannot be followed matters if it may send, by name or by handing on an item. */
  #abandon(body: Statement[], fault: Diagnostic): undefined {
    const handsOn = (one: Expression): boolean =>
      one.kind === "call" && one.items.length > 0 && !isHarmless(nameOf(one.callee) ?? "") &&
      roleOf(nameOf(one.callee) ?? "") === undefined;
    if (this.lookup.sends(body) || expressionsIn(body).some(handsOn)) this.gap(fault);
    else if (callsIn(body).some(isWait)) this.course.doubts.add(unknownWait(fault.location!));
  }
}

/** Whether an expression is a call with a number or bytes written out among its arguments. */
export function hasLiteralArgument(expression: Expression): boolean {
  return expression.kind === "call" && !isHarmless(nameOf(expression.callee) ?? "") &&
    expression.items.some(({ value }) =>
      value.kind === "number" || /^_?[A-Z][A-Z\d_]+$/.test(nameOf(value) ?? "")
    );
}

/** The warning for a wait that the source gives in no unit of time. */
export function unknownWait(location: Location): Diagnostic {
  const remedy =
    "the driver keeps the datasheet's waits; if this one is longer, add it to the spec";
  return diagnostic("not-imported", location, { what: "this wait of unknown length", remedy });
}

/** The warning for a wait whose unit is not known. */
export function assumedUnit(name: string, location: Location): Diagnostic {
  const unit = millisecondsOf(name, 1) > 1 ? "seconds" : "ms";
  return diagnostic("assumed-reading", location, {
    assumed: `the time of ${quote(name)} was taken to be in ${unit}`,
    remedy: "if it has another unit, correct the step's `wait` in the spec",
  });
}

/** Whether a function calls waits, and nothing else. */
function onlyWaits(body: Statement[]): boolean {
  return callsIn(body).length > 0 && callsIn(body).every(isWait);
}

function isWait(name: string): boolean {
  return roleOf(name) === "wait" && !countsCycles(name);
}

/** A function that sends a command of its own choice is a setting, whatever its name. */
function isFixedCommand(expression: Expression): boolean {
  if (expression.kind !== "call" || expression.items.length !== 1) return false;
  const { value } = expression.items[0]!;
  return roleOf(nameOf(expression.callee) ?? "") === "command" &&
    (value.kind === "choice" ? value.yes : value).kind === "number";
}

function tooLong(location: Location): Diagnostic {
  const cause = `this loop does not end within ${MOST_TURNS} turns`;
  return faultAt(location, cause, "choose a function or a table without it, with `--table`");
}
