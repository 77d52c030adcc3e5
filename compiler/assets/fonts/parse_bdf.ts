import { diagnostic, failure, type Result, resultOf } from "../../../dsl/diagnostic.ts";
import type { AssetFile } from "../../../dsl/load_assets.ts";
import { AssetError } from "../asset_file.ts";
import { encodingOf } from "./bdf_encoding.ts";
import { creditOf, namesLicence } from "./credit_of.ts";
import type { Shape, Typeface } from "./typeface.ts";

/** The largest size or offset in a file, in pixels. Only what a spec keeps must fit a driver. */
const LARGEST = 4096;
const LAST_CODE_POINT = 0x10FFFF;
const PROPERTIES = /^(FONT|COPYRIGHT|NOTICE|(FONT_)?LICEN[CS]E|CHARSET_(REGISTRY|ENCODING))$/;

/** A character whose rows are still text, from `start` to `end` in the file. */
interface Character extends Omit<Shape, "dots"> {
  code: number;
  start: number;
  end: number;
}

/** The lines of a file, one after another. */
class Lines {
  readonly #text: string;
  /** The line that was read last, and its number. */
  current = "";
  count = 0;
  /** Where the next line starts. */
  offset = 0;

  constructor(text: string) {
    this.#text = text.trimEnd();
  }

  get isAtEnd(): boolean {
    return this.offset > this.#text.length;
  }

  /** Reads on to the next line that is not blank, and gives its first word. */
  next(): string {
    let word: string | undefined;
    while (word === undefined) {
      if (this.isAtEnd) throw new AssetError("is cut short");
      const end = this.#text.indexOf("\n", this.offset);
      this.current = this.#text.slice(this.offset, end < 0 ? undefined : end);
      this.offset += this.current.length + 1;
      this.count++;
      word = /\S+/.exec(this.current)?.[0];
    }
    return word;
  }

