import { quote } from "../../dsl/diagnostics/wording.ts";
import { type Location, locationFinder } from "../../dsl/location.ts";
import { unreadable } from "../refusal.ts";
import type { Table, TableByte } from "../table.ts";

const COMMENT = /(?:#|\/\/)[^\n]*/g;
const WORD = /[^\s,]+/g;

/** Whether text is a bare list of words, as no C or Python table is. */
export function isPlainHex(text: string): boolean {
  return !/[="'{(/]/.test(text.replace(COMMENT, ""));
}

/** Reads bytes such as `11 80 78`, `0x11, 0x80, 0x78` or `118078`, with comments. */
export function readHex(file: string, text: string): Table {
  const locate = locationFinder(file, text);
  const bare = text.replace(COMMENT, (comment) => " ".repeat(comment.length));
  const words = [...bare.matchAll(WORD)];
  const isPrefixed = /^0x/i.test(words[0]?.[0] ?? "");
  const bytes = words.flatMap(({ 0: word, index }): TableByte[] => {
    const at = (start: number, length: number): Location =>
      locate(index + start, index + start + length);
    // Beside 0x11, a bare 10 would be decimal to most readers.
    if (isPrefixed && /^0x[\da-f]{1,2}$/i.test(word)) {
      return [{ value: Number(word), location: at(0, word.length) }];
    }
    if (!isPrefixed && /^[\da-f]+$/i.test(word) && word.length % 2 === 0) {
      return [...word.matchAll(/../g)]
        .map((pair) => ({ value: parseInt(pair[0], 16), location: at(pair.index, 2) }));
    }
    const remedy = "write every byte as two hex digits, or every byte with 0x before it";
    throw unreadable(at(0, word.length), `${quote(word)} is not a byte in hex`, remedy);
  });
  return { bytes, location: locate(0, 0), warnings: [] };
}
