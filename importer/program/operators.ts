/** Arithmetic on values. What is lacking or guessed in an operand stays so in the result. */
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { Location } from "../../dsl/location.ts";
import {
  doubted,
  faultAt,
  isFaulty,
  isTrue,
  itemsOf,
  type List,
  list,
  type Scalar,
  scalar,
  textOf,
  unknowable,
  type Value,
} from "./values.ts";

/** A longer list that Python's `*` makes is a frame buffer. */
const LONGEST_REPEAT = 256;

type Operator = (left: number, right: number) => number | boolean;

function bitwise(apply: (left: bigint, right: bigint) => bigint): Operator {
  return (a, b) =>
    Number.isInteger(a) && Number.isInteger(b)
      ? Number(BigInt.asIntN(64, apply(BigInt(a), BigInt(b))))
      : NaN;
}

function shift(apply: (left: bigint, right: bigint) => bigint): Operator {
  return (a, b) => b >= 0 && b < 64 ? bitwise(apply)(a, b) : NaN;
}

/** `/` and `%` are C's. Python's are `true/`, `//` and `floor%`. */
const BINARY: Record<string, Operator> = {
  "|": bitwise((a, b) => a | b),
  "^": bitwise((a, b) => a ^ b),
  "&": bitwise((a, b) => a & b),
  "<<": shift((a, b) => a << b),
  ">>": shift((a, b) => a >> b),
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => Math.trunc(a / b),
  "%": (a, b) => a % b,
  "true/": (a, b) => a / b,
  "//": (a, b) => Math.floor(a / b),
  "floor%": (a, b) => a - b * Math.floor(a / b),
  "**": (a, b) => a ** b,
};
const UNARY: Record<string, (value: number) => number> = {
  "+": (value) => value,
  "-": (value) => -value,
  "~": (value) => -value - 1,
};

/** The result of an operator with one operand. */
export function applyUnary(operator: string, operand: Value, location: Location): Value {
  if (operator === "!") return derived(Number(!isTrue(operand)), location, operand);
  if (operand.kind === "list") {
    if (operator !== "*") return operand;
    return operand.items[operand.start] ?? unknowable("what lies beyond a table", location);
  }
  // The address of one byte serves as a list of it.
  if (operator === "&") return isFaulty(operand) ? operand : list([operand], location);
  const apply = UNARY[operator];
  if (apply !== undefined) return derived(apply(operand.value), location, operand);
  return isFaulty(operand) ? operand : unknowable("what this points to", location);
}

/** The result of an operator with two operands, other than `&&` and `||`. */
export function applyBinary(operator: string, left: Value, right: Value, at: Location): Value {
  if (operator === "in" && right.kind === "list") {
    const isAmong = itemsOf(right).some((item) => isTrue(applyBinary("==", left, item, at)));
    return derived(Number(isAmong), at, left, right);
  }
  if (left.kind === "list" || right.kind === "list") return applyToList(operator, left, right, at);
  // Two values that are both unknown are not known to be equal, or to differ.
  const isBlind = isFaulty(left) && isFaulty(right) || operator === "in";
  const type = operator === "true/" ? "float" : typeOf([left, right]);
  const apply =
    BINARY[operator === "/" && (type === "float" || type === "ms") ? "true/" : operator];
  const value = isBlind ? 0 : Number(apply?.(left.value, right.value));
  const result = {
    ...derived(Number.isFinite(value) ? value : 0, left.location, left, right),
    type,
  };
  if (isBlind && left.lacks && right.lacks && /^[=!<>]=?$/.test(operator)) {
    return { ...result, lacks: `${left.lacks} ${operator} ${right.lacks}` };
  }
  if (Number.isFinite(value) || isFaulty(result)) return { ...result, comment: left.comment };
  const cause = `this ${quote(operator.replace(/^[a-z]+/, ""))} has no value`;
  return { ...result, fault: faultAt(at, cause, "check its right side") };
}

function applyToList(operator: string, left: Value, right: Value, at: Location): Value {
  if (operator === "==" || operator === "!=") {
    return derived(Number(isSame(left, right) === (operator === "==")), at, left, right);
  }
  const faulty = [left, right].find(isFaulty);
  if (faulty !== undefined) return derived(0, faulty.location, faulty);
  if (left.kind === "list" && right.kind === "list" && operator === "+") {
    const joined = list([...itemsOf(left), ...itemsOf(right)], left.location);
    const doubts = [...left.doubts ?? [], ...right.doubts ?? []];
    return doubted({ ...joined, origin: left.origin ?? right.origin }, doubts);
  }
  if (left.kind === "list" && right.kind === "scalar" && /^[-+]$/.test(operator)) {
    const start = operator === "+" ? left.start + right.value : left.start - right.value;
    if (start >= 0) return { ...left, start };
  }
  if (left.kind === "list" && right.kind === "scalar" && operator === "*") {
    const items = itemsOf(left);
    const length = items.length * Math.max(0, right.value);
    const repeated = length <= LONGEST_REPEAT &&
      Array.from({ length }, (_, n) => items[n % items.length]!);
    if (repeated) {
      return doubted(list(repeated, left.location), [...left.doubts ?? [], ...right.doubts ?? []]);
    }
  }
  if (left.kind === "list" && right.kind === "list" && left.items === right.items) {
    return applyBinary(operator, scalar(left.start, at), scalar(right.start, at), at);
  }
  return unknowable(`this ${quote(operator)} on a list`, at);
}

function isSame(left: Value, right: Value): boolean {
  if (left.kind !== "list" || right.kind !== "list") return false;
  if (left.isText || right.isText) return textOf(left) === textOf(right);
  return left.items === right.items ? left.start === right.start : isEmpty(left) && isEmpty(right);
}

function isEmpty({ items }: List): boolean {
  return items.length === 0;
}

/** A number that was worked out from other values. */
export function derived(value: number, location: Location, ...operands: Value[]): Scalar {
  const { fault, lacks } = operands.find(isFaulty) ?? {};
  const doubts = operands.flatMap((operand) => operand.doubts ?? []);
  return doubted({ ...scalar(value, location), fault, lacks, type: typeOf(operands) }, doubts);
}

function typeOf(operands: Value[]): Scalar["type"] {
  return (["ms", "float", "long"] as const).find((type) =>
    operands.some((one) => one.kind === "scalar" && one.type === type)
  );
}
