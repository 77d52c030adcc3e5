/** Mutants that add one instruction to the end of init, where no prescribed order guards it. */
import { choicesOf } from "../../../dsl/controller/field_schema.ts";
import { bitMask, type BitPattern } from "../../../dsl/datasheet/bit_pattern.ts";
import { parameterCount, patternsOf } from "../../../dsl/datasheet/facts.ts";
import { hex } from "../../../dsl/figures.ts";
import type { SpecMutant, Written } from "../mutant.ts";
import type { Original } from "../original.ts";

interface Insertion {
  label: string;
  step: Written;
}

/** One for each field of each instruction, and one for each instruction that has no field. */
export function insertionMutants(original: Original): SpecMutant[] {
  const { job: { module }, specs } = original;
  const [part, path, steps] = specs.module.init
    ? ["module", ["init"], specs.module.init] as const
    : ["controller", ["sequences", "init"], Object(specs.controller.sequences).init] as const;
  return [...fromDatasheet(original), ...fromOtherTables(original)].map(({ label, step }) => {
    const value = [...steps ?? [], step];
    return { module: module.id, part, isInsertion: true, label, path: [...path], value };
  });
}

/**
 * Raw steps from the datasheet's table, which also has instructions that the controller spec lacks.
 * One field has its lowest bit flipped, and the others stay as init left them.
 */
function fromDatasheet({ job: { facts }, afterInit }: Original): Insertion[] {
  const reachable = Object.entries(facts.instructions).filter(([, { when = {} }]) => {
    return Object.entries(when).every(([symbol, values]) => values.includes(afterInit[symbol]!));
  });
  return reachable.flatMap(([name, row]) => {
    const patterns = patternsOf(row);
    const stepWith = (values: Record<string, number>): Written => {
      const [command, ...data] = Array.from({ length: 1 + parameterCount(row) }, (_, index) => {
        return hex(patterns[index] ? unitOf(patterns[index], values) : 0);
      });
      return { command: command!, ...data.length > 0 && { data } };
    };
    const fields = Map.groupBy(patterns.flatMap(({ slices }) => slices), ({ symbol }) => symbol);
    if (fields.size === 0) return [{ label: name, step: stepWith(afterInit) }];
    return [...fields].map(([symbol, slices]) => {
      const value = (afterInit[symbol] ?? 0) ^ 1 << Math.min(...slices.map(({ low }) => low));
      const step = stepWith({ ...afterInit, [symbol]: value });
      return { label: `${name}: ${symbol} = ${hex(value)}`, step };
    });
  });
}

function unitOf({ value, slices }: BitPattern, values: Record<string, number>): number {
  return slices.reduce((unit, { symbol, low, width, position }) => {
    return unit | ((values[symbol] ?? 0) >> low & bitMask(width)) << position;
  }, value);
}

/** Named steps of an extended instruction table, which the compiler enters and leaves for them. */
function fromOtherTables({ job: { module } }: Original): Insertion[] {
  const { instructions } = module.controller.value;
  const extended = Object.entries(instructions).filter(([, { when }]) =>
    Object.keys(when).length > 0
  );
  return extended.flatMap(([name, { fields }]) =>
    Object.entries(fields).flatMap(([key, field]) => {
      const values = choicesOf(field).length > 0
        ? choicesOf(field)
        : [hex((field.default ?? 0) ^ 1)];
      const isUnset = (other: string): boolean =>
        other !== key && fields[other]!.default === undefined;
      return Object.keys(fields).some(isUnset) ? [] : values.map((value) => {
        return { label: `${name}: ${key} = ${value}`, step: { [name]: { [key]: value } } };
      });
    })
  );
}
