import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { composed, readText, reference, scalar } from "../values/scalars.ts";

/** The font of a module. */
export const fontSchema = z.strictObject({
  file: reference.optional().describe("A BDF file, in place of the built-in font."),
  characters: scalar((written, context) =>
    readText(composed(written), context, LIMITS.fontCharacters)
  )
    .optional().describe("The characters to keep. By default, printable ASCII and °."),
});
