/** Works out the values of expressions. Nothing of the source is compiled or run. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { Refusal, refusal, unreadable } from "../refusal.ts";
import { builtInCall, builtInConstant, builtInItems, isBuiltIn } from "./built_ins.ts";
import { roleOf, statedMs } from "./call_names.ts";
import { changeList, changesList } from "./change_list.ts";
import type { Lookup } from "./lookup.ts";
import { checkedForOverflow, converted, stored } from "./number_types.ts";
import { applyBinary, applyUnary, derived } from "./operators.ts";
import { type Declaration, type Expression, type Item, nameOf, type Scope } from "./syntax.ts";
import {
  doubted,
  isFaulty,
  isTrue,
  itemsOf,
  lacking,
  type List,
  list,
  scalar,
  textOf,
  unknowable,
  type Value,
} from "./values.ts";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

const DEEPEST = 400;
const LONGEST_PARAMETERS = 32;

/** The work that one source may take: many times what the largest drivers do. */
export const MOST_STEPS = 3_000_000;

/** The work that is left for a whole source, as loops and calls can multiply it without end. */
export interface Allowance {
  steps: number;
}

/** What every evaluator of one source shares. */
export interface Surroundings {
  lookup: Lookup;
  allowance: Allowance;
  /** The values of names that nothing else defines. */
  defaults?: (name: string) => number | undefined;
}

/** The variables of one call of a function. */
export interface Frame {
  scope: Scope;
  locals: Map<string, Value>;
}

