/** What instructions do to the fields of a chip, by its datasheet. */
import { fits } from "../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../dsl/datasheet/datasheet_schema.ts";
import { type Facts, patternsOf } from "../dsl/datasheet/facts.ts";
import type { Fields } from "../simulator/state/fields.ts";

/** The instruction that a code is, in the table that the fields select. */
export function rowOf(
  { instructions }: Facts,
  fields: Fields,
  code: number,
): InstructionFacts | undefined {
  return Object.values(instructions).find((row) => fits(row.code, code) && fields.holds(row.when));
}

/** Stores the fields of one instruction. */
export function carryOut(row: InstructionFacts, fields: Fields, units: number[]): void {
  patternsOf(row).slice(0, units.length).forEach((pattern, at) =>
    fields.store(pattern, units[at]!, 0)
  );
  for (const [symbol, value] of Object.entries(row.sets)) fields.set(symbol, value, 0);
  if (row.does === "reset") fields.reset("reset", row.keeps);
}

/** Carries out whichever instruction some units are, and gives its row. */
export function follow(
  facts: Facts,
  fields: Fields,
  units: number[],
): InstructionFacts | undefined {
  const row = units.length > 0 ? rowOf(facts, fields, units[0]!) : undefined;
  if (row !== undefined) carryOut(row, fields, units);
  return row;
}
