/** What the arguments of one call send, once its role is known. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { hasWordFor, type Role, roleOf, wordsOf } from "../program/call_names.ts";
import type { Call } from "../program/course.ts";
import { callsIn } from "../program/lookup.ts";
import { expressionsIn } from "../program/syntax.ts";
import { byteOf, faultAt, isFaulty, type Value } from "../program/values.ts";
import { attempt, Refusal } from "../refusal.ts";
import { labelOf } from "./call_labels.ts";
import { bytesOf, type Use } from "./counts.ts";
import { groupBy } from "./group_by.ts";
import type { Purpose } from "./read_table.ts";
import type { Send } from "./sends.ts";
import { waitOf } from "./wait_of.ts";

const HANDLE = /^(pio|sm|h?spi\d?|h?i2c\d?|(SPI|I2C)\d|dev|io|handle|ctx|panel|bus|port)$/;
const DEVICE_ADDRESS = /(i2c|iic|lcd|oled|slave|dev|device)_?addr(ess)?$/i;
/** A variable whose name does not say that it is sent. */
const NO_OPERAND = /^(?!.*(cmd|comm|reg|addr|code|dat|val|byte|buf|arg|param)).*[a-z]/;

/** The arguments without the handle of a bus or a device, which the source cannot know. */
export function operandsOf({ values, routine }: Call): Value[] {
  const isHandle = (value: Value, at: number): boolean => {
    const label = routine?.parameters[at]?.name ?? "";
    if (HANDLE.test(label)) return true;
    // A handle starts as `NULL`, until a library fills it in.
    if (value.kind === "list") return value.keys !== undefined || value.items.length === 0;
    if (roleOf(label) !== undefined) return false;
    return HANDLE.test(value.name ?? "") || isFaulty(value) && NO_OPERAND.test(value.name ?? "");
  };
  const first = values.findIndex((value, at) => !isHandle(value, at));
  return values.slice(first < 0 ? -1 : first);
}

/** The operands of a function for commands or data, without one that says which display is meant. */
function withoutAddress(call: Call, operands: Value[]): Value[] {
  const [first, second] = operands as [Value, Value?];
  if (second === undefined || first.kind === "list") return operands;
  const [label, role] = [labelOf(call, first), roleOf(call.name)];
  const isAddress = [label, first.name ?? ""].some((name) => DEVICE_ADDRESS.test(name)) ||
    role && !roleOf(label) && second.kind === "scalar" && roleOf(labelOf(call, second)) === role;
  return isAddress ? operands.slice(1) : operands;
}

/** What a call sends as a command or as data. `all` are the calls of the whole sequence. */
export function sendsOfCall(
  call: Call,
  role: "command" | "data",
  operands: Value[],
  all: Call[],
  purpose: Purpose,
): { sends: Send[]; doubt?: Diagnostic } {
  const { wait, ...use } = useOf(call, role, operands);
  const { command, rest } = use;
  const [, spare] = rest.filter(({ kind }) => kind === "scalar");
  if (command && spare && rest.some(({ kind }) => kind === "list")) {
    const cause = "it is not known what this argument means";
    const remedy = "if it is a wait, move it to a call of `delay`; if it is no byte, remove it";
    return { sends: [{ kind: "fault", fault: faultAt(spare.location, cause, remedy) }] };
  }
  const others = usesIn(all).get(call.name)!;
  const { bytes, doubt } = bytesOf(use, others, purpose);
  const isWide = role === "data" ? sendsWords(call, all) : /d16/.test(wordsOf(call.name));
  const parameters = bytes.flatMap((value) =>
    isWide && value.kind === "scalar"
      ? [{ ...value, value: value.value >> 8 }, { ...value, value: value.value & 0xFF }]
      : [value]
  );
  const sends = [
    ...command ? [sendOf("command", command, call)] : [],
    ...parameters.map((value) => sendOf(role === "data" ? "data" : "parameter", value, call)),
    ...wait ? [waitOf(labelOf(call, wait) || call.name, wait, call.location)] : [],
  ];
  const isOdd = purpose.facts.family === "character" && command && parameters.length === 1;
  return {
    sends,
    doubt: doubt ??
      (isOdd
        ? secondCommand(others.find(({ rest }) => rest.length === 1)?.call ?? call)
        : undefined),
  };
}

/** A text display's commands have one byte, so a second number may as well be a flag or a time. */
function secondCommand({ name, location }: Call): Diagnostic {
  return diagnostic("assumed-reading", location, {
    assumed: `both numbers in calls of ${quote(name)} were taken as bytes that it sends`,
    remedy: "if one is a flag, an address or a time, remove it from the source",
  });
}

function useOf(call: Call, role: Role, operands: Value[]): Use & { wait?: Value } {
  const wait = call.values.find((value) => roleOf(labelOf(call, value)) === "wait") ??
    (hasWordFor("wait", call.name) && operands.length > 1 ? operands.at(-1) : undefined);
  // `true` and `false` are options of the transfer, such as whether CS stays low.
  const values = withoutAddress(call, operands).filter((one) =>
    one !== wait && !/^(true|false)$/i.test(one.name ?? "")
  );
  const keyed = call.values[call.keys.findIndex((key) => key && roleOf(key) === "command")];
  const command = role === "command" ? values.find((one) => one === keyed) ?? values[0] : undefined;
  return { call, command, wait, rest: values.filter((one) => one !== command) };
}

const uses = new WeakMap<Call[], Map<string, Use[]>>();

/** The calls of each function. One whose name gives no role is asked about as a command. */
function usesIn(all: Call[]): Map<string, Use[]> {
  if (!uses.has(all)) {
    const each = all.map((call, at): Use => ({
      ...useOf(call, roleOf(call.name) ?? "command", operandsOf(call)),
      isContinued: roleOf(all[at + 1]?.name ?? "") === "data",
    }));
    uses.set(all, groupBy(each, ({ call }) => call.name));
  }
  return uses.get(all)!;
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

/** Whether a function for data sends two bytes: by its body, its name, or a twin for 8 bits. */
function sendsWords({ name, routine }: Call, all: Call[]): boolean {
  if (/(^|_)(16|word)/.test(wordsOf(name))) return true;
  if (routine === undefined) return hasTwin(name, all);
  return !/8|byte/i.test(name.slice(-6)) &&
    callsIn(routine.body).some((called) => /bus|spi|byte|8/i.test(called)) &&
    expressionsIn(routine.body).some((one) =>
      one.kind === "binary" && one.operator === ">>" && one.right.kind === "number" &&
      one.right.value === 8
    );
}

const namesOf = new WeakMap<Call[], Set<string>>();

function hasTwin(name: string, all: Call[]): boolean {
  if (!namesOf.has(all)) namesOf.set(all, new Set(all.map((call) => call.name)));
  return namesOf.get(all)!.has(`${name}8`);
}
