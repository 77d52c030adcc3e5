/** A plan's sequences, operations and byte tables, under the names that fixed code uses. */
import type { CodeRange } from "../../compiler/plan/features.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Action, Operation, Sequence, Unit } from "../../compiler/plan/sequence.ts";
import { hex, paddedHex } from "../../dsl/figures.ts";
import { functionSequences } from "./functions.ts";
import { NAMES_BY_BUS, NAMES_BY_FAMILY } from "./name_tables.ts";

function present<T>(entries: Record<string, T | undefined>): [string, T][] {
  return Object.entries(entries).filter((entry): entry is [string, T] => entry[1] !== undefined);
}

/** Each sequence with its snake_case name. */
export function sequencesOf(plan: Plan): [string, Sequence][] {
  const { family, reset } = plan;
  return present({
    ...NAMES_BY_FAMILY[family.kind].sequences(family),
    soft_init_steps: family.softInit,
    reset_steps: reset?.pulse,
    ...Object.fromEntries(functionSequences(plan)),
  });
}

/** All that the sequences do. */
export function actionsOf(plan: Plan): Action[] {
  return sequencesOf(plan).flatMap(([, steps]) => steps).flatMap((step) => step.actions);
}

/** Each operation with its snake_case name. */
export function operationsOf({ family }: Plan): [string, Operation][] {
  return present(NAMES_BY_FAMILY[family.kind].operations(family));
}

/** Each small table of bytes with its snake_case name. */
export function byteTablesOf({ family, bus }: Plan): [string, number[]][] {
  return present({
    ...NAMES_BY_FAMILY[family.kind].byteTables?.(family),
    ...NAMES_BY_BUS[bus.kind].byteTables?.(bus),
  });
}

/** The same after the addresses of the rows of text, for a target that looks those up too. */
export function byteTablesWithRows(plan: Plan): [string, number[]][] {
  const { family } = plan;
  const rows = family.kind === "character" ? family.rowAddresses : undefined;
  return [...present({ row_addresses: rows }), ...byteTablesOf(plan)];
}

/** The code points that the driver looks up, in the module's ROM or in the fonts. */
export function codeRangesOf({ family }: Plan): CodeRange[] {
  if (family.kind === "character") return family.charset?.ranges ?? [];
  return family.packed.fonts.flatMap((font) => font.ranges);
}

/** How many hexadecimal digits a unit of data has. */
export function unitDigits({ bus }: Plan): 2 | 4 {
  return bus.kind === "i8080" && bus.width === 16 ? 4 : 2;
}

/** A unit as an expression, which reads the same in all three targets. */
export function unitExpression({ constant, splices }: Unit, digits = 2): string {
  const terms = splices.map(({ argument, from, mask, to }) => {
    const operations = [
      from > 0 && `>> ${from}`,
      mask !== undefined && `& ${hex(mask)}`,
      to > 0 && `<< ${to}`,
    ];
    return operations.filter((operation) => operation !== false).reduce(
      (operand, operation) => `${grouped(operand)} ${operation}`,
      argument,
    );
  });
  if (constant !== 0 || terms.length === 0) terms.unshift(paddedHex(constant, digits));
  return terms.length === 1 ? terms.join("") : terms.map(grouped).join(" | ");
}

function grouped(expression: string): string {
  return expression.includes(" ") ? `(${expression})` : expression;
}