/** The values of constant expressions, and of variables as they are assigned. */
export class Evaluator {
  protected readonly lookup: Lookup;
  protected frame: Frame;
  /** The guesses on which the present branch was taken. */
  protected doubts: Diagnostic[] = [];
  readonly #surroundings: Surroundings;
  /** Globals and members by their last word, and by `fullNameOf` as well. */
  readonly #assigned = new Map<string, Value>();
  readonly #declared = new Map<Declaration, Value>();
  #depth = 0;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.lookup = surroundings.lookup;
    this.frame = { scope: this.lookup.program.globals, locals: new Map() };
  }

  /** The value that a name is declared with. */
  declared(declaration: Declaration): Value {
    if (!this.#declared.has(declaration)) {
      const { name, location, scope } = declaration;
      // This is what a declaration finds that refers to itself.
      this.#declared.set(declaration, lacking(name, location));
      const value = this.within({ scope, locals: new Map() }, () => this.initial(declaration));
      this.#declared.set(declaration, value);
    }
    return this.#declared.get(declaration)!;
  }

  /** The value of an expression. It throws only where a limit is passed. */
  value(expression: Expression): Value {
    const value = this.deeper(expression.location, () => this.#valueOf(expression));
    const { macro, comment } = expression;
    if (macro === undefined && comment === undefined) return value;
    return { ...value, name: macro ?? value.name, comment: comment ?? value.comment };
  }

  /** Counts work against the allowance. */
  spend(steps: number, location: Location): void {
    if ((this.#surroundings.allowance.steps -= steps) >= 0) return;
    const remedy = "name a table or a function with `--table`, or copy the init code into a file";
    throw unreadable(location, "there is too much code to follow here", remedy);
  }

  protected deeper<T>(location: Location, work: () => T): T {
    this.spend(1, location);
    if (this.#depth >= DEEPEST) {
      throw refusal("over-limit", location, {
        found: "the nesting here",
        limit: `${DEEPEST} levels`,
        remedy: "copy only the init code into a file of its own, and import that",
      });
    }
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  protected within<T>(frame: Frame, work: () => T): T {
    const outer = this.frame;
    this.frame = frame;
    try {
      return work();
    } finally {
      this.frame = outer;
    }
  }

  /** The first value of a variable, in the present frame. */
  protected initial(declaration: Declaration): Value {
    const { name, location, value: written, isArray, type, doubts } = declaration;
    const fault = doubts.find(({ severity }) => severity === "error");
    if (fault !== undefined) return { ...scalar(0, location), fault };
    const holds = this.lookup.typeOf(declaration);
    if (written === undefined) {
      return isArray ? { ...list([], location), holds } : lacking(name, location);
    }
    const value = doubted(this.#held(written, name), doubts);
    if (value.kind === "scalar") return converted(value, holds);
    if (written.kind !== "list") return { ...value, origin: value.origin ?? declaration };
    // C++ also writes a number's first value in braces.
    if (!isArray && type && !this.lookup.fields(type) && value.items.length <= 1) {
      return doubted(converted(value.items[0] ?? scalar(0, location), holds), doubts);
    }
    if (!isArray) return { ...this.#struct(value, type) as List, origin: declaration };
    const items = value.items.map((item) => stored(this.#struct(item, type), holds));
    return { ...value, items: this.#filled(items, declaration), holds, origin: declaration };
  }

  /** What a variable gets. The user can define that variable, but not the result of a call. */
  #held(expression: Expression, name?: string): Value {
    const value = this.value(expression);
    const isResult = expression.kind === "call" && isFaulty(value) && value.lacks !== undefined;
    return isResult && name !== undefined ? { ...value, lacks: name } : value;
  }

  /** A list with the names and the types of a struct's fields. */
  #struct(value: Value, type = ""): Value {
    const fields = this.lookup.fields(type);
    if (value.kind === "scalar" || fields === undefined) return value;
    const keys = value.keys ?? fields;
    const items = value.items.map((item, at) =>
      stored(item, this.lookup.typeOf(this.lookup.member(type, keys[at] ?? "")))
    );
    return { ...value, keys, items };
  }

  /** C fills an array up with zeros. A long one is a table, which ends where its values do. */
  #filled(items: Value[], { size, location }: Declaration): Value[] {
    const length = size && this.value(size);
    if (length?.kind !== "scalar" || length.value > LONGEST_PARAMETERS) return items;
    if (items.some(({ kind }) => kind === "list")) return items;
    while (items.length < length.value) items.push(scalar(0, location));
    return items;
  }

  /** The values of the items of a list or a call, with their keys. */
  protected items(items: Item[]): { values: Value[]; keys: (string | undefined)[] } {
    const parts = items.map(({ value: expression, isSpread }): Value[] => {
      const name = expression.kind === "call" ? nameOf(expression.callee) ?? "" : "";
      if (expression.kind === "call" && /^(U8X8|ILI9XXX)_/.test(name)) {
        const own = builtInItems(name, this.items(expression.items).values, expression.location);
        if (own !== undefined) return own.map((one) => ({ ...one, comment: expression.comment }));
      }
      const value = this.value(expression);
      if (!isSpread || value.kind !== "list") return [value];
      this.spend(value.items.length, value.location);
      return itemsOf(value);
    });
    return {
      values: parts.flat(),
      keys: parts.flatMap((part, at) => part.map(() => items[at]!.key)),
    };
  }

  /** The value of a call of anything but a built-in function. */
  protected call({ callee, location }: Of<"call">, _values: Value[], _keys: unknown[]): Value {
    return lacking(nameOf(callee) ?? "this call", callee.location ?? location);
  }

  /** Gives a variable, a member or an item a new value. */
  protected assign(target: Expression, given: Value): void {
    const value = doubted(given, this.doubts);
    if (target.kind === "list") {
      for (const [index, { value: part }] of target.items.entries()) {
        const item = value.kind === "list" ? value.items[value.start + index] : value;
        this.assign(part, item ?? unknowable("this part of a list", part.location));
      }
    } else if (target.kind === "name" && this.#isLocal(target.name)) {
      const declaration = this.frame.scope.declarations.get(target.name);
      this.frame.locals.set(target.name, converted(value, this.lookup.typeOf(declaration)));
    } else if ("name" in target) {
      const declaration = this.lookup.declaration(target.name, this.frame.scope);
      const kept = converted(value, this.lookup.typeOf(declaration));
      this.#assigned.set(target.name, kept);
      this.#assigned.set(fullNameOf(target), kept);
    } else if ("of" in target || target.kind === "unary") this.#assignItem(target, value);
  }

  #isLocal(name: string): boolean {
    const { scope, locals } = this.frame;
    return locals.has(name) || (this.lookup.program.language === "python" && !!scope.parent);
  }

  #assignItem(target: Of<"index" | "slice" | "unary">, value: Value): void {
    const whole = this.value(target.kind === "unary" ? target.operand : target.of);
    if (whole.kind !== "list") return;
    const at = target.kind === "index" ? this.#place(whole, this.value(target.index)) : whole.start;
    if (target.kind !== "slice" && at >= 0 && at < Math.max(whole.items.length, LIMITS.steps)) {
      this.spend(Math.max(0, at - whole.items.length), target.location);
      while (whole.items.length < at) whole.items.push(scalar(0, target.location));
      whole.items[at] = stored(value, whole.holds);
    } else whole.items[whole.start] = unknowable("this change to the table", target.location);
  }

  /** The index of an item, or NaN. Python counts a negative one from the end. */
  #place({ items, start }: List, index: Value): number {
    if (index.kind === "list" || isFaulty(index) || !Number.isInteger(index.value)) return NaN;
    return index.value + (index.value < 0 && start === 0 ? items.length : start);
  }

  #valueOf(expression: Expression): Value {
    const { location } = expression;
    switch (expression.kind) {
      case "number":
        return {
          ...scalar(expression.value, location),
          written: expression.isDecimal ? "decimal" : "other",
          type: expression.type,
        };
      case "string": {
        this.spend(expression.bytes.length, location);
        const items = expression.bytes.map(({ value, location, note }) => {
          return { ...scalar(value, location), comment: note };
        });
        return { ...list(items, location), isText: expression.isText };
      }
      case "name":
        return this.#constant(expression.qualifier, expression.name, location) ??
          this.#named(expression.name, location, this.frame.locals);
      case "imported":
        return lacking(expression.name, location);
      case "cast":
        return this.#cast(expression);
      case "member":
        return this.#member(expression);
      case "index":
        return this.#item(expression);
      case "slice":
        return this.#slice(expression);
      case "list": {
        const { values, keys } = this.items(expression.items);
        return { ...list(values, location), keys: keys.some(Boolean) ? keys : undefined };
      }
      case "call":
        return this.#boundCall(expression);
      case "unary":
        return this.#unary(expression);
      case "binary":
        return this.#binary(expression);
      case "choice": {
        const test = this.value(expression.test);
        return doubted(this.value(isTrue(test) ? expression.yes : expression.no), guessesOf(test));
      }
      case "assign": {
        const old = expression.givesOld ? this.value(expression.target) : undefined;
        const { target, origin } = expression;
        const value = this.#held(expression.value, nameOf(target));
        const isNewTable = value.kind === "list" && origin && !value.origin;
        this.assign(target, isNewTable ? { ...value, origin } : value);
        return old ?? value;
      }
      case "unread":
        return { ...scalar(0, location), fault: expression.fault };
    }
  }

  /** What the user gives holds for all but a function's own variables that have a value. */
  #named(name: string, location: Location, locals?: Map<string, Value>): Value {
    const local = locals?.get(name);
    const given = this.lookup.program.given.get(name);
    let value = given && (!local || isFaulty(local)) ? this.value(given) : local;
    value ??= this.#assigned.get(name);
    if (value === undefined) {
      const declaration = this.lookup.declaration(name, this.frame.scope);
      value = declaration ? this.declared(declaration) : builtInConstant(name, location);
    }
    if (value === undefined || (isFaulty(value) && value.lacks === name)) {
      const usual = this.#surroundings.defaults?.(name);
      value = usual === undefined ? lacking(name, location) : scalar(usual, location);
    }
    return value.kind === "list" ? value : { ...value, name, location, comment: undefined };
  }

  /** A name with its owner, as `Command::WAKE`. Others may have the same name. */
  #constant(owner: string | undefined, name: string, location: Location): Value | undefined {
    const declaration = this.lookup.member(owner, name);
    const isChanged = this.#assigned.has(name) || this.lookup.program.given.has(name);
    if (declaration?.value === undefined || isChanged) return undefined;
    const value = this.declared(declaration);
    return value.kind === "list" ? value : { ...value, name, location, comment: undefined };
  }

  #member({ of, name, location }: Of<"member">): Value {
    const constant = this.#constant(nameOf(of), name, location);
    if (constant !== undefined) return constant;
    const whole = this.value(of);
    // Two objects may have a member of one name. One that was not assigned may be another's alias.
    const own = this.#assigned.get(`${nameOf(of)}.${name}`);
    const isShared = /^(self|this)$/.test(nameOf(of) ?? "") || this.lookup.program.given.has(name);
    if (whole.kind === "scalar" && own?.kind === "scalar" && !isFaulty(own) && !isShared) {
      return { ...own, name, location, comment: undefined };
    }
    if (whole.kind === "scalar") return this.#named(name, location);
    const row = whole.keys ? whole : whole.items[whole.start];
    const at = row?.kind === "list" ? row.keys?.indexOf(name) ?? -1 : -1;
    if (row?.kind !== "list" || at < 0) return lacking(name, location);
    return doubted(row.items[at] ?? scalar(0, location), whole.doubts);
  }

  #item({ of, index, location }: Of<"index">): Value {
    const [whole, place] = [this.value(of), this.value(index)];
    // Python's keyword arguments.
    if (place.kind === "list" && place.isText) return this.#named(textOf(place), location);
    if (whole.kind !== "list") return isFaulty(whole) ? whole : unknowable("this item", location);
    if (isFaulty(place)) return place;
    const item = whole.items[this.#place(whole, place)];
    return doubted(item ?? unknowable("what lies beyond a table", location), whole.doubts);
  }

  #slice({ of, from, to, location }: Of<"slice">): Value {
    const [whole, ...ends] = [of, from, to].map((part) => part && this.value(part));
    const faulty = [whole, ...ends].find((value) => value && isFaulty(value));
    if (faulty || whole?.kind !== "list") return faulty ?? unknowable("this slice", location);
    this.spend(whole.items.length, location);
    const [start, end] = ends.map((value) => value?.kind === "scalar" ? value.value : undefined);
    return { ...whole, items: itemsOf(whole).slice(start, end), start: 0 };
  }

  #cast({ type, operand, location }: Of<"cast">): Value {
    const [value, [name, suffix]] = [this.value(operand), type.split(/ (?=[*[])/)];
    const holds = this.lookup.numberType(name);
    if (value.kind === "scalar") return suffix ? value : converted(value, holds);
    if (operand.kind === "list") return stored(value, holds);
    const isOther = holds && value.holds && holds.bits !== value.holds.bits;
    return isOther ? unknowable("a table with items of another width", location) : value;
  }

  #unary({ operator, operand, location }: Of<"unary">): Value {
    if (operator === "&" && operand.kind === "index") {
      return applyBinary("+", this.value(operand.of), this.value(operand.index), location);
    }
    const value = this.value(operand);
    if (operator !== "sizeof") return applyUnary(operator, value, location);
    // Sizes are counted in items, which gives the same number of them as bytes do.
    const isWhole = value.kind === "list" && (operand.kind === "name" || operand.kind === "member");
    const isType = operand.kind === "name" && /_t$|^(char|byte)$/.test(operand.name) ||
      this.lookup.fields(nameOf(operand)) !== undefined;
    if (isWhole) return scalar(value.items.length, location);
    return isFaulty(value) && !isType ? value : scalar(1, location);
  }

  #binary({ operator, left, right, location }: Of<"binary">): Value {
    const one = this.value(left);
    if (operator === ",") return this.value(right);
    if (/^(&&|\|\||and|or)$/.test(operator)) {
      const settles = (value: Value): boolean => isTrue(value) === /\|\||or/.test(operator);
      const other = settles(one) && !isFaulty(one) ? one : this.value(right);
      // An operand that settles the result makes the other's faults of no account.
      const isCertain = settles(other) && !isFaulty(other);
      if (/and|or/.test(operator) && !isFaulty(one)) return other;
      const value = Number(isTrue(settles(one) ? one : other));
      return isCertain ? derived(value, location, other) : derived(value, location, one, other);
    }
    const other = this.value(right);
    if (other.kind === "list") this.spend(other.items.length, location);
    if (one.kind === "list" && other.kind === "list") this.spend(one.items.length, location);
    const result = applyBinary(operator, one, other, location);
    return this.lookup.program.language === "c"
      ? checkedForOverflow(operator, result, one, other)
      : result;
  }

  /** A call goes to what its name was bound to, as by `import sleep_ms as sleep`. */
  #boundCall(expression: Of<"call">): Value {
    const { callee } = expression;
    const bound = this.#bindingOf(callee);
    if (!("name" in callee) || !bound || !isFaulty(bound)) return this.#call(expression);
    const name = bound.lacks !== callee.name && bound.lacks || "a function of unknown name";
    const [own, role] = [roleOf(callee.name), roleOf(name)];
    // `sleep` says nothing of the unit of whatever it stands for.
    const isVague = own === "wait" && statedMs(callee.name) === undefined;
    const tellsMore = isVague || isBuiltIn(name) || role === "wait" || role && role !== own;
    if (!tellsMore) return this.#call(expression);
    const outer = this.doubts;
    this.doubts = [...outer, ...bound.doubts ?? []];
    const result = this.#call({ ...expression, callee: { ...callee, name } });
    this.doubts = outer;
    return result;
  }

  #bindingOf(callee: Expression): Value | undefined {
    if (!("name" in callee)) return undefined;
    const { scope, locals } = this.frame;
    const isMember = callee.kind === "member";
    const value = (isMember ? undefined : locals.get(callee.name)) ??
      this.#assigned.get(fullNameOf(callee));
    const declaration = isMember
      ? /^(self|this)\./.test(fullNameOf(callee)) && this.lookup.declaration(callee.name, scope)
      : this.lookup.program.globals.declarations.get(callee.name);
    const isAlias = declaration && declaration.value !== undefined && "name" in declaration.value;
    return value ?? (isAlias ? this.declared(declaration) : undefined);
  }

  #call(expression: Of<"call">): Value {
    const { callee, location } = expression;
    const name = nameOf(callee) ?? "";
    const { values, keys } = this.items(expression.items);
    const [first, second] = values;
    if (first?.kind === "list") this.spend(first.items.length, location);
    if (callee.kind === "member" && name === "get" && first?.kind === "list" && first.isText) {
      const value = this.#named(textOf(first), location);
      return isFaulty(value) ? second ?? list([], location) : value;
    }
    const type = callee.kind === "name" && first && !second && this.lookup.numberType(name);
    const isC = this.lookup.program.language === "c";
    if (type && first.kind === "scalar" && (isC || /^(int|float)$/.test(name))) {
      return converted(first, name === "int" ? { ...type, bits: 32 } : type);
    }
    if (changesList(name)) {
      const operands = callee.kind === "member" ? [this.value(callee.of), ...values] : values;
      if (changeList(name, operands, this.doubts, location)) return list([], location);
    }
    const value = builtInCall(name, values, location);
    if (value?.kind === "list") this.spend(value.items.length, location);
    return value ?? this.call(expression, values, keys);
  }
}

/** A name after its owner, if it has one, and a dot. */
function fullNameOf(named: Expression): string {
  return `${named.kind === "member" ? nameOf(named.of) : ""}.${nameOf(named)}`;
}

/** The value of a condition of the preprocessor, or of any other constant. */
export function constantOf(expression: Expression, surroundings: Surroundings): number {
  const value = new Evaluator(surroundings).value(expression);
  if (isFaulty(value)) throw new Refusal([value.fault]);
  return value.kind === "scalar" ? value.value : 0;
}

/** The guesses that go into taking a value for what it counts as. */
export function guessesOf(value: Value): Diagnostic[] {
  if (!isFaulty(value)) return value.doubts ?? [];
  const guess = diagnostic("assumed-value", value.fault.location, { name: value.lacks });
  return [...value.doubts ?? [], guess];
}
