/** What a run of calls sends. */
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { Dialect } from "../context.ts";
import { doubtsIn } from "../dialects/rows.ts";
import {
  hasWordFor,
  i2cPartOf,
  isHarmless,
  isTransfer,
  type Role,
  roleOf,
  roleOfFlag,
  setsDcPin,
  wordsOf,
} from "../program/call_names.ts";
import { type Call, unknownWait } from "../program/course.ts";
import { faultAt, isFaulty, type List, type Value } from "../program/values.ts";
import { operandsOf, sendOf, sendsOfCall } from "./call_arguments.ts";
import { startsWithLength, withoutLength } from "./counts.ts";
import { foreignCalls } from "./foreign_calls.ts";
import { CONTROL, mayBeControl } from "./i2c_calls.ts";
import { type Purpose, type Reading, readTable } from "./read_table.ts";
import type { Send } from "./sends.ts";
import { splitSends, takesFlatLists } from "./split_sends.ts";
import { innerWaits, waitOfCall } from "./wait_of.ts";

const DRAWING = /draw|image|fill|text|string/;
const RESET_PIN = /reset|(^|_)(rst|res)(_|$)/;

/** A role that a call has by what it sends, and the arguments that it sends. */
export type Guess = (call: Call) => { role: Role; operands: Value[] } | undefined;

/** What a function sends. */
export interface CallReading extends Reading {
  /** The forms of the tables that it hands on. */
  forms: Set<Dialect>;
  /** The calls that were not understood. */
  unread: Call[];
}

/** Reads calls by their names, their arguments, and the pins that are set around them. */
export function readCalls(calls: Call[], purpose: Purpose, guess?: Guess): CallReading {
  const reader = new CallReader(calls, purpose, guess);
  for (const call of calls) reader.take(call);
  return reader.finish();
}

const tableReadings = new WeakMap<List, Reading>();

class CallReader {
  readonly #calls: Call[];
  readonly #purpose: Purpose;
  readonly #guess?: Guess;
  readonly #foreign: Set<Call>;
  readonly #dataNames: Set<string>;
  readonly #forms = new Set<Dialect>();
  readonly #unread: Call[] = [];
  readonly #warnings = new Set<Diagnostic>();
  readonly #sends: Send[] = [];
  readonly #senders = new Set<string>();
  #hasSent = false;
  #isReset = false;
  /** Where the code first draws after its last command. Later waits are no part of init. */
  #drawnAt?: number;
  /** What the level of the data/command pin makes of plain writes. */
  #pinRole?: Role;
  /** Inside an I2C transaction: what the next byte is. */
  #i2c?: { next: "address" | "control" | "command" | "data"; isSingle?: boolean };

  constructor(calls: Call[], purpose: Purpose, guess?: Guess) {
    this.#calls = calls;
    this.#purpose = purpose;
    this.#guess = guess;
    this.#foreign = foreignCalls(calls, purpose.facts);
    this.#dataNames = dataNames(calls);
  }

