import type { Text } from "../calls/script.ts";

/** A lead byte with the continuation bytes that it announces, as far as they go, or any other byte. */
const SEQUENCE =
  /[\xC0-\xDF][\x80-\xBF]?|[\xE0-\xEF][\x80-\xBF]{0,2}|[\xF0-\xFF][\x80-\xBF]{0,3}|[^]/g;

/** The characters of a text. Each malformed UTF-8 sequence becomes one U+FFFD. */
export function decodeUtf8(text: Text): string {
  if (typeof text === "string") return text;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return String.fromCharCode(...text).replace(SEQUENCE, (sequence) => {
    const decoded = decoder.decode(Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)));
    return decoded.includes("\uFFFD") ? "\uFFFD" : decoded;
  });
}
