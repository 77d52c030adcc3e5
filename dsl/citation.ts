import { z } from "zod";
import { reject } from "./values/reject.ts";
import { text } from "./values/scalars.ts";

/** From the firmest to the weakest. */
export const STANDINGS = ["module", "chip", "reconstructed"] as const;

/** Where a fact comes from: the module's datasheet, the chip's, or neither. */
export interface Citation {
  standing: (typeof STANDINGS)[number];
  /** Such as "AMC2002C-I2C §14". */
  text: string;
}

/** A source, written as `{ chip: "RW1063 p.32" }`. */
export const citation: z.ZodType<Citation> = z.strictObject({
  module: text.optional().describe("The section of the module's datasheet that states it."),
  chip: text.optional().describe("The page of the chip's datasheet that states it."),
  reconstructed: text.optional().describe("No datasheet states it: what it was worked out from."),
}).transform((written, context) => {
  const given = STANDINGS.flatMap((standing) => {
    const text = written[standing];
    return text === undefined ? [] : [{ standing, text }];
  });
  if (given.length === 1) return given[0]!;
  return reject(context, "invalid-value", {
    cause: `a source has one standing, but this one has ${given.length}`,
    remedy: `give exactly one of: ${STANDINGS.join(", ")}`,
  });
}).meta({ id: "source", description: "Where this comes from: module, chip or reconstructed." });
