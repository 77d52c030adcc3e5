import { z } from "zod";
import { quote } from "../diagnostics/wording.ts";
import { LIMITS } from "../limits.ts";
import { reject } from "../values/reject.ts";
import { boolean, composed, oneOf, readText, reference, scalar } from "../values/scalars.ts";
import { TAKEN_NAMES } from "./asset_names.ts";
import { byName, pixels } from "./asset_values.ts";

/** Some characters. `named` has those that are written out, and not only inside a range. */
export interface Choice {
  text: string;
  named: string;
}

const plain = scalar((written, context): Choice => {
  const text = readText(composed(written), context, LIMITS.fontCharacters);
  return { text, named: text };
});

/** A range is `A-Z` or `U+0041-U+005A`. One code point alone is a range too. */
function endsOf(text: string): number[] {
  const numbered = /^U\+([\dA-F]{4,6})(?:-(?:U\+)?([\dA-F]{4,6}))?$/i.exec(text);
  if (numbered) return [numbered[1]!, numbered[2] ?? numbered[1]!].map((end) => parseInt(end, 16));
  return /^(.)-(.)$/u.exec(text)?.slice(1).map((end) => end.codePointAt(0)!) ?? [];
}

const item = plain.transform(({ text }, context): string | [number, number] => {
  const [first, last] = endsOf(text);
  if (first === undefined || last === undefined) return text;
  if (first === last && text.length > 5 && last <= 0x10FFFF && spell([first, last]) === "") {
    return reject(context, "invalid-value", {
      cause: `${quote(text)} is not a character that prints`,
      remedy: "remove it; an icon at such a code needs another code in its font",
    });
  }
  if (first <= last && last - first < LIMITS.fontCharacters && last <= 0x10FFFF) {
    return [first, last];
  }
  return reject(context, "invalid-value", {
    cause: `${quote(text)} is not a range of 1 to ${LIMITS.fontCharacters} characters`,
    remedy: "write the ends in Unicode's order, such as `A-Z`",
  });
});

/** A range passes over what Unicode leaves unassigned or invisible. Icons are in private use. */
function spell([first, last]: [number, number]): string {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index))
    .filter((character) => !/[\p{Cc}\p{Cf}\p{Cs}\p{Cn}\p{Zl}\p{Zp}]/u.test(character)).join("");
}

const list = z.array(item).transform((items, context): Choice => {
  const all = new Set<string>();
  let named = "";
  // Ranges may overlap, but not so often that spelling them takes long.
  let patience = 16 * LIMITS.fontCharacters;
  for (const each of items) {
    const isText = typeof each === "string";
    const text = isText ? each : spell(each);
    for (const character of text) all.add(character);
    if (isText || each[0] === each[1]) named += text;
    patience -= isText ? 0 : each[1] - each[0];
    if (all.size <= LIMITS.fontCharacters && patience >= 0) continue;
    return reject(context, "over-limit", {
      found: "this list",
      limit: `${LIMITS.fontCharacters} characters`,
      remedy: "name fewer characters, or narrower ranges",
    });
  }
  return { text: [...all].sort().join(""), named };
});

const characters = z.union([plain, list]);

const written = z.strictObject({
  file: reference.optional()
    .describe("Pixel: a TTF, OTF or BDF file, in place of the built-in font."),
  size: pixels(LIMITS.glyphPixels).optional()
    .describe("Pixel: the size of the em, for a TTF or OTF file."),
  characters: characters.optional()
    .describe("Pixel: the only characters to keep. By default, printable ASCII and °."),
  add: characters.optional()
    .describe("Characters that print too: a text, or a list of texts and ranges such as `а-я`."),
  antialias: boolean.optional()
    .describe("Colour and grey: smooth edges in 16 levels, for a TTF or OTF file."),
  hinting: oneOf("font", "auto", "none").optional()
    .describe("Pixel: what fits a TTF or OTF file's outlines to the pixels."),
  trim: boolean.optional()
    .describe("Pixel: makes a line only as high as the ink of the characters that are kept."),
});

/** A font as a spec gives it. */
export interface FontSpec extends Omit<z.output<typeof written>, "characters" | "add"> {
  characters?: string;
  add?: string;
  /** Those of `characters` and `add` that are written out, and not only inside a range. */
  named?: string;
}

function flatten({ characters, add, ...rest }: z.output<typeof written>): FontSpec {
  const named = (characters?.named ?? "") + (add?.named ?? "");
  return { ...rest, characters: characters?.text, add: add?.text, named };
}

/** The font of a module. */
export const fontSchema = written.transform(flatten);

/** Further fonts by name. One without a file is cut from the built-in font. */
export const fontsSchema = byName(fontSchema, {
  what: "a font",
  example: "big",
  taken: TAKEN_NAMES.font,
  most: LIMITS.fonts,
});
