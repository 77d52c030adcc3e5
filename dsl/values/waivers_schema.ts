import { z } from "zod";
import { text } from "./scalars.ts";

/** Leave to depart from one rule of the datasheet. */
export interface Waiver {
  rule: string;
  reason: string;
}

/** The waivers of a module, or of one step. */
export const waiversSchema: z.ZodType<Waiver[]> = z.array(z.strictObject({
  rule: text.describe("The rule's id, as the verifier reports it."),
  reason: text.describe("Why this display may break it. Reports show the reason."),
}));
