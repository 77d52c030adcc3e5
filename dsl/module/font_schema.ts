import { z } from "zod";
import { quote } from "../diagnostics/wording.ts";
import { LIMITS } from "../limits.ts";
import { reject } from "../values/reject.ts";
import { composed, readText, reference, scalar } from "../values/scalars.ts";

const plain = scalar((written, context) =>
  readText(composed(written), context, LIMITS.fontCharacters)
);

/** In a list, `A-Z` is a range. It passes over what Unicode leaves unassigned or invisible. */
const item = plain.transform((text, context) => {
  const [, first, last] = /^(.)-(.)$/u.exec(text) ?? [];
  if (first === undefined || last === undefined) return text;
  const start = first.codePointAt(0)!;
  const length = last.codePointAt(0)! - start + 1;
  if (length < 1 || length > LIMITS.fontCharacters) {
    return reject(context, "invalid-value", {
      cause: `${quote(text)} is not a range of 1 to ${LIMITS.fontCharacters} characters`,
      remedy: "write the ends in Unicode's order, such as `A-Z`",
    });
  }
  return Array.from({ length }, (_, index) => String.fromCodePoint(start + index)).join("")
    .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "");
});

const list = z.array(item).transform((items, context) =>
  readText([...new Set(items.join(""))].sort().join(""), context, LIMITS.fontCharacters)
);

const characters = z.union([plain, list]);

/** The font of a module. */
export const fontSchema = z.strictObject({
  file: reference.optional().describe("Pixel: a BDF file, in place of the built-in font."),
  characters: characters.optional()
    .describe("Pixel: the only characters to keep. By default, printable ASCII and °."),
  add: characters.optional()
    .describe("Characters that print too: a text, or a list of texts and ranges such as `а-я`."),
});
