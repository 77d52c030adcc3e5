/** The firmware of Linux's panel-mipi-dbi driver, and the text that it is made from. */
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { ImportContext } from "../context.ts";
import { unreadable } from "../refusal.ts";
import { integerByte } from "../sources/python_bytes.ts";
import { readSource } from "../sources/read_source.ts";
import { type Token, tokenLines } from "../sources/tokenize.ts";
import type { Entry, Table } from "../table.ts";
import { ByteReader } from "./byte_reader.ts";

const SIGNATURE = "MIPI DBI";
const HEADER = new TextEncoder().encode(`${SIGNATURE}\0\0\0\0\0\0\0\x01`);
const MOST_PARAMETERS = 0xFF;
const KEYWORDS = ["command", "delay"];

/** Whether a file is the binary form, by its name or its first bytes. */
export function isMipiDbiBinary({ options: { source }, files }: ImportContext): boolean {
  const bytes = files.read(source);
  const isSigned = new TextDecoder().decode(bytes?.subarray(0, SIGNATURE.length)) === SIGNATURE;
  // A file that is missing or too large is refused as text is.
  return !!bytes && bytes.length <= LIMITS.specBytes && (isSigned || /\.bin$/i.test(source));
}

/** Whether text starts as the text form does. */
export function isMipiDbiText(text: string): boolean {
  return /^(command|delay)[ \t]+\d/.test(text.replace(/#[^\n]*/g, "").trimStart());
}

/** The entries of either form. */
export function mipiDbiEntries(context: ImportContext): Entry[] {
  const { options: { source }, files } = context;
  if (isMipiDbiBinary(context)) return binaryEntries(source, files.read(source)!);
  const text = readSource(context, source);
  return tokenLines(source, text, { comment: /#[^\n]*/ }).map(lineEntry).map(withDelay);
}

/** The records of the binary form, without its header. */
export function* mipiDbiRecords({ bytes }: Pick<Table, "bytes">): Generator<Entry> {
  const reader = new ByteReader(bytes);
  while (reader.peek() !== undefined) yield withDelay(reader.record(MOST_PARAMETERS).entry);
}

/** Command 0 with one parameter is a wait, also where the text spells it as a command. */
function withDelay(entry: Entry): Entry {
  const { units } = entry;
  return units.length === 2 && units[0] === 0 ? { ...entry, units: [], waitMs: units[1]! } : entry;
}

function binaryEntries(file: string, bytes: Uint8Array): Entry[] {
  const locate = (offset: number): Entry["location"] => {
    return { file, line: 1, column: offset + 1, length: 1, offset };
  };
  const all = [...bytes].map((value, at) => ({ value, location: locate(at) }));
  const reader = new ByteReader(all);
  for (const [offset, wanted] of HEADER.entries()) {
    const { value, location } = reader.take("its header does", { location: locate(offset) });
    if (value === wanted) continue;
    const cause = offset === HEADER.length - 1
      ? `this is version ${value} of the format`
      : "this is not the header of a panel-mipi-dbi file";
    throw unreadable(location, cause, `it must be "${SIGNATURE}", seven zero bytes, and version 1`);
  }
  return [...mipiDbiRecords({ bytes: all.slice(HEADER.length) })];
}

function lineEntry([keyword, ...words]: Token[]): Entry {
  const { text, location, comment: note } = keyword!;
  if (!KEYWORDS.includes(text)) {
    throw unreadable(location, `${quote(text)} starts no statement`, suggest(text, KEYWORDS));
  }
  const values = words.map((word) => integerByte(word).value);
  if (text === "delay" && values.length !== 1) {
    throw unreadable(location, "`delay` takes one value", "write milliseconds, as in `delay 120`");
  }
  if (values.length === 0 || values.length > 1 + MOST_PARAMETERS) {
    const cause = `\`command\` takes a code and up to ${MOST_PARAMETERS} parameters`;
    throw unreadable(location, cause, "write it as in `command 0x3A 0x55`");
  }
  return { units: text === "delay" ? [0, ...values] : values, waitMs: 0, location, note };
}
