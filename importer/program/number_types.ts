/** What C's types make of the numbers that are stored in them. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { doubted, isFaulty, type Scalar, type Value } from "./values.ts";

/** A type of number. Without `bits` it is an `int`, which has 16 on small chips and 32 on others. */
export interface NumberType {
  name: string;
  bits?: number;
  isSigned?: boolean;
  isFloat?: boolean;
}

/** The words that make up C's own types. */
export const TYPE_WORD = /^(unsigned|signed|char|short|int|long|float|double)$/;

const SIZED = /^_*(?:v?([us])c?|(u?)int(?:_least|_fast(?=8))?|int(?=\d+u))(8|16|32|64)(u|_t)?$/i;
const NAMED: [RegExp, number][] = [
  [/(^|\bu?)(char|byte)$/i, 8],
  [/(^|\bu?)(short|word)\b/i, 16],
  [/long long/, 64],
  [/(^|\bu?)long\b|^dword$|^UDOUBLE$/i, 32],
];

/** The type that a name stands for, if it is one of a number. */
export function numberTypeOf(name: string): NumberType | undefined {
  if (/\b(float|double)$/.test(name)) return { name, isFloat: true };
  const bits = Number(SIZED.exec(name)?.[3] ?? NAMED.find(([words]) => words.test(name))?.[1]);
  // A plain `char` counts as unsigned, which gives the same byte.
  const isSigned = /^(v?s\d|signed|int(?!\d+u)|short|long)/i.test(name) && !/unsigned/.test(name);
  if (bits > 0) return { name, bits, isSigned };
  return /^(u?int|(un)?signed( int)?)$/.test(name) ? { name, isSigned } : undefined;
}

/** A number as a cast or a variable of a type leaves it. */
export function converted<T extends Value>(value: T, type?: NumberType): T {
  if (type === undefined || value.kind === "list" || isFaulty(value)) return value;
  if (type.isFloat) return { ...value, type: value.type === "ms" ? "ms" : "float" };
  const { bits = 32, isSigned } = type;
  const cut = isSigned ? BigInt.asIntN : BigInt.asUintN;
  const kept = bits > 32
    ? Math.trunc(value.value)
    : Number(cut(bits, BigInt(Math.trunc(value.value))));
  const result = {
    ...value,
    value: kept,
    written: kept === value.value ? value.written : undefined,
    type: (type.bits ?? 0) > 16 ? "long" : undefined,
    doubts: bits <= 16 ? value.doubts?.filter((one) => one !== value.overflow) : value.doubts,
  };
  return type.bits || value.overflow || fitsIn(16, value.value)
    ? result
    : doubted(result, [overflow(16, value)]);
}

/** The items of an array or an argument, in their type. One that loses bits is told of. */
export function stored(value: Value, type?: NumberType): Value {
  if (type === undefined) return value;
  if (value.kind === "list") {
    return { ...value, items: value.items.map((item) => stored(item, type)), holds: type };
  }
  const { bits = 32 } = type;
  const isByte = bits === 8 && Number.isInteger(value.value) && value.value >> 8 === 0;
  if (isByte && fitsIn(8, value.value)) return value;
  const result = converted(value, type);
  // Code counts on a cut to the low bits of what it has named or worked out.
  if (type.isFloat || !value.written || value.name || fitsIn(bits, value.value)) return result;
  return doubted(result, [diagnostic("assumed-reading", value.location, {
    assumed: `${value.value} does not fit ${quote(type.name)}, so it is cut to ${result.value}`,
    remedy: "a compiler does the same; if the whole value was meant, correct the step in the spec",
  })]);
}

/** The result of C's arithmetic, with a doubt if it is too wide for the type of its operands. */
export function checkedForOverflow(operator: string, result: Value, ...operands: Value[]): Value {
  if (result.kind === "list" || result.type === "float" || result.type === "ms") return result;
  const [left] = operands;
  if (operator === ">>" && left?.kind === "scalar" && left.value < 0) {
    return doubted(result, [diagnostic("assumed-reading", result.location, {
      assumed: `${left.value} was shifted as a signed number`,
      remedy: "if it is unsigned, write the result in its place",
    })]);
  }
  const isWide = (one: Value): boolean => one.kind === "list" || !fitsIn(16, one.value);
  const bits = result.type === "long" || operands.some(isWide) ? 32 : 16;
  if (fitsIn(bits, result.value)) return result;
  const doubt = overflow(bits, result);
  return { ...doubted(result, [doubt]), overflow: doubt };
}

function fitsIn(bits: number, value: number): boolean {
  return value >= -(2 ** (bits - 1)) && value < 2 ** bits;
}

function overflow(bits: number, { value, location }: Scalar): Diagnostic {
  return diagnostic("assumed-reading", location, {
    assumed: `${value} overflows ${bits} bits, and was taken whole`,
    remedy: `if the source's board computes this in ${bits} bits, write the result in its place`,
  });
}
