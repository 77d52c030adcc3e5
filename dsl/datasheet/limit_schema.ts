/** The facts that protect a part. They hold at every moment. */
import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { time, voltage } from "../values/quantities.ts";
import { boolean, integer, oneOf, text } from "../values/scalars.ts";
import { condition } from "./role_schema.ts";

/** Limits a fact to boards with one kind of panel supply. */
export const panelSupply = oneOf("internal", "external").optional()
  .describe("It holds only for modules with this `panel_supply`.");

const reason = text.describe("What would happen otherwise, for the report.");

/** The range of a field, or an instruction that must not be sent. */
export const limit = z.strictObject({
  at_most: z.record(z.string(), integer(0, 0xFFFF)).default({}).describe(
    "The highest value of each field.",
  ),
  at_least: z.record(z.string(), integer(0, 0xFFFF)).default({}).describe(
    "The lowest value of each field.",
  ),
  never: z.array(text).default([]).describe("Instructions that must not be sent."),
  above: voltage.default(0).describe("It holds only for a supply above this."),
  panel_supply: panelSupply,
  protects: boolean.default(true).describe("If false, the limit may be waived."),
  reason,
  source: citation,
});

/** A state that may begin only once another has held for some time. */
export const interlock = z.strictObject({
  enters: condition.describe("The state that begins."),
  needs: condition.describe("The state that must hold by then."),
  wait: time.default(0).describe("How long it must have held."),
  source: citation,
});
