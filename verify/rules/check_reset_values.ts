/** The one rule that sees the controller spec. It compares bits on the wire, not names. */
import type { ResetValue } from "../../dsl/controller/reset_values.ts";
import { bitMask, fits } from "../../dsl/datasheet/bit_pattern.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import { type Facts, patternsOf } from "../../dsl/datasheet/facts.ts";
import { hex } from "../../dsl/figures.ts";
import { defaultOf, type Register } from "../../simulator/chip/registers.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { skipped } from "./skipped.ts";

const rule = "reset-values";

/** Some bits of a datasheet's field, in place in one unit of an instruction. */
interface Placed {
  symbol: string;
  parameter: number;
  mask: number;
  reset: Register["reset"];
}

function placedFields(facts: Facts, row: InstructionFacts): Placed[] {
  return patternsOf(row).flatMap(({ slices }, parameter) =>
    slices.map(({ symbol, low, width, position }) => {
      const whole = defaultOf(facts, symbol);
      const reset = whole && { ...whole, value: (whole.value >> low & bitMask(width)) << position };
      return { symbol, parameter, mask: bitMask(width, position), reset };
    })
  );
}

function overlap(a: Placed | ResetValue, b: Placed | ResetValue): number {
  return a.parameter === b.parameter ? a.mask & b.mask : 0;
}

function bitsOf({ mask, parameter }: Placed | ResetValue): string {
  return `bits ${hex(mask)} of ${parameter === 0 ? "the code" : `parameter ${parameter}`}`;
}

/** Compares the fields of one instruction of the spec with one row of the datasheet's table. */
function compare(
  facts: Facts,
  name: string,
  row: InstructionFacts,
  claims: ResetValue[],
): Outcome[] {
  const fields = placedFields(facts, row);
  const layoutSource = row.source ?? facts.source;
  return claims.flatMap((claim): Outcome[] => {
    const { field, location } = claim;
    const fail = (expected: string, actual: string, source = layoutSource): Outcome[] => [
      { rule, status: "fail", source, expected, actual: `\`${field}\` ${actual}`, location },
    ];
    const under = fields.filter((placed) => overlap(placed, claim) !== 0);
    const known = under.reduce((sum, { mask }) => sum | mask, 0);
    const named = fields.filter(({ symbol }) => symbol === claim.symbol);
    if (named.length > 0 && !named.some((placed) => under.includes(placed))) {
      return fail(`${claim.symbol} of ${name} in ${bitsOf(named[0]!)}`, `is in ${bitsOf(claim)}`);
    }
    // A field of the spec may span bits that do not matter, and fixed bits if it keeps them so.
    const { mask: fixed = 0, value: printed = 0 } = patternsOf(row)[claim.parameter] ?? {};
    const ignored = under.length > 0 ? ~fixed : 0;
    const stray = claim.mask & ~known & ~ignored & ~(fixed & ~(printed ^ claim.value));
    if (stray !== 0) {
      return fail(`no field of ${name} in bits ${hex(stray)}`, `is in ${bitsOf(claim)}`);
    }
    // Where a pair of codes is a switch, the spec's default must choose the one that reset does.
    for (const [symbol, value] of claim.parameter === 0 ? Object.entries(row.sets) : []) {
      const reset = defaultOf(facts, symbol);
      if (reset === undefined || reset.value === value || (claim.mask & fixed) === 0) continue;
      return fail(`${symbol} reset to ${reset.value}`, `resets to ${name}`, reset.source);
    }
    for (const placed of under) {
      const { symbol, mask, reset } = placed;
      if (claims.reduce((sum, other) => sum | overlap(placed, other), 0) !== mask) {
        return fail(`${symbol} of ${name} in ${bitsOf(placed)}`, `is in ${bitsOf(claim)}`);
      }
      const actual = `resets to ${hex(claim.value & mask)}`;
      if (reset === undefined) return fail(`no reset value for ${symbol} of ${name}`, actual);
      if (((reset.value ^ claim.value) & overlap(placed, claim)) !== 0) {
        const expected = `${symbol} of ${name} reset to ${hex(reset.value)} in ${bitsOf(placed)}`;
        return fail(expected, actual, reset.source);
      }
    }
    return [];
  });
}

/** A default that a module's datasheet lists must be in the spec. A chip's may go unused. */
function omissions(facts: Facts, claims: ResetValue[]): Outcome[] {
  return Object.entries(facts.instructions).flatMap(([name, row]) => {
    const own = claims.filter(({ code }) => fits(row.code, code));
    return placedFields(facts, row).flatMap((placed): Outcome[] => {
      const { symbol, reset } = placed;
      if (reset?.source.standing !== "module") return [];
      if (own.some((claim) => overlap(placed, claim) !== 0)) return [];
      return [{
        rule,
        status: "fail",
        source: reset.source,
        expected: `${symbol} of ${name} reset to ${hex(reset.value)} in ${bitsOf(placed)}`,
        actual: "the controller spec gives it no default",
        ...(own[0] ? { location: own[0].location } : { key: ["controller"] }),
      }];
    });
  });
}

/** Checks a controller spec's reset values against the datasheet's, field by field. */
export function checkResetValues(facts: Facts, claims: ResetValue[]): Outcome[] {
  const faults = [...new Set(claims.map(({ instruction }) => instruction))].flatMap((name) => {
    const own = claims.filter(({ instruction }) => instruction === name);
    const { location } = own[0]!;
    const code = own.reduce(
      (sum, { code, parameter, value }) => sum | code | (parameter === 0 ? value : 0),
      0,
    );
    // Tables may share a code, and the spec's instruction need agree with only one of them.
    const [best] = Object.entries(facts.instructions)
      .filter(([, row]) => fits(row.code, code))
      .map(([rowName, row]) => compare(facts, rowName, row, own))
      .sort((a, b) => a.length - b.length);
    const expected = `an instruction of ${facts.name}`;
    const actual = `\`${name}\` has the code ${hex(code)}`;
    return best ?? [{ rule, status: "fail", source: facts.source, expected, actual, location }];
  }) satisfies Outcome[];
  faults.push(...omissions(facts, claims));
  if (faults.length > 0) return faults;
  const source = facts.defaults[0]?.source;
  if (source === undefined || claims.length === 0) {
    return [skipped(rule, "the controller spec gives no reset values")];
  }
  const count = new Set(claims.map(({ instruction, field }) => `${instruction} ${field}`)).size;
  const expected = `${count} fields with the datasheet's bits and reset values`;
  return [{ rule, status: "pass", source, expected, actual: "all agree" }];
}