  /** What follows the first word, without quotes. */
  text(): string {
    return this.current.trim().replace(/^\S+\s*/, "").replace(/^"(.*)"$/, "$1")
      .replace(/"{2,}/g, '"');
  }

  /** The first `count` whole numbers that follow the first word. */
  numbers(count: number, largest = LARGEST): number[] {
    const words = this.text().split(/\s+/, count);
    const isValid = (word: string): boolean => /^-?\d+$/.test(word) && Math.abs(+word) <= largest;
    if (words.length === count && words.every(isValid)) return words.map((word) => +word || 0);
    throw new AssetError(
      `needs ${count === 1 ? "a number" : `${count} numbers`} up to ${largest} here`,
    );
  }
}

/** Reads a font in Adobe's Glyph Bitmap Distribution Format. Its lines end in `\n`. */
export function parseBdf(file: AssetFile, text: string): Result<Typeface> {
  const lines = new Lines(text);
  try {
    return resultOf(readFont(file, lines, text));
  } catch (error) {
    if (!(error instanceof AssetError)) throw error;
    const location = {
      file: file.path,
      line: lines.count,
      column: 1,
      length: lines.current.length,
    };
    return failure([diagnostic("bad-font", location, { cause: error.message })]);
  }
}

function readFont(file: AssetFile, lines: Lines, text: string): Typeface {
  const properties = new Map<string, string>();
  const characters: Character[] = [];
  let [hasStarted, ascent, descent] = [false, 0, 0];
  let advance: number | undefined;
  for (let keyword = lines.next(); keyword !== "ENDFONT" || !hasStarted; keyword = lines.next()) {
    if (keyword === "COMMENT") noteLicence(properties, lines.text());
    else if (keyword === "STARTFONT") hasStarted = true;
    else if (!hasStarted) throw new AssetError("does not start with STARTFONT");
    else if (keyword === "FONT_ASCENT") ascent = lines.numbers(1)[0]!;
    else if (keyword === "FONT_DESCENT") descent = lines.numbers(1)[0]!;
    else if (keyword === "DWIDTH") advance = lines.numbers(1)[0];
    else if (keyword === "STARTCHAR") characters.push(readCharacter(lines, advance));
    else if (PROPERTIES.test(keyword)) properties.set(keyword.replace("FONT_", ""), lines.text());
    // Many fonts end with their last character.
    if (lines.isAtEnd && characters.length > 0) break;
  }

  const { pointsOf, hint } = encodingOf(file, encodingName(properties));
  const byPoint = new Map<number, Character>();
  for (const character of characters.filter(({ code }) => code >= 0)) {
    for (const point of pointsOf(character.code)) byPoint.set(point, character);
  }
  const notice = properties.get("NOTICE") ?? "";
  const copyright = properties.get("COPYRIGHT");
  const inComments = namesLicence(copyright ?? "") ? undefined : properties.get("COMMENT");
  const credit = creditOf({
    name: properties.get("FONT"),
    copyright,
    licence: properties.get("LICENSE") ?? properties.get("LICENCE") ??
      (namesLicence(notice) ? notice : inComments),
  });
  const draw = (point: number): Shape => shapeOf(byPoint.get(point)!, text);
  return { credit, ascent, descent, hint, has: (point) => byPoint.has(point), draw };
}

/** BDF has no property for a licence, so some fonts name theirs in a comment. */
function noteLicence(properties: Map<string, string>, comment: string): void {
  const tagged = /^\W*(?:SPDX-License-Identifier|Licen[cs]e)\s*:\s*(.+)/i.exec(comment)?.[1];
  if (tagged) properties.set("COMMENT", tagged);
  else if (!properties.has("COMMENT") && (namesLicence(comment) || /permission/i.test(comment))) {
    properties.set("COMMENT", "see the comments in its BDF file");
  }
}

function encodingName(properties: Map<string, string>): string | undefined {
  const registry = properties.get("CHARSET_REGISTRY");
  if (registry === undefined) return undefined;
  return [registry, properties.get("CHARSET_ENCODING")].filter(Boolean).join("-").slice(0, 40);
}

function readCharacter(lines: Lines, advance: number | undefined): Character {
  let code: number | undefined;
  let box: number[] | undefined;
  for (let keyword = lines.next(); keyword !== "BITMAP"; keyword = lines.next()) {
    if (keyword === "ENCODING") code = lines.numbers(1, LAST_CODE_POINT)[0];
    if (keyword === "DWIDTH") advance = lines.numbers(1)[0];
    if (keyword === "BBX") box = lines.numbers(4);
    if (keyword === "ENDCHAR") throw new AssetError("has a character without a BITMAP");
  }
  if (code === undefined || box === undefined) {
    throw new AssetError("has a character without its ENCODING or its BBX");
  }
  const [across = 0, rows = 0, left = 0, bottom = 0] = box;
  const [width, start] = [Math.max(0, across), lines.offset];
  let height = 0;
  for (let digits = lines.next(); digits !== "ENDCHAR"; digits = lines.next(), height++) {
    if (!/^[\da-f]+$/i.test(digits) || digits.length * 4 < width) {
      throw new AssetError(`needs a row of ${width} pixels in hex here`);
    }
  }
  if (height !== rows && width > 0) {
    throw new AssetError(`has a character of ${height} rows whose BBX says ${rows}`);
  }
  advance = Math.max(0, advance ?? left + width);
  return { code, advance, left, top: bottom + height, width, height, start, end: lines.offset };
}

function shapeOf(
  { advance, left, top, width, height, start, end }: Character,
  text: string,
): Shape {
  const lines = new Lines(text.slice(start, end));
  const dots = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const digits = lines.next();
    for (let x = 0; x < width; x++) {
      dots[y * width + x] = parseInt(digits[x >> 2]!, 16) >> (3 - x % 4) & 1;
    }
  }
  return { advance, left, top, width, height, dots };
}
