import { resetValues } from "../../dsl/controller/reset_values.ts";
import { type Facts, oscillatorRange } from "../../dsl/datasheet/facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Outcome } from "../simulator/outcome.ts";
import { checkResetValues } from "./check_reset_values.ts";
import { skipped } from "./skipped.ts";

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
  const needed = oscillatorRange(facts).slowest - 1;
  const percent = Math.ceil(needed * 100);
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

/** Checks what needs no driver: the supply, the margin and the controller spec's reset values. */
export function checkSpec(module: Module, facts: Facts): Outcome[] {
  return [
    checkSupply(module.supply, facts),
    checkMargin(module.timing.margin, facts),
    ...checkResetValues(facts, resetValues(module.controller)),
  ];
}
