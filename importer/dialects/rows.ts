/** Tables with a struct or a tuple for each command. */
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import { millisecondsOf, roleOf, roleOfFlag, wordsOf } from "../program/call_names.ts";
import { byteOf, itemsOf, type List, numberOf, textOf, type Value } from "../program/values.ts";
import { Refusal, refusal, unreadable } from "../refusal.ts";
import type { Entry } from "../table.ts";

/** The longest wait that the drivers of such tables give to bit 7 of a length. */
const FLAG_MS = 120;
const FLAG = 0x80;
const END = 0xFF;
const LARGEST_KIND = 3;

/** What may follow the command in a row that is nothing but numbers, the likeliest first. */
export const PLAIN_ROWS = [
  "parameters",
  "parameters and a wait",
  "a count and parameters",
] as const;

/** What a row's numbers beside its command and its data are. */
interface Layout {
  length?: number;
  wait?: number;
}

/**
 * Rows that start with their command. They hold its parameters, or a list of them with a length,
 * a wait or both. Or each row is one byte, after a name that says what it is.
 */
export function* rowEntries(
  table: List,
  isC: boolean,
  plain: (typeof PLAIN_ROWS)[number],
): Generator<Entry> {
  const rows = itemsOf(table).map(rowOf).map(withCommandFirst);
  const layout = layoutOf(rows, isC);
  const kinds = kindsOf(rows);
  let last: Entry | undefined;
  for (const row of rows) {
    const [first, ...rest] = row.items as [Value, ...Value[]];
    const { location } = first;
    const word = first.kind === "list" ? textOf(first) : kinds?.get(first.value) ?? first.name;
    const role = rest.length === 1 ? roleOfFlag(word) : undefined;
    if (isWaitWord(word) && rest.length > 0) yield { units: [], waitMs: largestOf(rest), location };
    else if (role === "data" && last) last.units.push(byteOf(rest[0]!).value);
    else if (role === "command") yield last = entryOf(rest[0]!, []);
    else if (layout === undefined) yield last = plainEntry(first, rest, plain);
    else {
      const entry = structEntry(row, layout);
      if (entry === undefined) return;
      yield last = entry;
    }
  }
}

/** Every guess that the rows rest on. */
export function doubtsIn(table: Value): Diagnostic[] {
  const values = new Set([table]);
  for (const value of values) {
    if (value.kind === "list") value.items.forEach((one) => values.add(one));
  }
  return [...new Set([...values].flatMap(({ doubts = [] }) => doubts))];
}

/** Designated fields may stand in any order. */
function withCommandFirst(row: List): List {
  const at = row.keys?.findIndex((key) => /^(cmd|command|reg|addr|address)$/i.test(key ?? "")) ??
    -1;
  if (
    at <= 0 || at >= row.items.length ||
    !row.keys!.some((key) => /len|size|delay|wait/i.test(key ?? ""))
  ) return row;
  const moved = <T>(parts: T[]): T[] => [parts[at]!, ...parts.toSpliced(at, 1)];
  return { ...row, items: moved(row.items), keys: moved(row.keys!) };
}

/** Rows of two numbers may start with a small one that says what the other is, and no command. */
function kindsOf(rows: List[]): Map<number, string> | undefined {
  const isPair = ({ items: [kind, byte, more] }: List): boolean =>
    kind!.kind === "scalar" && !kind!.name && kind!.value <= LARGEST_KIND &&
    byte?.kind === "scalar" && !more;
  if (rows.length <= LARGEST_KIND || !rows.every(isPair)) return undefined;
  const firsts = rows.map(({ items }) => items[0]!);
  const [command, data] = new Set(firsts.map(numberOf));
  const third = firsts.find((one) => numberOf(one) > 1);
  if (third === undefined) return new Map([[command!, "command"], [data!, "data"]]);
  throw unreadable(
    third.location,
    "it is not known what kind of row this number marks",
    "write `CMD`, `DATA` or `DELAY` in place of the first number of each row",
  );
}

function isWaitWord(word = ""): boolean {
  return /(delay|dly|wait|pause)(_?ms)?$/.test(wordsOf(word));
}

function largestOf(values: Value[]): number {
  return Math.max(
    ...values.flatMap((one) => one.kind === "list" ? one.items.slice(0, 1) : one).map(numberOf),
  );
}

function rowOf(value: Value): List {
  if (value.kind === "list" && value.items.length > 0) return value;
  if (value.kind === "scalar" && value.fault) throw new Refusal([value.fault]);
  throw unreadable(value.location, "this is no row of the table", "write it as the others are");
}

