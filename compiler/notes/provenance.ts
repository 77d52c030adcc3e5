import { STANDINGS } from "../../dsl/citation.ts";
import type { Context } from "../context.ts";
import type { FamilyPlan } from "../plan/family.ts";
import type { Plan } from "../plan/plan.ts";
import type { Sequence } from "../plan/sequence.ts";

/** The sources that a driver rests on, the firmest first, and what its user must know. */
export function provenanceOf(
  { module, controller }: Context,
  family: FamilyPlan,
): Pick<Plan, "sources" | "cautions"> {
  const cited = sequencesOf(family).flat().flatMap((step) => step.source ?? []);
  cited.push(module.timing.source ?? controller.timing.source);
  const distinct = new Map(cited.map((source) => [`${source.standing} ${source.text}`, source]));
  const sources = STANDINGS.flatMap((standing) =>
    [...distinct.values()].filter((source) => source.standing === standing)
  );
  return { sources, cautions: module.cautions };
}

function sequencesOf(family: FamilyPlan): Sequence[] {
  if (family.kind === "character") return [family.init];
  const common = [family.init, family.light, family.displayOn, family.displayOff];
  if (family.kind === "monochrome") return common;
  const modes = [family.sleep, family.standby].flatMap((mode) => mode ? Object.values(mode) : []);
  return [...common, ...modes, family.powerOff ?? []];
}
