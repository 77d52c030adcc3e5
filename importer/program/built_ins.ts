/** Names that a language or a well-known library defines, for a source that comes without them. */
import { LIMITS } from "../../dsl/limits.ts";
import type { Location } from "../../dsl/location.ts";
import { applyBinary, applyUnary, derived } from "./operators.ts";
import {
  isFaulty,
  isTrue,
  itemsOf,
  type List,
  list,
  scalar,
  textOf,
  unknowable,
  type Value,
} from "./values.ts";

type BuiltIn = (values: Value[], at: Location) => Value | undefined;

/** The bytes that announce each part of a u8g2 sequence, as u8x8.h numbers them. */
export const U8X8 = {
  command: 21,
  argument: 22,
  data: 23,
  start: 24,
  stop: 25,
  delay: 0xFE,
  end: 0xFF,
} as const;

const CONSTANTS: Record<string, number> = {
  true: 1,
  false: 0,
  HIGH: 1,
  LOW: 0,
  // A tick is taken to be a millisecond, so that what is divided by it stays one.
  portTICK_PERIOD_MS: 1,
  portTICK_RATE_MS: 1,
};

const first: BuiltIn = ([value], at) =>
  value?.kind === "scalar" ? derived(value.value, at, value) : value;
const duration = (unitMs: number): BuiltIn => ([value], at) =>
  value?.kind === "scalar" ? { ...derived(value.value * unitMs, at, value), type: "ms" } : value;
const pointee: BuiltIn = ([value], at) => value && applyUnary("*", value, at);
const length: BuiltIn = ([value], at) =>
  value?.kind === "list" ? scalar(value.items.length - value.start, at) : value;

const FUNCTIONS: Record<string, BuiltIn> = {
  const: first,
  size_t: first,
  _u: first,
  bool: ([value], at) => value && derived(Number(isTrue(value)), at, value),
  pdMS_TO_TICKS: duration(1),
  K_SECONDS: duration(1e3),
  K_MSEC: duration(1),
  K_USEC: duration(1e-3),
  seconds: duration(1e3),
  milliseconds: duration(1),
  microseconds: duration(1e-3),
  BIT: ([bit], at) => bit && applyBinary("<<", scalar(1, at), bit, at),
  _BV: ([bit], at) => bit && applyBinary("<<", scalar(1, at), bit, at),
  pgm_read_byte: pointee,
  pgm_read_byte_near: pointee,
  pgm_read_word: pointee,
  progmem_read_byte: pointee,
  len: length,
  ARRAY_SIZE: length,
  count_of: length,
  _countof: length,
  bytes: copy,
  bytearray: copy,
  list: copy,
  tuple: copy,
  memoryview: first,
  to_bytes: toBytes,
  pack,
  range,
  min: extreme(Math.min),
  max: extreme(Math.max),
  clamp: extreme((value, low, high) => Math.min(Math.max(value!, low!), high!)),
};

/** The value of a constant. */
export function builtInConstant(name: string, at: Location): Value | undefined {
  if (/^(NULL|nullptr|None)$/.test(name)) return list([], at);
  return Object.hasOwn(CONSTANTS, name) ? scalar(CONSTANTS[name]!, at) : undefined;
}

/** Whether a function is one of these. */
export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(FUNCTIONS, name);
}

/** The value of a call that sends nothing. */
export function builtInCall(name: string, values: Value[], at: Location): Value | undefined {
  return isBuiltIn(name) ? FUNCTIONS[name]!(values, at) : undefined;
}

/** The items that a macro of u8g2 or ESPHome puts into a table. */
export function builtInItems(name: string, values: Value[], at: Location): Value[] | undefined {
  const code = (value: number): Value => ({ ...scalar(value, at), name });
  if (name === "ILI9XXX_DELAY" && values[0]) {
    return [applyBinary("|", values[0], code(0x80), at), code(0xFF)];
  }
  const bare = { START_TRANSFER: U8X8.start, END_TRANSFER: U8X8.stop, END: U8X8.end };
  const [, kind = ""] = /^U8X8_(\w+)$/.exec(name) ?? [];
  if (Object.hasOwn(bare, kind)) return [code(bare[kind as keyof typeof bare])];
  const letters = kind === "DLY" ? "W" : kind.replace(/^([AD])(\d)$/, (_, one, n) => one.repeat(n));
  if (!/^[CADW]+$/.test(letters) || letters.length !== values.length) return undefined;
  const codes = { C: U8X8.command, A: U8X8.argument, D: U8X8.data, W: U8X8.delay };
  return values.flatMap((value, index) => [code(codes[letters[index] as "C"]), value]);
}

function extreme(pick: (...numbers: number[]) => number): BuiltIn {
  return (values, at) => {
    const value = pick(...values.slice(0, 8).map((one) => one.kind === "scalar" ? one.value : NaN));
    return Number.isFinite(value) && values.length <= 8 ? derived(value, at, ...values) : undefined;
  };
}

function copy([value]: Value[], at: Location): Value {
  if (value === undefined) return list([], at);
  if (value.kind === "list") return { ...value, items: itemsOf(value), start: 0 };
  if (isFaulty(value)) return value;
  return counted(value.value, () => 0, at);
}

function toBytes([number, length, order]: Value[], at: Location): Value | undefined {
  if (!number || length?.kind !== "scalar" || order?.kind !== "list") return undefined;
  if (isFaulty(length) || length.value > 8) return undefined;
  return list(bytesOf(number, length.value, textOf(order) === "big", at), at);
}

/** Python's `struct.pack`, for bytes and 16-bit words in a stated order. */
function pack([format, ...numbers]: Value[], at: Location): Value | undefined {
  const [, order, letters = ""] =
    format?.kind === "list" && /^([<>!])([BH]+)$/.exec(textOf(format)) || [];
  if (letters.length !== numbers.length || order === undefined) return undefined;
  const parts = numbers.map((one, index) =>
    bytesOf(one, letters[index] === "H" ? 2 : 1, order !== "<", at)
  );
  return list(parts.flat(), at);
}

function bytesOf(number: Value, length: number, isBig: boolean, at: Location): Value[] {
  if (number.kind === "list" || number.value < 0) return [unknowable("the bytes of this", at)];
  const bytes = Array.from(
    { length },
    (_, place) => derived(Math.floor(number.value / 256 ** place) % 256, at, number),
  );
  return isBig ? bytes.reverse() : bytes;
}

function range(values: Value[], at: Location): Value | undefined {
  const numbers = values.map((value) => value.kind === "scalar" ? value.value : NaN);
  const [from = 0, to = 0, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  return values.find(isFaulty) ?? counted((to - from) / step, (index) => from + index * step, at);
}

function counted(count: number, valueAt: (index: number) => number, at: Location): Value | List {
  if (!(count <= LIMITS.steps)) return unknowable("a list this long", at);
  return list(Array.from({ length: Math.ceil(count) }, (_, n) => scalar(valueAt(n), at)), at);
}
