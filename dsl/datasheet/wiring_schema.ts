/** What a datasheet says to whoever wires the part: its logic levels, and notes. */
import { z } from "zod";
import { type Bus, BUS_KINDS } from "../buses/bus_schema.ts";
import { citation } from "../values/citation_schema.ts";
import { percent, voltage } from "../values/quantities.ts";
import { reject } from "../values/reject.ts";
import { oneOf, scalar, text } from "../values/scalars.ts";
import { fromSupply } from "./bus_facts_schema.ts";

/** A voltage that may follow the supply: `share` of it, and `volts` more. */
export interface Level {
  share: number;
  volts: number;
}

const level = scalar((written, context): Level => {
  const overSupply = /^\s*supply\s*(?:\+(.*))?$/i.exec(written);
  const volts = voltage.safeParse(overSupply ? overSupply[1] ?? "0 V" : written).data;
  if (volts !== undefined) return { share: overSupply ? 1 : 0, volts };
  const share = percent.safeParse(written).data;
  if (share !== undefined) return { share, volts: 0 };
  return reject(context, "bad-quantity", {
    text: written,
    quantity: "logic level",
    example: "2.2 V, 70% or supply + 0.3 V",
  });
}).meta({ type: "string", examples: ["2.2 V", "70%", "supply + 0.3 V"] });

/** One column of a table of logic levels. */
export const levelRow = z.strictObject({
  from: fromSupply,
  input_high: level.describe("VIH: the least that an input takes as high."),
  input_max: level.describe("The absolute maximum on an input."),
  output_high: level.optional().describe("VOH: the least that a high output gives."),
  source: citation,
});

/** A remark beside the wiring table. */
export const wiringNote = z.strictObject({
  text: text.describe("What to do, in a sentence or two."),
  buses: z.array(oneOf(...Object.keys(BUS_KINDS) as Bus["kind"][])).optional()
    .describe("The kinds of bus that it holds for, as a module spec names them. Default: all."),
  source: citation,
});

/** The logic levels of a part in one range of its supply. */
export type LevelFacts = z.output<typeof levelRow>;
