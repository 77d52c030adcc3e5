import type { Citation } from "../../dsl/citation.ts";
import { type Facts, symbolsOf } from "../../dsl/datasheet/facts.ts";
import type { Machine } from "../machines/machine.ts";
import type { Writer } from "../state/fields.ts";
import type { Chip } from "./chip.ts";

/** One field of one controller, as a row of the register table. */
export interface Register {
  chip: number;
  /** The printed name of the first instruction that writes it. */
  instruction: string;
  symbol: string;
  /** The datasheet's default, if it gives one. */
  reset?: { value: number; source: Citation };
  /** Both are absent while the field is undefined. */
  value?: number;
  writer?: Writer;
}

/** A field's default, if the datasheet gives one. */
export function defaultOf(facts: Facts, symbol: string): Register["reset"] {
  const group = facts.defaults.findLast(({ values }) => Object.hasOwn(values, symbol));
  return group && { value: group.values[symbol]!, source: group.source };
}

/** Operands and running counters are written as fields are, but hold no setting. */
function operandsOf({ roles }: Facts, { counters }: Machine): (string | undefined)[] {
  return [
    ...counters.map((counter) => roles[counter]?.symbol),
    ...Object.keys({ ...roles.shift_display, ...roles.shift_right }),
  ];
}

/** Every setting of a chip, in the order of its instruction table. */
export function registersOf({ index: chip, machine, parts: { facts, fields } }: Chip): Register[] {
  const seen = new Set(operandsOf(facts, machine));
  const registers: Register[] = [];
  for (const [instruction, row] of Object.entries(facts.instructions)) {
    // A side effect, as clear has on the entry mode, does not say where a field belongs.
    if (row.does === "clear") continue;
    for (const symbol of symbolsOf(row).filter((symbol) => !seen.has(symbol))) {
      seen.add(symbol);
      const [value, writer] = [fields.get(symbol), fields.writerOf(symbol)];
      registers.push({ chip, instruction, symbol, reset: defaultOf(facts, symbol), value, writer });
    }
  }
  return registers;
}
