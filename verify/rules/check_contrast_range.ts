import { type Facts, patternsOf } from "../../dsl/datasheet/facts.ts";
import { hex } from "../../dsl/figures.ts";
import type { Module } from "../../dsl/load_module.ts";
import { boardOf } from "../../simulator/board_of.ts";
import { limitsOn } from "../../simulator/chip/protection.ts";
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
  const limits = limitsOn(facts, boardOf(module)).map(({ at_most }) => at_most[symbol] ?? Infinity);
  const highest = Math.min(2 ** bits - 1, ...limits);
  const isUnsafe = contrastMax > highest && highest < 2 ** bits - 1;
  // A controller spec may stop short of the limit, but a range of too few bits is a mistake.
  const lacksBits = contrastMax < highest && (contrastMax & contrastMax + 1) === 0;
  return [{
    rule: "contrast-range",
    status: contrastMax > highest || lacksBits ? "fail" : "pass",
    ...isUnsafe &&
      { harm: true, remedy: `give the field \`max: ${hex(highest)}\` in the controller spec` },
    source: facts.source,
    expected: `levels 0 to ${highest} for the ${bits} bits of ${symbol}`,
    actual: `0 to ${contrastMax}`,
    location: module.controller.locate(["operations", "contrast"]),
  }];
}
