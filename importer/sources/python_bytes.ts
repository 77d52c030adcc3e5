/** Python's literals, read without running anything. */
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { LocationFinder } from "../../dsl/location.ts";
import { refusal, unreadable } from "../refusal.ts";
import { type TableByte, tableByte } from "../table.ts";
import { unescapedBytes } from "./escapes.ts";
import type { Token } from "./tokenize.ts";

const INTEGER = /^(0x(_?[\da-f])+|0o(_?[0-7])+|0b(_?[01])+|[1-9](_?\d)*|0(_?0)*)$/i;
const PIECE = /\\x[\da-fA-F]{2}|\\[0-7]{1,3}|\\[^]|[^]/g;

/** Whether a token is a bytes literal. */
export function isBytesLiteral({ kind, text }: Token): boolean {
  return kind === "string" && /^r?b/i.test(text);
}

/** The byte that an integer literal stands for. */
export function integerByte({ text, location, comment }: Token): TableByte {
  if (INTEGER.test(text)) return tableByte(Number(text.replaceAll("_", "")), location, comment);
  const remedy = "write it as 17, 0x11, 0o21 or 0b10001, with no leading zero";
  throw unreadable(location, `${quote(text)} is no number`, remedy);
}

/**
 * The value of an expression of bytes literals, `bytes(...)`, `bytearray(...)`, lists of integers,
 * `+`, and names that `lookUp` knows.
 */
export function evaluateBytes(
  tokens: Token[],
  locate: LocationFinder,
  lookUp: (name: Token) => TableByte[] | undefined,
): TableByte[] {
  const pieces: TableByte[][] = [];
  for (const [index, token] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    let piece: TableByte[] | undefined;
    if (isBytesLiteral(token)) piece = literalBytes(token, locate);
    else if (isListItem(token, previous, next)) piece = [integerByte(token)];
    else if (isPunctuation(token, previous, next)) piece = [];
    else if (token.kind === "name") piece = lookUp(token);
    if (piece === undefined) {
      const cause = `${quote(token.text)} cannot be read without running the program`;
      throw unreadable(token.location, cause, 'write the table as bytes, such as b"\\x11\\x00"');
    }
    pieces.push(piece);
  }
  return pieces.flat();
}

/** A number alone between commas. In `bytes(4)` or `1 + 2` it means something else. */
function isListItem({ kind }: Token, previous?: Token, next?: Token): boolean {
  const around = `${previous?.text}${next?.text}`;
  return kind === "number" && /^[[(,][\]),]$/.test(around) && around !== "()";
}

/** What only groups or joins. A bracket after a value would be an index or a call. */
function isPunctuation({ text }: Token, previous?: Token, next?: Token): boolean {
  if (text === "bytes" || text === "bytearray") return next?.text === "(";
  if (text === "(" || text === "[") return /^([[(+]|bytes|bytearray)$/.test(previous?.text ?? "(");
  if (text === ",") return previous?.kind === "number" || /^[\])]$/.test(next?.text ?? "");
  return text === "+" ? next !== undefined : text === ")" || text === "]";
}

function literalBytes(token: Token, locate: LocationFinder): TableByte[] {
  const [opening = "", prefix = "", mark = ""] = /^(\w+)("""|'''|"|')/.exec(token.text) ?? [];
  const inside = token.text.slice(opening.length);
  const pieces = [...inside.matchAll(PIECE)];
  const closing = pieces.splice(-mark.length).map(([piece]) => piece).join("");
  if (closing !== mark) {
    throw refusal("truncated-table", token.location, { missing: "this literal is closed" });
  }
  const start = token.offset + opening.length;
  const kind = /r/i.test(prefix) ? "raw" : "bytes";
  const at: LocationFinder = (first, last) => locate(start + first, start + last);
  return unescapedBytes(inside.slice(0, -mark.length), kind, at, token.comment);
}
