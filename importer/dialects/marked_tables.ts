/** The dialects in which a byte of its own announces a wait, or each thing that is sent. */
import { quote } from "../../dsl/diagnostics/wording.ts";
import { hex } from "../../dsl/figures.ts";
import { U8X8 } from "../program/built_ins.ts";
import { roleOf } from "../program/call_names.ts";
import { attempt, Refusal, unreadable } from "../refusal.ts";
import type { Entry, Table, TableByte } from "../table.ts";
import { ByteReader } from "./byte_reader.ts";

/** The codes that are usual for a wait. */
const WAIT_MARKS = [0x7F, 0xFF, 0xFE];

/** For each of Arduino_GFX's operations: its commands, and its data bytes. `n` is a count. */
const OPERATIONS: Record<string, [commands: number | "n", data: number | "n"]> = {
  BEGIN_WRITE: [0, 0],
  END_WRITE: [0, 0],
  WRITE_COMMAND_8: [1, 0],
  WRITE_COMMAND_BYTES: ["n", 0],
  WRITE_DATA_8: [0, 1],
  WRITE_DATA_16: [0, 2],
  WRITE_BYTES: [0, "n"],
  WRITE_C8_D8: [1, 1],
  WRITE_C8_D16: [1, 2],
  WRITE_C8_BYTES: [1, "n"],
};

/** Whether a name is one of Arduino_GFX's operations. Their numbers differ between its releases. */
export function isOperation(name = ""): boolean {
  return name === "DELAY" || Object.hasOwn(OPERATIONS, name);
}

/** Operations that are known by their names, each with its operands. */
export function* arduinoGfxEntries(table: Table): Generator<Entry> {
  const reader = new ByteReader(table.bytes);
  let last: Entry | undefined;
  while (reader.peek() !== undefined) {
    const [operation] = reader.skip(1);
    const { note = "" } = operation;
    if (!isOperation(note)) throw noOperation(operation, "Arduino_GFX");
    const take = (): TableByte => reader.take(`all the operands of ${quote(note)}`, operation);
    const operands = (count: number | "n"): TableByte[] =>
      Array.from({ length: count === "n" ? take().value : count }, take);
    if (note === "DELAY") yield waitOf(take());
    const [commands, data] = OPERATIONS[note] ?? [0, 0];
    for (const command of operands(commands)) yield last = commandOf(command);
    for (const byte of operands(data)) addParameter(last, byte);
  }
}

/** Each byte follows one that says what it is, up to 0xFF. */
export function* u8g2Entries(table: Table): Generator<Entry> {
  const reader = new ByteReader(table.bytes);
  let last: Entry | undefined;
  while (reader.peek()?.value !== U8X8.end) {
    reader.expectMore("the U8X8_END() that closes it", table);
    const [mark] = reader.skip(1);
    const take = (): TableByte => reader.take("the byte that this announces", mark);
    if (mark.value === U8X8.command) yield last = commandOf(take());
    else if (mark.value === U8X8.argument || mark.value === U8X8.data) addParameter(last, take());
    else if (mark.value === U8X8.delay) yield waitOf(take());
    else if (mark.value !== U8X8.start && mark.value !== U8X8.stop) throw noOperation(mark, "u8g2");
  }
  reader.skip(1);
  reader.noteRest("U8X8_END()", table);
}

/** Records of a command, a length and the parameters. One code is no command, and takes a wait. */
export function lcdWikiEntries(table: Table): Iterable<Entry> {
  const fits = (mark: number): boolean =>
    !(attempt(() => [...markedRecords(table, mark)]) instanceof Refusal);
  return markedRecords(table, WAIT_MARKS.find(fits) ?? WAIT_MARKS[0]!);
}

function* markedRecords({ bytes }: Table, mark: number): Generator<Entry> {
  const reader = new ByteReader(bytes);
  while (reader.peek() !== undefined) {
    const { value, note = "" } = reader.peek()!;
    const isNamedEnd = /(^|_)(END|EOF|EOL)(_|$)/.test(note) && reader.peek(2) === undefined;
    if (isNamedEnd || (value === 0xFF && mark !== 0xFF && reader.peek(1) === undefined)) return;
    yield value === mark || isWaitMark(reader.peek()!)
      ? markedWait(reader)
      : reader.record(0xFF).entry;
  }
}

/** Records of a length, a command and its parameters, up to a length of 0. 0xFF takes a wait. */
export function* lengthFirstEntries(table: Table): Generator<Entry> {
  const reader = new ByteReader(table.bytes);
  while (reader.peek()?.value) {
    if (reader.peek()!.value === 0xFF || isWaitMark(reader.peek()!)) yield markedWait(reader);
    else {
      const [length] = reader.skip(1);
      const command = reader.take("the command that this length is for", length);
      const units = [command.value, ...reader.parameters(length.value - 1, command)];
      yield { ...commandOf(command), units };
    }
  }
  reader.expectMore("the 0x00 that closes it", table);
  reader.skip(1);
  reader.noteRest("the closing 0x00", table);
}

/** Bytes that all go out as commands, for the chip to cut by its own lengths. */
export function* flatEntries({ bytes }: Table): Generator<Entry> {
  const isClosed = bytes.length > 2 && bytes.slice(-2).every(({ value }) => value === 0xFF);
  const reader = new ByteReader(isClosed ? bytes.slice(0, -2) : bytes);
  while (reader.peek() !== undefined) {
    yield isWaitMark(reader.peek()!) ? markedWait(reader) : commandOf(reader.skip(1)[0]);
  }
}

/** Whether a byte is written as a name such as `CMD_DELAY`. A comment or `SLEEP_OUT` is none. */
function isWaitMark({ isNamed, note = "" }: TableByte): boolean {
  return isNamed === true && /delay|dly|wait|pause/i.test(note) && roleOf(note) === "wait";
}

function markedWait(reader: ByteReader): Entry {
  const [mark] = reader.skip(1);
  return waitOf(reader.take("the time of this wait", mark));
}

function commandOf({ value, location, note }: TableByte): Entry {
  return { units: [value], waitMs: 0, location, note };
}

function waitOf({ value, location }: TableByte): Entry {
  return { units: [], waitMs: value, location };
}

function addParameter(entry: Entry | undefined, { value, location }: TableByte): void {
  if (entry !== undefined) return void entry.units.push(value);
  throw unreadable(location, "this parameter has no command before it", "copy the table whole");
}

function noOperation({ value, note, location }: TableByte, library: string): Error {
  const cause = `${
    note && /^\w+$/.test(note) ? quote(note) : hex(value)
  } is no operation of ${library} for 8-bit commands`;
  return unreadable(location, cause, "check the number of operands before it");
}
