import type { Plan } from "../../compiler/plan/plan.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { Chip } from "../../simulator/chip/chip.ts";
import { Monitor } from "../../simulator/monitor/monitor.ts";
import type { Board } from "../../simulator/setup.ts";
import type { Fields } from "../../simulator/state/fields.ts";
import { sequenceOf } from "../calls/calls_of.ts";

const ANY_WAIT_NS = 1e12;

/** What init's units leave in the fields, with no bus and no clock. */
export function fieldsAfterInit(facts: Facts, board: Board, plan: Plan): Fields {
  const chip = new Chip({ facts: { ...facts, execution: undefined }, board }, new Monitor(0), 0);
  for (const { kind, value } of sequenceOf(plan, ["init"]).flatMap(({ actions }) => actions)) {
    if (kind === "wait_busy") chip.parts.monitor.nowNs += ANY_WAIT_NS;
    if (kind === "command" || kind === "data") chip.write({ isData: kind === "data", value });
  }
  return chip.parts.fields;
}
