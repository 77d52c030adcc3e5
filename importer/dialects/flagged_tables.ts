/** The dialects in which bit 7 of the length byte asks for a wait. */
import { hex } from "../../dsl/figures.ts";
import { refusal } from "../refusal.ts";
import type { Entry, Table } from "../table.ts";
import { ByteReader } from "./byte_reader.ts";

const COUNT_MASK = 0x7F;
const LONG_DELAY = { byte: 255, ms: 500 };
const CIRCUITPYTHON_IMPLICIT_MS = 10;
const ILI9341_DELAY_MS = 150;
const HX8357_UNIT_MS = 5;

/** Records to the end of the buffer. One without a delay byte still waits. */
export function* circuitPythonEntries({ bytes }: Table): Generator<Entry> {
  const reader = new ByteReader(bytes);
  while (reader.peek() !== undefined) yield delayedRecord(reader, CIRCUITPYTHON_IMPLICIT_MS);
}

/** A count, and that many records. */
export function* st77xxEntries(table: Table): Generator<Entry> {
  const reader = new ByteReader(table.bytes);
  const { value: count, location } = reader.take("its count of commands", table);
  for (let index = 1; index <= count; index++) {
    if (reader.peek() === undefined) {
      throw refusal("truncated-table", location, { missing: `command ${index} of ${count}` });
    }
    yield delayedRecord(reader, 0);
  }
  reader.noteRest(`the ${count} commands that the first byte counts`, table);
}

/** Records up to a command of 0. The flag means a fixed wait, and no delay byte follows. */
export function ili9341Entries(table: Table): Generator<Entry> {
  return zeroEnded(table, fixedWaitRecord);
}

/** The same, and a length of 0xFF makes the low bits of the command a wait. */
export function esphomeEntries(table: Table): Generator<Entry> {
  return zeroEnded(table, (reader) => {
    if (reader.peek(1)?.value !== 0xFF) return fixedWaitRecord(reader);
    const [{ value, location }] = reader.skip(2);
    return { units: [], waitMs: value & COUNT_MASK, location };
  });
}

/** Records up to a command of 0. The flag makes the length a wait, and command 0xFF only waits. */
export function hx8357Entries(table: Table): Generator<Entry> {
  return zeroEnded(table, (reader) => {
    if ((reader.peek(1)?.value ?? 0) <= COUNT_MASK + 1) return reader.record(0xFF).entry;
    const [{ value: code, location, note }, length] = reader.skip(2);
    const waitMs = (length!.value & COUNT_MASK) * HX8357_UNIT_MS;
    return { units: code === 0xFF ? [] : [code], waitMs, location, note };
  });
}

/** Records up to two bytes of 0xFF. */
export function* lovyanEntries(table: Table): Generator<Entry> {
  const reader = new ByteReader(table.bytes);
  while (reader.peek()?.value !== 0xFF || reader.peek(1)?.value !== 0xFF) {
    reader.expectMore("the 0xFF, 0xFF that closes it", table);
    yield delayedRecord(reader, 0);
  }
  reader.skip(2);
  reader.noteRest("the closing 0xFF, 0xFF", table);
}

function* zeroEnded(table: Table, record: (reader: ByteReader) => Entry): Generator<Entry> {
  const reader = new ByteReader(table.bytes);
  while (reader.peek()?.value) yield record(reader);
  reader.expectMore("the 0x00 that closes it", table);
  reader.skip(1);
  reader.noteRest("the closing 0x00", table);
}

function fixedWaitRecord(reader: ByteReader): Entry {
  const { entry, isFlagged } = reader.record(COUNT_MASK);
  return { ...entry, waitMs: isFlagged ? ILI9341_DELAY_MS : 0 };
}

function delayedRecord(reader: ByteReader, implicitMs: number): Entry {
  const { entry, isFlagged } = reader.record(COUNT_MASK);
  if (!isFlagged) return { ...entry, waitMs: implicitMs };
  const { value } = reader.take(`the delay of command ${hex(entry.units[0]!)}`, entry);
  return { ...entry, waitMs: value === LONG_DELAY.byte ? LONG_DELAY.ms : value };
}
