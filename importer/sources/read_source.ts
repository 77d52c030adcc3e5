import { LIMITS } from "../../dsl/limits.ts";
import { readTextFile } from "../../dsl/yaml/read_text_file.ts";
import { accepted, type ImportContext } from "../context.ts";

const KANA = /[\u3040-\u30FF]/;

/** The text of a source file, in the encodings of specs or those of Chinese and Japanese vendors. */
export function readSource(context: ImportContext, path: string): string {
  const read = readTextFile(path, LIMITS.specBytes, context.files);
  const bytes = context.files.read(path);
  const isDoubtful = read.ok
    ? read.warnings.length > 0
    : read.diagnostics[0]?.code === "bad-encoding";
  const text = isDoubtful && bytes && !bytes.includes(0) ? asEastAsian(bytes) : undefined;
  return text?.replace(/\r\n?/g, "\n") ?? accepted(context, read);
}

/**
 * The second byte of a character may be a backslash, which would join the next line to a comment.
 * So it matters that these are decoded, though no comment's text does.
 */
function asEastAsian(bytes: Uint8Array): string | undefined {
  const japanese = strictly("shift_jis", bytes);
  if (japanese !== undefined && KANA.test(japanese)) return japanese;
  // Western text has its accents one at a time.
  const high = (at: number): boolean => (bytes[at] ?? 0) >= 0x80;
  if (!bytes.some((_, at) => high(at) && (high(at + 1) || bytes[at + 1] === 0x5C))) {
    return undefined;
  }
  // Files that were joined or edited in several places have more than one encoding.
  return strictly("gbk", bytes) ?? japanese ?? new TextDecoder("gbk").decode(bytes);
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
