import { type Facts, patternsOf } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";

/** Holds the highest level of a driver's `set_contrast`, if it has one, against the field's width. */
export function checkContrastRange(module: Module, facts: Facts, contrastMax: number): Outcome[] {
  const symbol = facts.roles.contrast?.symbol;
  if (symbol === undefined || contrastMax === 0) return [];
  const tops = Object.values(facts.instructions)
    .flatMap(patternsOf)
    .flatMap(({ slices }) => slices.filter((slice) => slice.symbol === symbol))
    .map(({ low, width }) => low + width);
  const bits = Math.max(...tops);
  return [{
    rule: "contrast-range",
    status: contrastMax === 2 ** bits - 1 ? "pass" : "fail",
    source: facts.source,
    expected: `levels 0 to ${2 ** bits - 1} for the ${bits} bits of ${symbol}`,
    actual: `0 to ${contrastMax}`,
    location: module.controller.locate(["operations", "contrast"]),
  }];
}
