/** What the arguments of one call send, once its role is known. */
import { hasWordFor, type Role, roleOf, wordsOf } from "../program/call_names.ts";
import type { Call } from "../program/follow_routine.ts";
import { expressionsIn } from "../program/syntax.ts";
import { byteOf, faultAt, isFaulty, list, type Value } from "../program/values.ts";
import { attempt, Refusal } from "../refusal.ts";
import type { Send } from "./sends.ts";
import { waitOf } from "./wait_of.ts";

const HANDLE = /^(pio|sm|h?spi\d?|h?i2c\d?|(SPI|I2C)\d|dev|io|handle|ctx|panel|bus|port)$/;
/** A variable whose name does not say that it is sent. */
const NO_OPERAND = /^(?!.*(cmd|comm|reg|addr|code|dat|val|byte)).*[a-z]/;

/** The arguments without the handle of a bus or a device, which the source cannot know. */
export function operandsOf({ values, routine }: Call): Value[] {
  const isHandle = (value: Value, at: number): boolean => {
    if (HANDLE.test(routine?.parameters[at]?.name ?? "")) return true;
    if (value.kind === "list") return value.keys !== undefined;
    return HANDLE.test(value.name ?? "") || isFaulty(value) && NO_OPERAND.test(value.name ?? "");
  };
  const first = values.findIndex((value, at) => !isHandle(value, at));
  return values.slice(first < 0 ? -1 : first);
}

/** What a call sends in a role. `all` are the calls of the whole sequence. */
export function sendsOfCall(call: Call, role: Role, operands: Value[], all: Call[]): Send[] {
  if (role === "wait") return [waitOf(call.name, operands, call.location)];
  const keys = call.values.map((_, at) =>
    call.keys[at] ?? call.routine?.parameters[at]?.name ?? ""
  );
  const waitAt = keys.findIndex((key) => roleOf(key) === "wait");
  const wait = call.values[waitAt] ??
    (hasWordFor("wait", call.name) && operands.length > 1 ? operands.at(-1) : undefined);
  // `true` and `false` are options of the transfer, such as whether CS stays low.
  const values = withNulls(call, operands, all)
    .filter((value) => value !== wait && !/^(true|false)$/i.test(value.name ?? ""));
  const keyed = call.values[call.keys.findIndex((key) => key && roleOf(key) === "command")];
  const command = role === "command" ? values.find((one) => one === keyed) ?? values[0] : undefined;
  const parameters = command ? values.toSpliced(values.indexOf(command), 1) : values;
  const [, spare] = parameters.filter(({ kind }) => kind === "scalar");
  if (command && spare && parameters.some(({ kind }) => kind === "list")) {
    const cause = "it is not known what this argument means";
    const remedy = "if it is a wait, move it to a call of `delay`; if it is no byte, remove it";
    return [{ kind: "fault", fault: faultAt(spare.location, cause, remedy) }];
  }
  const isWide = role === "data" ? sendsWords(call, all) : /d16/.test(wordsOf(call.name));
  const bytes = withoutLength(parameters, role === "command" && isCounted(call, all)).flatMap(
    (value) => {
      return isWide && value.kind === "scalar"
        ? [{ ...value, value: value.value >> 8 }, { ...value, value: value.value & 0xFF }]
        : [value];
    },
  );
  return [
    ...command ? [sendOf("command", command, call)] : [],
    ...bytes.map((value) => sendOf(role === "data" ? "data" : "parameter", value, call)),
    ...wait ? [waitOf(keys[waitAt] ?? call.name, [wait], call.location)] : [],
  ];
}

/** One byte. A value that was computed is cut to 8 bits, as the function's parameter cuts it. */
export function sendOf(kind: "command" | "data" | "parameter", value: Value, call: Call): Send {
  const isCut = value.kind === "scalar" && !value.written && kind !== "command";
  const byte = attempt(() => byteOf(isCut ? { ...value, value: value.value & 0xFF } : value));
  if (byte instanceof Refusal) {
    return { kind: "fault", fault: byte.diagnostics[0]!, isData: kind !== "command" };
  }
  return { kind, byte: { ...byte, location: call.location, note: byte.note ?? call.comment } };
}

/** The bytes among some arguments. A number beside a list is its length. */
export function withoutLength(values: Value[], startsWithCount = false): Value[] {
  const data = values.find((value) => value.kind === "list");
  if (data === undefined) return values.slice(startsWithCount ? 1 : 0);
  const length = values.find((value) => value.kind === "scalar");
  if (length === undefined || data.items.length === 0) {
    return values.flatMap((one) => one.kind === "list" ? one.items : []);
  }
  if (isFaulty(length)) return [length];
  const items = data.items.slice(0, length.value);
  // What lies beyond the list is refused as any list is that stands for a byte.
  return items.length < length.value ? [...items, data] : items;
}

const listPlaces = new WeakMap<Call[], Set<string>>();

/** A 0 is a null pointer where other calls of the function pass a list, with a length after it. */
function withNulls(call: Call, operands: Value[], all: Call[]): Value[] {
  if (!listPlaces.has(all)) {
    const places = all.flatMap(({ name, values }) =>
      values.flatMap(({ kind }, at) => kind === "list" ? `${name} ${at} of ${values.length}` : [])
    );
    listPlaces.set(all, new Set(places));
  }
  return operands.map((value, at) => {
    const place = `${call.name} ${call.values.indexOf(value)} of ${call.values.length}`;
    const isZero = value.kind === "scalar" && value.value === 0 && !isFaulty(value);
    const isNull = isZero && at > 0 && operands.length > 2 && listPlaces.get(all)!.has(place);
    return isNull ? list([], value.location) : value;
  });
}

const countedNames = new WeakMap<Call[], Map<string, boolean>>();

/** Whether each call of this function gives the number of its parameters before them. */
function isCounted({ name }: Call, all: Call[]): boolean {
  const known = countedNames.get(all) ?? new Map<string, boolean>();
  countedNames.set(all, known);
  if (!known.has(name)) {
    const lists = all.filter((call) => call.name === name).map(operandsOf);
    const counts = lists.every(([, count, ...rest]) =>
      count?.kind === "scalar" && count.value === rest.length
    );
    known.set(name, counts && lists.some(({ length }) => length > 2));
  }
  return known.get(name)!;
}

/** Whether a function for data sends two bytes: by its body, its name, or a twin for 8 bits. */
function sendsWords({ name, routine }: Call, all: Call[]): boolean {
  if (routine === undefined) return /(^|_)(16|word)/.test(wordsOf(name)) || hasTwin(name, all);
  return /(^|_)(16|word)/.test(wordsOf(name)) || !/8|byte/i.test(name.slice(-6)) &&
      /bus|spi|byte|8/i.test(calledIn(routine.body)) &&
      expressionsIn(routine.body).some((one) =>
        one.kind === "binary" && one.operator === ">>" && one.right.kind === "number" &&
        one.right.value === 8
      );
}

function calledIn(body: Parameters<typeof expressionsIn>[0]): string {
  return expressionsIn(body).map((one) =>
    one.kind === "call" && "name" in one.callee ? one.callee.name : ""
  ).join();
}

const namesOf = new WeakMap<Call[], Set<string>>();

function hasTwin(name: string, all: Call[]): boolean {
  if (!namesOf.has(all)) namesOf.set(all, new Set(all.map((call) => call.name)));
  return namesOf.get(all)!.has(`${name}8`);
}
