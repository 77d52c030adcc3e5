import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { reject } from "../values/reject.ts";
import { integer, readText, scalar, text } from "../values/scalars.ts";
import { specHeader } from "../values/spec_header.ts";

const CODES = 256;

const run = z.strictObject({
  code: integer(0, CODES - 1).describe("The code of the first character."),
  text: scalar((written, context) => readText(written, context, 2 * CODES)).describe(
    "The characters at that code and the following ones.",
  ),
}).transform((written, context) => {
  const count = [...written.text].length;
  if (written.code + count <= CODES) return written;
  const limit = String(CODES - written.code);
  return reject(context, "over-limit", {
    found: `a run of ${count} characters`,
    limit,
    remedy: "shorten the text, or start it at a lower `code`: the last code is 0xFF",
  }, ["text"]);
});

/** A ROM spec: the Unicode characters that a character controller's codes show. */
export const romSchema = z.strictObject({
  ...specHeader,
  description: text.describe("What the ROM holds, in a few words."),
  source: citation,
  characters: z.array(run).describe(
    "Runs of characters. A code may come again, for a character that looks alike. Where a " +
      "character comes again, its first code is used.",
  ),
});

/** A checked ROM spec. */
export type Rom = z.output<typeof romSchema>;
