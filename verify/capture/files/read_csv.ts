/** The raw digital data that Saleae Logic 1 and 2 export: a row for each change, or each sample. */
import { quote } from "../../../dsl/diagnostics/wording.ts";
import { formatTime } from "../../../dsl/figures.ts";
import { CaptureError } from "../capture_error.ts";
import {
  type Channel,
  CUT_OFF,
  DAMAGED,
  MOST_CHANNELS,
  type Recording,
  type Sample,
} from "./recording.ts";

const LONGEST_LINE = 1 << 16;
const RAW_DATA = "export the raw data of the digital channels alone, with timestamps";
const DECIMAL = /^[-+]?\d{1,15}([.,]\d*)?(e[-+]?\d\d?)?$/i;
const ISO_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(Z|[-+]\d\d:?\d\d)?$/;
/** Logic 1 can write all channels as one number, under a heading such as `Data[Hex]`. */
const PACKED = /^Data ?\[(Hex|Dec|Bin)\w*\]$/i;
const RADIXES: Record<string, { prefix: string; form: RegExp }> = {
  hex: { prefix: "0x", form: /^(?:0x)?([\da-f]{1,16})$/i },
  dec: { prefix: "", form: /^(\d{1,16})$/ },
  bin: { prefix: "0b", form: /^(?:0b)?([01]{1,64})$/ },
};
const PACKED_CHANNELS = 16;
const UNITS_NS: Record<string, number> = { ms: 1e6, us: 1e3, µs: 1e3, μs: 1e3, ns: 1 };
/** A time as a spreadsheet shows it, with fewer digits than it had. */
const ROUNDED = /^-?\d([.,]\d{1,5})?e/i;

/** A decoder for a text that starts with these bytes. Windows may have saved it as UTF-16. */
export function decoderFor([first, second]: Uint8Array): InstanceType<typeof TextDecoder> {
  return new TextDecoder(first === 0xFF && second === 0xFE ? "utf-16le" : "utf-8");
}

/** The rows of a file. It holds one chunk and one line. */
class Rows {
  /** The latest row is the last, and has no line break. */
  isOpen = false;
  cells: string[] = [];
  readonly #lines: Iterator<string>;
  #line = 0;
  #separator?: string;

  constructor(chunks: Iterable<Uint8Array>) {
    this.#lines = this.#linesOf(chunks);
  }

