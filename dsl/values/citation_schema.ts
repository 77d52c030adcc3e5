import { z } from "zod";
import { type Citation, STANDINGS } from "../citation.ts";
import { reject } from "./reject.ts";
import { text } from "./scalars.ts";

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
