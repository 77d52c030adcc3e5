import { z } from "zod";
import { quote } from "../diagnostics/wording.ts";
import { parseInteger } from "../values/parse_integer.ts";
import { reject } from "../values/reject.ts";
import { character, scalar } from "../values/scalars.ts";
import { nameOf } from "./asset_values.ts";

/** In the 5x8 font, and in the 5x10 font without and with the row of the cursor. */
const ROW_COUNTS = [8, 10, 11];
const FULL_ROW = 0x1F;

const row = scalar((text, context) => {
  if (/^([.#]{5}|[01]{5})$/.test(text)) {
    return parseInt(text.replaceAll(".", "0").replaceAll("#", "1"), 2);
  }
  // Arduino's binary constants, as glyph editors write them.
  const dots = parseInteger(text.replace(/^B(?=[01]{1,8}$)/, "0b"));
  if (dots !== undefined && dots >= 0 && dots <= FULL_ROW) return dots;
  return reject(context, "bad-glyph-row", { text });
});

const rows = z.array(row).superRefine(({ length }, context) => {
  if (ROW_COUNTS.includes(length)) return;
  reject(context, "invalid-value", {
    cause: `a glyph has 8 rows, or 10 or 11 in the 5x10 font, but this one has ${length}`,
    remedy: 'list every row from the top; the last, usually ".....", is where the cursor shows',
  });
});

const name = nameOf("a glyph", "arrow_up");

const glyph = z.strictObject({
  character: character.optional().describe("The character that `print` shows with this glyph."),
  rows: rows.describe(
    'The rows from the top, each as "..#.." or as a number: 8, or 10 or 11 in the 5x10 font.',
  ),
});

/** Custom characters by name. */
export const glyphsSchema = z.record(name, glyph).superRefine((glyphs, context) => {
  const owners = new Map<string, string>();
  for (const [name, { character }] of Object.entries(glyphs)) {
    if (character === undefined) continue;
    const owner = owners.get(character);
    owners.set(character, name);
    if (owner === undefined) continue;
    reject(context, "invalid-value", {
      cause: `the glyph ${quote(owner)} already stands for ${quote(character)}`,
      remedy: "give each glyph its own character",
    }, [name, "character"]);
  }
});
