import { diagnostic, failure, type Result, resultOf } from "../diagnostic.ts";
import { type Location, locationFinder } from "../location.ts";

const NOT_ASCII = /[\u0080-\u{10FFFF}]/u;

/**
 * Decodes a file as editors save it: UTF-8, UTF-16 or Windows-1252, with or without a byte-order
 * mark, and with any line ends. The result has `\n` only.
 */
export function decodeText(bytes: Uint8Array, file: string): Result<string> {
  const encoding = detectEncoding(bytes);
  const text = decodeLoosely(bytes, encoding);
  if (text.includes("\0")) {
    const cause = "is not text in UTF-8, UTF-16 or Windows-1252";
    return failure([diagnostic("bad-encoding", locationFinder(file, "")(0, 0), { cause })]);
  }
  if (isValid(bytes, encoding)) return resultOf(text);
  // Valid UTF-8 beside invalid bytes means that neither reading is right for the whole file.
  if (encoding !== "utf-8" || NOT_ASCII.test(text.replaceAll("\uFFFD", ""))) {
    const cause = `is ${encoding.toUpperCase()}, but has a byte of another encoding here`;
    return failure([diagnostic("bad-encoding", find(file, text, /\uFFFD/), { cause })]);
  }
  const legacy = decodeLoosely(bytes, "windows-1252");
  const character = NOT_ASCII.exec(legacy)![0];
  const guess = diagnostic("guessed-encoding", find(file, legacy, NOT_ASCII), { character });
  return resultOf(legacy, [guess]);
}

/** The text to show around a diagnostic, also for a file that `decodeText` refuses. */
export function displayText(bytes: Uint8Array): string {
  const decoded = decodeText(bytes, "");
  return decoded.ok ? decoded.value : decodeLoosely(bytes, detectEncoding(bytes));
}

/** Without a byte-order mark, UTF-16 shows by the zero half of its first, ASCII, character. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xFF && second === 0xFE) || second === 0) return "utf-16le";
  return (first === 0xFE && second === 0xFF) || first === 0 ? "utf-16be" : "utf-8";
}

function decodeLoosely(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  // Joined files keep their marks at the start of a line, and DOS editors end a file with Ctrl-Z.
  const unmarked = text.replace(/^(\uFEFF|ï»¿)+/gm, "").replace(/\r\n?/g, "\n");
  return unmarked.endsWith("\x1A") ? unmarked.slice(0, -1) : unmarked;
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function find(file: string, text: string, pattern: RegExp): Location {
  const offset = text.search(pattern);
  return locationFinder(file, text)(offset, offset + 1);
}
