import type { Plan } from "../../compiler/plan/plan.ts";
import type { Constants } from "./constant.ts";
import { NAMES_BY_BUS, NAMES_BY_FAMILY } from "./name_tables.ts";

/** Every constant that fixed code may refer to: the family's, then the bus's. */
export function constantsOf(plan: Plan): Constants {
  const { family, bus } = plan;
  const ofFamily = NAMES_BY_FAMILY[family.kind].constants(family, plan);
  const ofBus = NAMES_BY_BUS[bus.kind].constants(bus, plan);
  return {
    exported: [...ofFamily.exported, ...ofBus.exported].filter((group) => group.length > 0),
    internal: [...ofFamily.internal, ...ofBus.internal].filter((group) => group.length > 0),
  };
}
