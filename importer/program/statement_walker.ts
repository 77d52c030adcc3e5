/** Takes the branches and the loops of a function, as far as the source tells which way they go. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { isHarmless, isSender, roleOf } from "./call_names.ts";
import { type Course, unknownWait } from "./course.ts";
import { Evaluator, guessesOf } from "./evaluator.ts";
import { isWait, onlyWaits } from "./is_followed.ts";
import { callsIn } from "./lookup.ts";
import { applyBinary } from "./operators.ts";
import { type Expression, expressionsIn, nameOf, setterOf, type Statement } from "./syntax.ts";
import { doubted, faultAt, isFaulty, isTrue, itemsOf, type Value } from "./values.ts";

type Of<Kind> = Extract<Statement, { kind: Kind }>;
type Exit = { how: Of<"leave">["how"]; value?: Value } | undefined;

/** No table has more records, and a picture has far more pixels. */
const MOST_TURNS = 512;
/** A loop that only waits is a clock, and may turn more often. */
const MOST_WAITS = 2000;
/** Registers that may be a display's, though nothing in their names says so. */
const MAPPED = /^([A-Z\d]+_)*(REG|CMD|COMMAND|RAM|DATA?)$/;

/** Walks statements, and notes in its course what it had to guess or leave out. */
export class StatementWalker extends Evaluator {
  readonly course: Course = { calls: [], uses: new Set(), doubts: new Set(), tables: new Map() };

  /** Notes code that may send, and could not be followed. */
  gap(fault: Diagnostic, isLoop?: boolean): void {
    const location = fault.location!;
    this.course.calls.push({
      name: "",
      values: [],
      keys: [],
      location,
      doubts: [],
      fault,
      isLoop,
    });
  }

  protected doubt(doubts: Diagnostic[]): undefined {
    for (const doubt of doubts) {
      if (doubt.severity === "error") this.gap(doubt);
      else this.course.doubts.add(doubt);
    }
  }

  protected block(statements: Statement[], from = 0): Exit {
    const { locals } = this.variables.frame;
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
        const value = this.variables.initial(declaration);
        if (value.kind === "list") this.course.tables.set(declaration, value);
        return void this.variables.frame.locals.set(declaration.name, value);
      }
      case "if":
        return this.allowance.deeper(statement.test.location, () => this.#if(statement));
      case "switch":
        return this.allowance.deeper(statement.test.location, () => this.#switch(statement));
      case "loop":
        return this.allowance.deeper(statement.test.location, () => this.#loop(statement));
      case "each":
        return this.allowance.deeper(statement.of.location, () => this.#each(statement));
      case "leave": {
        const { how, value } = statement;
        return { how, value: value && doubted(this.value(value), this.doubts) };
      }
      case "doubt":
        return this.doubt(statement.doubts);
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
    this.#callSetter(expression.target, values);
    const port = expression.target.macro ?? nameOf(expression.target) ?? "";
    if (!MAPPED.test(port)) return;
    const remedy =
      "if it goes to the display, write it as a call of `write_command` or `write_data`";
    const what = `this assignment to ${quote(port)}`;
    this.course.doubts.add(diagnostic("not-imported", location, { what, remedy }));
  }

  #callSetter(target: Expression, values: Value[]): void {
    if (target.kind !== "member") return;
    const { location } = target;
    const callee = { ...target, name: setterOf(target.name) };
    const setter = this.lookup.routine(
      callee.name,
      1,
      this.variables.frame.scope,
      nameOf(target.of),
    );
    if (setter && this.lookup.sends(setter.body)) {
      this.call({ kind: "call", callee, items: [], location }, values, []);
    }
  }

  #if({ test, yes, no }: Of<"if">): Exit {
    const value = this.value(test);
    const [taken, other] = isTrue(value) ? [yes, no] : [no, yes];
    // Code that gives up where something unknown has failed is not the usual way. Nor is a check
    // of the arguments, which the defaults may not pass.
    const last = taken.at(-1);
    const givesUp = last?.kind === "leave" && !this.lookup.sends(taken) &&
      (isFaulty(value) || last.isFailure && other.length === 0);
    return this.#guessing(
      guessesOf(value),
      [taken, other],
      () => this.block(givesUp ? other : taken),
    );
  }

  #switch({ test, body }: Of<"switch">): Exit {
    const value = this.value(test);
    this.allowance.spend(body.length, test.location);
    const isMatch = (label: Expression): boolean =>
      isTrue(applyBinary("==", value, this.value(label), test.location));
    const matched = body.findIndex((one) => one.kind === "case" && one.value && isMatch(one.value));
    const from = matched >= 0
      ? matched
      : body.findIndex((one) => one.kind === "case" && !one.value);
    const exit = this.#guessing(
      guessesOf(value),
      [body],
      () => this.block(body, from < 0 ? body.length : from),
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
        this.allowance.spend(1, change.location);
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
        if (this.lookup.sends(body)) this.doubt(guessesOf(value));
        if (!isTrue(value)) return undefined;
      }
      const before = this.course.calls.length;
      const exit = this.block(body);
      if (exit?.how === "return") return exit;
      if (exit?.how === "break") return undefined;
      this.block(step);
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
      this.allowance.spend(1, of.location);
      this.assign(target, doubted(item, whole.doubts));
      const exit = this.block(body);
      if (exit?.how === "return") return exit;
      if (exit?.how === "break") break;
    }
  }

  /** A loop that cannot be followed matters if it may send, by name or by handing on an item. */
  #abandon(body: Statement[], fault: Diagnostic): undefined {
    const handsOn = (one: Expression): boolean =>
      one.kind === "call" && one.items.length > 0 && !isHarmless(nameOf(one.callee) ?? "") &&
      roleOf(nameOf(one.callee) ?? "") === undefined;
    if (this.lookup.sends(body) || expressionsIn(body).some(handsOn)) this.gap(fault, true);
    else if (callsIn(body).some(isWait)) this.course.doubts.add(unknownWait(fault.location!));
  }
}

function tooLong(location: Location): Diagnostic {
  const cause = `this loop does not end within ${MOST_TURNS} turns`;
  return faultAt(location, cause, "choose a function or a table without it, with `--table`");
}
