/** Works out the values of expressions. Nothing of the source is compiled or run. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import { Refusal } from "../refusal.ts";
import type { Allowance } from "./allowance.ts";
import { builtInCall, builtInItems, isBuiltIn } from "./built_ins.ts";
import { roleOf, statedMs } from "./call_names.ts";
import { changeList, changesList } from "./change_list.ts";
import { heldValue } from "./initial_value.ts";
import { itemOf, lookUp, sliceOf, storeItem } from "./list_parts.ts";
import type { Lookup } from "./lookup.ts";
import { checkedForOverflow, converted, stored } from "./number_types.ts";
import { applyBinary, applyUnary, derived } from "./operators.ts";
import { type Expression, type Item, nameOf } from "./syntax.ts";
import {
  doubted,
  isFaulty,
  isTrue,
  itemsOf,
  lacking,
  list,
  scalar,
  textOf,
  unknowable,
  type Value,
} from "./values.ts";
import { type Defaults, Variables } from "./variables.ts";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

/** What every evaluator of one source shares. */
export interface Surroundings {
  lookup: Lookup;
  allowance: Allowance;
  defaults?: Defaults;
}

/** The values of expressions. A call of anything but a built-in function has none. */
export class Evaluator {
  readonly variables: Variables;
  protected readonly lookup: Lookup;
  protected readonly allowance: Allowance;
  /** The guesses on which the present branch was taken. */
  protected doubts: Diagnostic[] = [];

  constructor({ lookup, allowance, defaults }: Surroundings) {
    this.lookup = lookup;
    this.allowance = allowance;
    this.variables = new Variables(lookup, (expression) => this.value(expression), defaults);
  }

  /** The value of an expression. It throws only where a limit is passed. */
  value(expression: Expression): Value {
    const value = this.allowance.deeper(expression.location, () => this.#valueOf(expression));
    const { macro, comment } = expression;
    if (macro === undefined && comment === undefined) return value;
    return { ...value, name: macro ?? value.name, comment: comment ?? value.comment };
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
      this.allowance.spend(value.items.length, value.location);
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
    } else if ("name" in target) this.variables.assign(target, value);
    else if ("of" in target || target.kind === "unary") this.#assignItem(target, value);
  }

  #assignItem(target: Of<"index" | "slice" | "unary">, value: Value): void {
    const { kind, location } = target;
    const whole = this.value(kind === "unary" ? target.operand : target.of);
    if (whole.kind !== "list") return void whole.pairs?.splice(0);
    const index = kind === "index" ? this.value(target.index) : scalar(0, location);
    storeItem(whole, kind === "slice" ? undefined : index, value, this.allowance, location);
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
        this.allowance.spend(expression.bytes.length, location);
        const items = expression.bytes.map(({ value, location, note }) => {
          return { ...scalar(value, location), comment: note };
        });
        return { ...list(items, location), isText: expression.isText };
      }
      case "name":
        return this.variables.constant(expression.qualifier, expression.name, location) ??
          this.variables.named(expression.name, location, this.variables.frame.locals);
      case "imported":
        return lacking(expression.name, location);
      case "cast":
        return this.#cast(expression);
      case "member":
        return this.variables.member(expression);
      case "index":
        return this.#item(expression);
      case "slice":
        return this.#slice(expression);
      case "list": {
        const { values, keys } = this.items(expression.items);
        return { ...list(values, location), keys: keys.some(Boolean) ? keys : undefined };
      }
      case "map":
        return {
          ...unknowable("this dictionary", location),
          pairs: expression.pairs.map(([key, value]) => [this.value(key), this.value(value)]),
        };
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
        const value = heldValue(expression.value, nameOf(target), (one) => this.value(one));
        const isNewTable = value.kind === "list" && origin && !value.origin;
        this.assign(target, isNewTable ? { ...value, origin } : value);
        return old ?? value;
      }
      case "unread":
        return { ...scalar(0, location), fault: expression.fault };
    }
  }

  #item({ of, index, location }: Of<"index">): Value {
    const [whole, place] = [this.value(of), this.value(index)];
    const found = this.#lookUp(whole, place, location);
    if (found !== undefined) return found ?? unknowable("what a dictionary lacks", location);
    // Python's keyword arguments.
    if (place.kind === "list" && place.isText) return this.variables.named(textOf(place), location);
    return itemOf(whole, place, location);
  }

  #lookUp(whole: Value, key: Value, location: Location): Value | null | undefined {
    if (whole.kind === "list" || whole.pairs === undefined) return undefined;
    this.allowance.spend(whole.pairs.length, location);
    return lookUp(whole.pairs, key, location);
  }

  #slice({ of, from, to, location }: Of<"slice">): Value {
    const whole = this.value(of);
    if (whole.kind === "list") this.allowance.spend(whole.items.length, location);
    return sliceOf(whole, [from, to].map((end) => end && this.value(end)), location);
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
    const found = operator === "in" ? this.#lookUp(other, one, location) : undefined;
    if (found !== undefined) return derived(Number(found !== null), location, found ?? one);
    if (other.kind === "list") this.allowance.spend(other.items.length, location);
    if (one.kind === "list" && other.kind === "list") {
      this.allowance.spend(one.items.length, location);
    }
    const result = applyBinary(operator, one, other, location);
    return this.lookup.program.language === "c"
      ? checkedForOverflow(operator, result, one, other)
      : result;
  }

  /** A call goes to what its name was bound to, as by `import sleep_ms as sleep`. */
  #boundCall(expression: Of<"call">): Value {
    const { callee } = expression;
    const bound = this.variables.bindingOf(callee);
    if (!("name" in callee) || !bound || !isFaulty(bound)) return this.#call(expression);
    const name = bound.lacks !== callee.name && bound.lacks || "a function of unknown name";
    const [own, role] = [roleOf(callee.name), roleOf(name)];
    // `sleep` says nothing of the unit of whatever it stands for.
    const isVague = own === "wait" && statedMs(callee.name) === undefined;
    const isMute = own === undefined && name === bound.lacks;
    const tellsMore = isVague || isMute || isBuiltIn(name) || role === "wait" ||
      role && role !== own;
    if (!tellsMore) return this.#call(expression);
    const outer = this.doubts;
    this.doubts = [...outer, ...bound.doubts ?? []];
    const { location } = callee;
    // What has no role by either name may be a method, as after `put = self._put`.
    const of = { kind: "name", name: "self", location } as const;
    const result = this.#call({
      ...expression,
      callee: isMute && !role ? { kind: "member", of, name, location } : { ...callee, name },
    });
    this.doubts = outer;
    return result;
  }

  #call(expression: Of<"call">): Value {
    const { callee, location } = expression;
    const name = nameOf(callee) ?? "";
    const { values, keys } = this.items(expression.items);
    const [first, second] = values;
    if (first?.kind === "list") this.allowance.spend(first.items.length, location);
    const found = callee.kind === "member" && name === "get" && first
      ? this.#lookUp(this.value(callee.of), first, location)
      : undefined;
    if (found !== undefined) return found ?? second ?? list([], location);
    if (callee.kind === "member" && name === "get" && first?.kind === "list" && first.isText) {
      const value = this.variables.named(textOf(first), location);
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
    const isOfNumber = name === "to_bytes" && callee.kind === "member" &&
      nameOf(callee.of) !== "int";
    const value = builtInCall(
      name,
      isOfNumber ? [this.value(callee.of), ...values] : values,
      location,
    );
    if (value?.kind === "list") this.allowance.spend(value.items.length, location);
    return value ?? this.call(expression, values, keys);
  }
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