  take(call: Call): void {
    const { fault, isLoop } = call;
    const sends = fault ? [{ kind: "fault", fault, isLoop } as const] : this.#read(call);
    if (sends === undefined) return this.#takeOther(call);
    // The waits around the reset pulse are the compiler's to set.
    if (!this.#hasSent && this.#isReset && sends.some(({ kind }) => kind !== "wait")) {
      this.#sends.length = 0;
    }
    for (const send of sends) {
      if (send.kind !== "wait") [this.#hasSent, this.#drawnAt] = [true, undefined];
      else if (send.doubt && this.#hasSent) this.#warnings.add(send.doubt);
      this.#sends.push(send);
    }
    if (sends.length === 0) return;
    if (!this.#senders.has(call.name)) {
      for (const wait of innerWaits(call, sends)) this.#warnings.add(wait);
    }
    this.#senders.add(call.name);
    for (const doubt of [...call.doubts, ...call.values.flatMap(doubtsIn)]) {
      this.#warnings.add(doubt);
    }
  }

  finish(): CallReading {
    const firsts = new Map(this.#unread.toReversed().map((call) => [call.name, call]));
    const untold = [...firsts.values()].toReversed().map(({ name, location }) => {
      const remedy =
        "if it sends anything to the display, add that to the spec, or give the file " +
        "that defines it with `--header`";
      return diagnostic("not-imported", location, { what: `the call of ${quote(name)}`, remedy });
    });
    const warnings = [...this.#warnings, ...untold];
    return {
      sends: this.#sends.slice(0, this.#drawnAt),
      warnings,
      forms: this.#forms,
      unread: this.#unread,
    };
  }

  #read(call: Call): Send[] | undefined {
    const { name, values, receiver } = call;
    if (this.#foreign.has(call)) return undefined;
    // ST's library has a function such as `SPI_Cmd(SPI1, ENABLE)` for each peripheral.
    if (/Cmd$/.test(name) && /^(EN|DIS)ABLE$/.test(values.at(-1)?.name ?? "")) return [];
    const part = i2cPartOf(name);
    if (part !== undefined) {
      this.#i2c = part === "stop" ? undefined : { next: values.length > 0 ? "control" : "address" };
      return [];
    }
    const named = this.#dataNames.has(name) ? "data" : roleOf(name);
    const operands = operandsOf(call);
    if (named === "command" && startsWithLength(call, operands, this.#purpose.facts)) {
      operands.reverse();
    }
    if (named === "wait") {
      const isBoth = hasWordFor("command", name) && operands.length > 1;
      return this.#send(call, isBoth ? "command" : "wait", operands);
    }
    if (operands.length === 0) return undefined;
    if (this.#i2c && (isTransfer(name) || named)) return this.#readI2c(call, operands);
    const hasLength = operands.length === 3 && operands.some(({ kind }) => kind === "list");
    const flag = operands.length === 2 || hasLength
      ? operands.findIndex((value) => roleOfFlag(value.name) && isFlag(value))
      : -1;
    const flagged = roleOfFlag(operands[flag]?.name);
    if (flagged) return this.#send(call, flagged, operands.toSpliced(flag, 1));
    const table = operands.find((value) => value.kind === "list" && !value.isText && value.origin);
    const isHandedOn = named === undefined
      ? !isHarmless(name, receiver)
      : named === "command" && table === operands[0];
    const guessed = named ? undefined : this.#guess?.(call);
    if (guessed) return this.#send(call, guessed.role, guessed.operands);
    const sends = table?.kind === "list" && isHandedOn
      ? this.#readTable(table, operands, named)
      : undefined;
    const role = named ??
      (isTransfer(name) && !isHarmless(name, receiver) ? this.#pinRole : undefined);
    return sends ?? (role && this.#send(call, role, operands));
  }

  #send(call: Call, role: Role, operands: Value[]): Send[] | undefined {
    if (role === "wait") {
      const wait = waitOfCall(call, operands);
      return wait && [wait];
    }
    this.#forms.add("calls");
    if (role !== "command" || operands[0]?.kind !== "list") {
      const { sends, doubt } = sendsOfCall(call, role, operands, this.#calls, this.#purpose);
      if (doubt !== undefined) this.#warnings.add(doubt);
      return sends;
    }
    const rest = takesFlatLists(this.#purpose.facts) ? "command" : "parameter";
    return withoutLength(operands).map((value, at) =>
      sendOf(at === 0 ? "command" : rest, value, call)
    );
  }

  /** A list that fits no form is the table's fault only if its name or its taker says that it is one. */
  #readTable(whole: List, operands: Value[], named?: Role): Send[] | undefined {
    const length = named && operands.length === 2 ? operands[1] : undefined;
    const isPart = length?.kind === "scalar" && !isFaulty(length) &&
      length.value < whole.items.length;
    const table = isPart ? { ...whole, items: whole.items.slice(0, length.value) } : whole;
    if (named && (table.items.length === 1 || this.#isFlat(table))) return undefined;
    const reading = tableReadings.get(whole) ?? readTable(table, this.#purpose);
    tableReadings.set(whole, reading);
    const { form, sends, warnings } = reading;
    if (form === undefined && !isInitName(whole.origin!.name) && sends.length === 1) {
      return named && whole.items.length > 8 ? sends : undefined;
    }
    if (form !== undefined) this.#forms.add(form);
    for (const warning of warnings) this.#warnings.add(warning);
    return sends;
  }

  /** Whether a list is all commands, of which the last may get its parameter from the next call. */
  #isFlat(table: List): boolean {
    const { facts } = this.#purpose;
    if (!takesFlatLists(facts)) return false;
    const { sound, entries } = splitSends(
      readTable(table, { ...this.#purpose, dialect: "flat" }).sends,
      facts,
    );
    return sound > entries.length - 1;
  }

  #readI2c(call: Call, operands: Value[]): Send[] {
    const i2c = this.#i2c!;
    this.#forms.add("calls");
    return withoutLength(operands).flatMap((value): Send[] => {
      const { next, isSingle } = i2c;
      i2c.next = next === "address" || isSingle ? "control" : next;
      if (next === "command" || next === "data") return [sendOf(next, value, call)];
      if (next === "address") return [];
      if (!mayBeControl(value)) return [{ kind: "fault", fault: noControlByte(call) }];
      const control = sendOf("command", value, call);
      if (control.kind !== "command") return [control];
      i2c.next = control.byte.value & CONTROL.isData ? "data" : "command";
      i2c.isSingle = (control.byte.value & CONTROL.isLast) !== 0;
      return [];
    });
  }

  #takeOther(call: Call): void {
    const { name, receiver = "", values } = call;
    const words = wordsOf(
      [receiver, name, ...values.slice(0, -1).map((one) => one.name)].join("_"),
    );
    if (this.#hasSent && DRAWING.test(wordsOf(name))) this.#drawnAt ??= this.#sends.length;
    this.#isReset ||= RESET_PIN.test(words);
    const level = values.at(-1);
    if (setsDcPin(words)) {
      const isHigh = level?.kind === "scalar" && !isFaulty(level) ? level.value !== 0 : undefined;
      const isData = isHigh ??
        /high|_on|set|_h_?$|data/i.test(
          `${words}_${level?.name?.replace(/reset/i, "")}`.replace("reset", ""),
        );
      this.#pinRole = isData ? "data" : "command";
    } else if (roleOf(name) === "wait") {
      if (this.#hasSent) this.#warnings.add(unknownWait(call.location));
    } else if (!isHarmless(name, receiver)) {
      if (this.#hasSent || isTransfer(name) || hasBytes(call)) this.#unread.push(call);
    }
  }
}

function noControlByte({ location }: Call): Diagnostic {
  const remedy =
    "if it sets a backpack's pins, or is for another device, remove it from the source";
  return faultAt(location, "this I2C write starts with no control byte of the chip", remedy);
}

/** Beside a function for commands, one such as `WriteRegData` with one argument sends data. */
function dataNames(calls: Call[]): Set<string> {
  const senders = calls.filter(({ name }) => roleOf(name) === "command");
  const both = senders.filter(({ name }) => hasWordFor("data", name));
  const names = new Set(both.length < senders.length ? both.map(({ name }) => name) : []);
  for (const call of both) {
    const operands = operandsOf(call);
    if (operands.length !== 1 || operands[0]!.kind === "list") names.delete(call.name);
  }
  return names;
}

/** Whether a name is that of init code, as opposed to a font or a picture. */
export function isInitName(name: string): boolean {
  return /init|cmd|command|seq|start|setup|conf|reg|step|boot|begin|^table$|^top-level$/i.test(
    name,
  );
}

/** Whether a call is made on the display itself, with arguments that are all known. */
export function hasBytes(call: Call): boolean {
  const operands = operandsOf(call);
  const isClass = /^[A-Z][A-Za-z\d]*$/.test(call.name) && !isTransfer(call.name) &&
    /^(SPI|I2C|PWM|Soft)/.test(call.name);
  return !isClass && operands.length > 0 &&
    operands.every((value) => value.kind === "list" ? !value.isText : !isFaulty(value));
}

/** A flag is 0 or 1, a control byte, or not defined. `WRITE_CMD` at 0x2C is a command's name. */
function isFlag(value: Value): boolean {
  return value.kind === "scalar" &&
    (isFaulty(value)
      ? /^[A-Z\d_]+$/.test(value.name ?? "")
      : [0, 1, 0x40, 0x80].includes(value.value) &&
        !/^(cmd|command|data?|reg|param)$/.test(value.name ?? ""));
}
