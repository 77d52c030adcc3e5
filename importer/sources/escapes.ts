/** The escapes in the strings of C and Python. */
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { Location } from "../../dsl/location.ts";
import { unreadable } from "../refusal.ts";
import { type TableByte, tableByte } from "../table.ts";

/** `bytes` and `raw` are Python's. C's `\x` takes as many digits as follow. */
export type StringKind = "c" | "bytes" | "raw";

const PIECES = {
  c: /\\x[\da-fA-F]+|\\[0-7]{1,3}|\\[^]|[^]/g,
  bytes: /\\x[\da-fA-F]{2}|\\[0-7]{1,3}|\\[^]|[^]/g,
  raw: /[^]/g,
};
const LETTERS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

/** The bytes of what stands between a string's quotes. `locate` takes offsets into that. */
export function unescapedBytes(
  text: string,
  kind: StringKind,
  locate: (start: number, end: number) => Location,
  note?: string,
): TableByte[] {
  return [...text.matchAll(PIECES[kind])].flatMap(({ 0: piece, index }) => {
    if (piece === "\\\n") return [];
    const location = locate(index, index + piece.length);
    const value = valueOf(piece);
    if (value !== undefined) return tableByte(value, location, note);
    const remedy = "write each byte as \\x and two hex digits";
    throw unreadable(location, `${quote(piece)} is not a valid byte in a bytes literal`, remedy);
  });
}

function valueOf(piece: string): number | undefined {
  if (piece.length === 1) return piece < "\x80" ? piece.charCodeAt(0) : undefined;
  if (/^\\x./.test(piece)) return parseInt(piece.slice(2), 16);
  if (/^\\[0-7]/.test(piece)) return parseInt(piece.slice(1), 8);
  return /^\\[\\'"]$/.test(piece) ? piece.charCodeAt(1) : LETTERS[piece[1]!];
}