/** In C a length mostly equals the size of its data. In Python the data knows its own. */
function layoutOf(rows: List[], isC: boolean): Layout | undefined {
  const full = rows.filter(({ items }) => items.slice(1).some(({ kind }) => kind === "list"));
  if (full.length === 0) return undefined;
  const sizes = full.map(({ items }) =>
    items.slice(1).find((one) => one.kind === "list")!.items.length
  );
  const columns = [0, 1].map((column) => full.map((row) => numbersOf(row)[column]?.value));
  const matches = columns.map((values) => {
    return values.filter((value, at) => value && (value & ~FLAG) === sizes[at]).length;
  });
  const best = matches[1]! > matches[0]! ? 1 : 0;
  const hasLength = matches[best]! > 0 && (isC || matches[best]! * 2 > full.length) ||
    isC && sizes.every((size) => size <= 1) && columns[1]!.some((value) => value !== undefined);
  return hasLength ? { length: best, wait: 1 - best } : { wait: 0 };
}

function numbersOf({ items }: List): Extract<Value, { kind: "scalar" }>[] {
  return items.slice(1).filter((item) => item.kind === "scalar");
}

/** Nothing for the row that ends the table. */
function structEntry(row: List, layout: Layout): Entry | undefined {
  const named = (pattern: RegExp): Value | undefined =>
    row.items[row.keys?.findIndex((key) => key && pattern.test(key)) ?? -1];
  const numbers = numbersOf(row);
  const isKeyed = row.keys?.every((key) => key !== undefined);
  const waitKey = row.keys?.find((key) => roleOf(key ?? "") === "wait");
  const namedWait = row.items[row.keys?.indexOf(waitKey) ?? -1];
  const [length, wait] = isKeyed && named(/len|size|bytes|count|num|delay|wait/i)
    ? [named(/len|size|bytes|count|num/i) ?? numbers.find((one) => one !== namedWait), namedWait]
    : [numbers[layout.length ?? -1], numbers[layout.wait ?? -1]];
  if (numbers.length > (layout.length === undefined ? 1 : 2)) {
    throw unreadable(
      numbers.at(-1)!.location,
      "it is not known what this number of the row means",
      "remove it, if it is no length and no wait",
    );
  }
  const data = row.items.slice(1).find((item) => item.kind === "list");
  const given = data ? itemsOf(data) : [];
  const stated = length === undefined ? given.length : byteOf(length).value;
  if (stated === END) return undefined;
  // Only a row with no wait of its own has the flag.
  const isFlagged = length !== undefined && wait === undefined && stated >= FLAG;
  const count = isFlagged ? stated - FLAG : stated;
  // An array in a struct is filled up with zeros. What a pointer leads to is not.
  if (count > given.length && (wait !== undefined || given.length === 0)) {
    throw refusal("truncated-table", row.location, {
      missing: `parameter ${given.length + 1} of ${count} of this row`,
    });
  }
  const { units, ...entry } = entryOf(row.items[0]!, given.slice(0, count));
  const zeros = new Array<number>(1 + count - units.length).fill(0);
  return {
    ...entry,
    units: [...units, ...zeros],
    waitMs: isFlagged ? FLAG_MS : wait ? millisecondsOf(waitKey ?? "", numberOf(wait)) : 0,
  };
}

function plainEntry(command: Value, rest: Value[], plain: (typeof PLAIN_ROWS)[number]): Entry {
  if (plain === "parameters" || rest.length === 0) return entryOf(command, rest);
  if (plain === "parameters and a wait") {
    return {
      ...entryOf(command, rest.slice(0, -1)),
      waitMs: millisecondsOf("", numberOf(rest.at(-1)!)),
    };
  }
  const count = numberOf(rest[0]!);
  const isPadded = rest.slice(1 + count).every((value) => numberOf(value) === 0);
  if (count < rest.length && isPadded) return entryOf(command, rest.slice(1, 1 + count));
  throw unreadable(
    rest[0]!.location,
    "this does not count the parameters of its row",
    "correct it",
  );
}

function entryOf(command: Value, parameters: Value[]): Entry {
  // Python has a command as bytes, too.
  const isWrapped = command.kind === "list" && command.items.length === 1;
  const { value, location, note } = byteOf(isWrapped ? command.items[0]! : command);
  return {
    units: [value, ...parameters.map((one) => byteOf(one).value)],
    waitMs: 0,
    location,
    note,
  };
}
