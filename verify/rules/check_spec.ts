import { resetValues } from "../../dsl/controller/reset_values.ts";
import { type Facts, oscillatorRange } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { hasSize } from "../../simulator/state/mounting.ts";
import { checkResetValues } from "./check_reset_values.ts";
import { skipped } from "./skipped.ts";

const MOUNTING_KEYS = [
  "column_offset",
  "row_offset",
  "mirror_x",
  "mirror_y",
  "inverted",
  "color_order",
] as const;

function checkSupply(volts: number, { supply }: Facts): Outcome {
  if (supply === undefined) return skipped("supply-range", "the datasheet gives no range");
  const { min, max, source } = supply;
  return {
    rule: "supply-range",
    status: volts >= min && volts <= max ? "pass" : "fail",
    source,
    expected: `${min} V to ${max} V`,
    actual: `${volts} V`,
    key: ["supply"],
  };
}

/** A smaller margin is the user's to choose, so it only warns. */
function checkMargin(margin: number, facts: Facts): Outcome {
  if (facts.oscillator === undefined || facts.execution === undefined) {
    return skipped("oscillator-margin", "no execution time depends on a stated oscillator range");
  }
  // Rounding only removes the error of the arithmetic, by which 1.1 - 1 is more than 0.1.
  const needed = Number((oscillatorRange(facts).slowest - 1).toFixed(9));
  const percent = Math.ceil(Number((needed * 100).toFixed(7)));
  if (
    facts.execution.source.standing === "module" && facts.oscillator.source.standing !== "module"
  ) {
    const reason =
      `the module's datasheet gives no range; its chip's spread would take ${percent}%`;
    return skipped("oscillator-margin", reason);
  }
  return {
    rule: "oscillator-margin",
    status: margin >= needed ? "pass" : "warning",
    source: facts.oscillator.source,
    expected: `a margin of ${percent}% for the slowest oscillator`,
    actual: `${Number((margin * 100).toFixed(1))}%`,
    key: ["timing", "margin"],
  };
}

function checkMounting({ geometry }: Module, { glass }: Facts): Outcome[] {
  const rule = "glass-mounting";
  if (geometry.family === "character") return [];
  if (glass === undefined || !hasSize(glass, geometry)) {
    return [skipped(rule, "no module datasheet describes glass of this size")];
  }
  const { source } = glass;
  const stated = MOUNTING_KEYS.filter((key) => glass[key] !== undefined);
  const faults = stated.filter((key) => glass[key] !== geometry[key]).map((key): Outcome => ({
    rule,
    status: "fail",
    source,
    expected: `${key}: ${glass[key]}`,
    actual: String(geometry[key]),
    key: ["geometry", key],
  }));
  if (faults.length > 0) return faults;
  const expected = ["the size", ...stated].join(", ");
  return [{ rule, status: "pass", source, expected, actual: "as stated" }];
}

/** Checks what needs no driver: supply, margin, mounting and the controller spec's reset values. */
export function checkSpec(module: Module, facts: Facts): Outcome[] {
  return [
    checkSupply(module.supply, facts),
    checkMargin(module.timing.margin, facts),
    ...checkMounting(module, facts),
    ...checkResetValues(facts, resetValues(module.controller)),
  ];
}
