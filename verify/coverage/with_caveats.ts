import { inertText } from "../../compiler/notes/inert_text.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { inheritsDatasheet } from "../../dsl/datasheet/load_facts.ts";
import type { Module } from "../../dsl/load_module.ts";
import { coverageOf } from "./coverage_of.ts";

/** The plan, with what its generated files must say about the limits of their verification. */
export function withCaveats(plan: Plan, module: Module, facts: Facts | undefined): Plan {
  if (facts === undefined) {
    return { ...plan, caveats: ["Not checked: anything, as no datasheet file could be read."] };
  }
  const { gaps } = coverageOf(module, facts, plan);
  const caveats = [
    ...Object.entries(gaps).map(([aspect, reason]) => `Not checked: ${aspect}, as ${reason}.`),
    ...facts.isOwn ? ["The facts that it is checked against do not all come with lcdgen."] : [],
    ...inheritsDatasheet(module.controller)
      ? [`It is checked as if its controller were the ${facts.name}.`]
      : [],
  ];
  return { ...plan, caveats: caveats.map(inertText) };
}
