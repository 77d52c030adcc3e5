/** The firmware of Linux's panel-mipi-dbi driver, and the text that it is made from. */
import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { readTextFile } from "../../dsl/yaml/read_text_file.ts";
import { accepted, type ImportContext } from "../context.ts";
import { unreadable } from "../refusal.ts";
import { integerByte } from "../sources/python_bytes.ts";
import { type Token, tokenLines } from "../sources/tokenize.ts";
import type { Entry } from "../table.ts";
import { ByteReader } from "./byte_reader.ts";

const SIGNATURE = "MIPI DBI";
const HEADER = new TextEncoder().encode(`${SIGNATURE}\0\0\0\0\0\0\0\x01`);
const MOST_PARAMETERS = 0xFF;
const KEYWORDS = ["command", "delay"];

/** The entries of either form. */
export function mipiDbiEntries(context: ImportContext): Entry[] {
  const { options: { source }, files } = context;
  const bytes = files.read(source);
  const isSigned = new TextDecoder().decode(bytes?.subarray(0, SIGNATURE.length)) === SIGNATURE;
  // A file that is missing or too large is refused as text is.
  if (bytes && bytes.length <= LIMITS.specBytes && (isSigned || /\.bin$/i.test(source))) {
    return binaryEntries(source, bytes).map(withDelay);
  }
  const text = accepted(context, readTextFile(source, LIMITS.specBytes, files));
  return tokenLines(source, text, { comment: /#[^\n]*/ }).map(lineEntry).map(withDelay);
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
  const reader = new ByteReader([...bytes].map((value, at) => ({ value, location: locate(at) })));
  for (const [offset, wanted] of HEADER.entries()) {
    const { value, location } = reader.take("its header does", { location: locate(offset) });
    if (value === wanted) continue;
    const cause = offset === HEADER.length - 1
      ? `this is version ${value} of the format`
      : "this is not the header of a panel-mipi-dbi file";
    throw unreadable(location, cause, `it must be "${SIGNATURE}", seven zero bytes, and version 1`);
  }
  const entries: Entry[] = [];
  while (reader.peek() !== undefined) entries.push(reader.record(MOST_PARAMETERS).entry);
  return entries;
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