  /** Moves on to the next row that is not empty, if there is one. */
  advance(): boolean {
    for (let next; !(next = this.#lines.next()).done;) {
      this.#line++;
      if (/^[\s,;]*$/.test(next.value)) continue;
      this.#separator ??= /;|\t/.exec(next.value.replace(/"[^"]*"/g, ""))?.[0] ?? ",";
      this.cells = next.value.includes('"')
        ? splitQuoted(next.value, this.#separator)
        : next.value.split(this.#separator);
      if (this.cells.at(-1)!.trim() === "") this.cells.pop();
      return true;
    }
    return false;
  }

  /** A cell of the latest row, without its spaces and quotation marks. */
  cell(index: number): string {
    const text = this.cells[index]?.trim() ?? "";
    return text[0] === '"' ? text.replace(/^"|"$/g, "").replaceAll('""', '"') : text;
  }

  /** An error at a cell of the latest row. */
  error(index: number, message: string, help: string): CaptureError {
    const column = this.cells.slice(0, index).reduce((sum, { length }) => sum + length + 1, 1);
    const length = this.cells[index]?.length || 1;
    return new CaptureError(message, help, { line: Math.max(1, this.#line), column, length });
  }

  *#linesOf(chunks: Iterable<Uint8Array>): Generator<string> {
    let decoder: ReturnType<typeof decoderFor> | undefined;
    let rest = "";
    for (const chunk of chunks) {
      decoder ??= decoderFor(chunk);
      // A carriage return at the end of a chunk may have its line feed in the next.
      const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\n|\r(?=[^\r\n])/);
      rest = lines.pop()!;
      yield* lines;
      if (rest.length <= LONGEST_LINE) continue;
      const place = { line: this.#line + 1, column: 1, length: 1 };
      throw new CaptureError("this line is too long for a row of samples", DAMAGED, place);
    }
    this.isOpen = true;
    yield rest;
  }
}

function splitQuoted(line: string, separator: string): string[] {
  const cells: string[] = [];
  let isInside = false;
  for (const part of line.split(separator)) {
    cells.push(isInside ? cells.pop() + separator + part : part);
    if (part.split('"').length % 2 === 0) isInside = !isInside;
  }
  return cells;
}

/** Reads the heading, if there is one, and the first row. */
export function readCsv(chunks: Iterable<Uint8Array>): Recording {
  const rows = new Rows(chunks);
  rows.advance();
  const hasHeading = !/^-?\d/.test(rows.cell(0));
  const names = rows.cells.slice(1).map((_, at) =>
    hasHeading ? rows.cell(at + 1) : `Channel ${at}`
  );
  if (hasHeading) checkHeading(rows, names);
  const unit = /[[( _]([muµμn]s)[\])]?$/i.exec(rows.cell(0))?.[1]?.toLowerCase() ?? "";
  if (names.length > MOST_CHANNELS) throw rows.error(0, `over ${MOST_CHANNELS} channels`, RAW_DATA);
  if (hasHeading && !rows.advance()) {
    throw rows.error(0, "the file ends before its first sample", RAW_DATA);
  }
  const radix = RADIXES[PACKED.exec(names.join())?.[1]?.toLowerCase() ?? ""];
  const channels = radix
    ? Array.from(
      { length: PACKED_CHANNELS },
      (_, bit) => ({ name: `Channel ${bit}`, code: "", bit }),
    )
    : names.map((name, bit) => ({ name, code: "", bit }));
  const clock = clockOf(rows.cell(0), UNITS_NS[unit] ?? 1e9);
  const notes = new Set(clock.note === undefined ? [] : [clock.note]);

  /** The levels of the latest row. An unknown one, X, stays as it was. */
  function levelsOf(chosen: Channel[], levels: number): number {
    const value = radix && packedValue(rows, radix);
    for (let index = 0; index < chosen.length; index++) {
      const { bit } = chosen[index]!;
      const digit = value === undefined ? rows.cell(bit + 1) : String(value >> bit & 1);
      if (digit === "1") levels |= 1 << index;
      else if (digit === "0") levels &= ~(1 << index);
      else if (digit !== "X") {
        const help = /^[-\d.]{3,}$|^0x|^$/.test(digit) ? RAW_DATA : DAMAGED;
        throw rows.error(bit + 1, `expected 0, 1 or X, found ${quote(digit)}`, help);
      }
    }
    return levels;
  }

  function readRow(chosen: Channel[], before: Sample): Sample {
    const timeNs = clock.read(rows.cell(0));
    if (!(timeNs <= Number.MAX_SAFE_INTEGER)) {
      throw rows.error(0, `${quote(rows.cell(0))} is no time`, DAMAGED);
    }
    if (rows.cells.length !== names.length + 1) {
      const message = `expected ${names.length + 1} columns, found ${rows.cells.length}`;
      throw rows.error(0, message, DAMAGED);
    }
    if (timeNs < before.timeNs) throw rows.error(0, "time goes back", DAMAGED);
    const levels = levelsOf(chosen, before.levels);
    if (timeNs === before.timeNs && levels !== before.levels && ROUNDED.test(rows.cell(0))) {
      const help = "a spreadsheet may have rounded the times: use the file as it was exported";
      throw rows.error(0, "this change has the same time as the row before", help);
    }
    return { timeNs, levels };
  }

  function* samples(chosen: Channel[], initial: number): Generator<Sample> {
    let latest = readRow(chosen, { timeNs: -Infinity, levels: initial });
    let given: number | undefined;
    while (rows.advance()) {
      let next: Sample;
      try {
        next = readRow(chosen, latest);
      } catch (error) {
        if (!rows.isOpen) throw error;
        notes.add(CUT_OFF);
        break;
      }
      if (next.timeNs > latest.timeNs && latest.levels !== given) {
        given = latest.levels;
        yield latest;
      }
      latest = next;
    }
    yield latest;
  }

  return { channels, tickNs: 1, samples, notes: () => [...notes] };
}

function checkHeading(rows: Rows, names: string[]): void {
  if (/^Sample/i.test(rows.cell(0))) {
    throw rows.error(0, "the rows have sample numbers, and the file states no rate", RAW_DATA);
  }
  const second = names.findIndex((name) => /^Time ?\[s\]$/i.test(name));
  if (second >= 0) throw rows.error(second + 1, "this export has analog channels", RAW_DATA);
  const decoded = names.findIndex((name) => /^(Packet ID|Analyzer Name|Value)$/i.test(name));
  if (decoded >= 0) throw rows.error(decoded + 1, "this is an analyzer's table", RAW_DATA);
}

function packedValue(rows: Rows, { prefix, form }: (typeof RADIXES)[string]): number {
  const digits = form.exec(rows.cell(1).replaceAll(" ", ""))?.[1];
  if (digits !== undefined) return Number(BigInt(prefix + digits) & 0xFFFFn);
  throw rows.error(1, `${quote(rows.cell(1))} is no number`, DAMAGED);
}

/** Reads times of the same form as the first, and counts from it if it is a date or negative. */
function clockOf(first: string, unitNs: number): { read(text: string): number; note?: string } {
  const [, date, fraction = ".", zone = "Z"] = ISO_TIME.exec(first) ?? [];
  if (date !== undefined) {
    const read = (text: string): number => {
      const [, ownDate, own = "0", ownZone = "Z"] = ISO_TIME.exec(text) ?? [];
      const ms = Date.parse(ownDate + ownZone) - Date.parse(date + zone);
      return Math.round(ms * 1e6 + (Number(own) - Number(`0${fraction}`)) * 1e9);
    };
    return { read, note: `Times count from ${first}.` };
  }
  const nsOf = (text: string): number =>
    DECIMAL.test(text) ? Math.round(Number(text.replace(",", ".")) * unitNs) : NaN;
  const earlyNs = Math.max(0, -nsOf(first));
  const note = `Times count from the first row, ${formatTime(earlyNs)} before the trigger.`;
  return { read: (text) => nsOf(text) + earlyNs, ...earlyNs > 0 && { note } };
}
