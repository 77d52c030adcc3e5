/** The dialects in which bit 7 of the length byte asks for a wait. */
import { diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import type { ImportContext } from "../context.ts";
import { refusal } from "../refusal.ts";
import type { Entry, Table } from "../table.ts";
import { ByteReader } from "./byte_reader.ts";

const COUNT_MASK = 0x7F;
const LONG_DELAY = { byte: 255, ms: 500 };
const CIRCUITPYTHON_IMPLICIT_MS = 10;
const ILI9341_DELAY_MS = 150;

/** Records to the end of the buffer. One without a delay byte still waits. */
export function circuitPythonEntries({ bytes }: Table): Entry[] {
  const reader = new ByteReader(bytes);
  const entries: Entry[] = [];
  while (reader.peek() !== undefined) {
    entries.push(delayedRecord(reader, CIRCUITPYTHON_IMPLICIT_MS));
  }
  return entries;
}

/** A count, and that many records. */
export function st77xxEntries(table: Table, context: ImportContext): Entry[] {
  const reader = new ByteReader(table.bytes);
  const { value: count, location } = reader.take("its count of commands", table);
  const entries = Array.from({ length: count }, (_, index) => {
    if (reader.peek() !== undefined) return delayedRecord(reader, 0);
    throw refusal("truncated-table", location, { missing: `command ${index + 1} of ${count}` });
  });
  noteRest(reader, `the ${count} commands that the first byte counts`, context);
  return entries;
}

/** Records up to a command of 0. The flag means a fixed wait, and no delay byte follows. */
export function ili9341Entries(table: Table, context: ImportContext): Entry[] {
  const reader = new ByteReader(table.bytes);
  const entries: Entry[] = [];
  while (reader.peek()?.value) {
    const { entry, isFlagged } = reader.record(COUNT_MASK);
    entries.push({ ...entry, waitMs: isFlagged ? ILI9341_DELAY_MS : 0 });
  }
  reader.take("the 0x00 that closes it", table.bytes.at(-1) ?? table);
  noteRest(reader, "the closing 0x00", context);
  return entries;
}

function delayedRecord(reader: ByteReader, implicitMs: number): Entry {
  const { entry, isFlagged } = reader.record(COUNT_MASK);
  if (!isFlagged) return { ...entry, waitMs: implicitMs };
  const { value } = reader.take(`the delay of command ${hex(entry.units[0]!)}`, entry);
  return { ...entry, waitMs: value === LONG_DELAY.byte ? LONG_DELAY.ms : value };
}

function noteRest(reader: ByteReader, end: string, { warnings }: ImportContext): void {
  const location = reader.peek()?.location;
  if (location === undefined) return;
  const remedy = "the table's own driver does not send it either; check the counts and the dialect";
  warnings.push(diagnostic("not-imported", location, { what: `what follows ${end}`, remedy }));
}
