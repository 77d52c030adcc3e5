import { diagnostic, failure, type Result, resultOf } from "../../dsl/diagnostic.ts";
import type { Shape, Typeface } from "./typeface.ts";

/** The largest size or offset in a font, in pixels. */
const LARGEST = 255;
const LONGEST_CREDIT = 200;
const LAST_CODE_POINT = 0x10FFFF;

/** What is wrong with the line that was read last. */
class FontError extends Error {}

/** The lines of a file, one after another. */
class Lines {
  readonly #lines: string[];
  /** How many have been read. */
  count = 0;

  constructor(text: string) {
    this.#lines = text.trimEnd().split(/\r\n|\r|\n/);
  }

  /** The line that was read last. */
  get current(): string {
    return this.#lines[this.count - 1]!;
  }

  get isAtEnd(): boolean {
    return this.count === this.#lines.length;
  }

  /** Reads on to the next line that is not blank, and gives its first word. */
  next(): string {
    do {
      if (this.isAtEnd) throw new FontError("is cut short");
      this.count++;
    } while (this.current.trim() === "");
    return this.current.trim().split(/\s/, 1)[0]!;
  }

  /** What follows the first word, without quotes. */
  text(): string {
    return this.current.trim().replace(/^\S+\s*/, "").replace(/^"(.*)"$/, "$1");
  }

  /** The first `count` whole numbers that follow the first word. */
  numbers(count: number, largest = LARGEST): number[] {
    const words = this.text().split(/\s+/).slice(0, count);
    const isValid = (word: string): boolean => /^-?\d+$/.test(word) && Math.abs(+word) <= largest;
    if (words.length === count && words.every(isValid)) return words.map(Number);
    throw new FontError(
      `needs ${count === 1 ? "a number" : `${count} numbers`} up to ${largest} here`,
    );
  }
}

/** Reads a font in Adobe's Glyph Bitmap Distribution Format. */
export function parseBdf(file: string, text: string): Result<Typeface> {
  const lines = new Lines(text);
  try {
    return resultOf(readFont(lines));
  } catch (error) {
    if (!(error instanceof FontError)) throw error;
    const location = { file, line: lines.count, column: 1, length: lines.current.length };
    return failure([diagnostic("bad-font", location, { cause: error.message })]);
  }
}

function readFont(lines: Lines): Typeface {
  let keyword = lines.next();
  while (keyword === "COMMENT") keyword = lines.next();
  if (keyword !== "STARTFONT") throw new FontError("does not start with STARTFONT");

  const properties = new Map<string, string>();
  const font: Typeface = { credit: "", ascent: 0, descent: 0, shapes: new Map() };
  for (; keyword !== "ENDFONT"; keyword = lines.next()) {
    if (keyword === "FONT_ASCENT") font.ascent = lines.numbers(1)[0]!;
    else if (keyword === "FONT_DESCENT") font.descent = lines.numbers(1)[0]!;
    else if (keyword === "STARTCHAR") font.shapes.set(...readCharacter(lines));
    else properties.set(keyword, lines.text());
    // Many fonts end with their last character.
    if (lines.isAtEnd && font.shapes.size > 0) break;
  }

  const highest = highestUnicode(properties);
  for (const point of font.shapes.keys()) if (point > highest) font.shapes.delete(point);
  const credit = ["FONT", "COPYRIGHT"].map((key) => properties.get(key)).filter(Boolean).join(", ");
  return { ...font, credit: credit.slice(0, LONGEST_CREDIT) || "a BDF font without a name" };
}

/** Up to where the font's codes are code points. Other encodings share only ASCII with Unicode. */
function highestUnicode(properties: Map<string, string>): number {
  const registry = properties.get("CHARSET_REGISTRY") ?? "ISO10646";
  if (/^(ISO10646|Unicode)/i.test(registry)) return LAST_CODE_POINT;
  return /^ISO8859$/i.test(registry) && properties.get("CHARSET_ENCODING") === "1" ? 0xFF : 0x7F;
}

function readCharacter(lines: Lines): [number, Shape] {
  let point: number | undefined;
  let advance: number | undefined;
  let box: number[] | undefined;
  for (let keyword = lines.next(); keyword !== "BITMAP"; keyword = lines.next()) {
    if (keyword === "ENCODING") point = lines.numbers(1, LAST_CODE_POINT)[0];
    if (keyword === "DWIDTH") advance = lines.numbers(1)[0];
    if (keyword === "BBX") box = lines.numbers(4);
    if (keyword === "ENDCHAR") throw new FontError("has a character without a BITMAP");
  }
  if (point === undefined || box === undefined) {
    throw new FontError("has a character without its ENCODING or its BBX");
  }
  const [width = 0, height = 0, left = 0, bottom = 0] = box;
  const rows: string[] = [];
  for (let digits = lines.next(); digits !== "ENDCHAR"; digits = lines.next()) {
    if (!/^[\da-f]+$/i.test(digits) || digits.length * 4 < width) {
      throw new FontError(`needs a row of ${width} pixels in hex here`);
    }
    const nibbles = [...digits].map((digit) => parseInt(digit, 16).toString(2).padStart(4, "0"));
    rows.push(nibbles.join("").slice(0, Math.max(0, width)));
  }
  if (rows.length !== height && width > 0) {
    throw new FontError(`has a character of ${rows.length} rows whose BBX says ${height}`);
  }
  return [point, { advance: advance ?? left + width, left, bottom, rows }];
}
