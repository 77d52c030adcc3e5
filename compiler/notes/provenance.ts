import { STANDINGS } from "../../dsl/citation.ts";
import type { Context } from "../context.ts";
import type { Functions } from "../plan/functions.ts";
import type { Plan } from "../plan/plan.ts";
import type { Sequence } from "../plan/sequence.ts";

/** The sources that a driver rests on, the firmest first, and what its user must know. */
export function provenanceOf(
  { module, controller }: Context,
  sequences: Sequence[],
  functions: Functions,
): Pick<Plan, "sources" | "cautions"> {
  const cited = sequences.flat().flatMap((step) => step.source ?? []);
  cited.push(...functions.list.flatMap(({ sources }) => sources));
  cited.push(module.timing.source ?? controller.timing.source);
  if (module.board?.source) cited.push(module.board.source);
  const distinct = new Map(cited.map((source) => [`${source.standing} ${source.text}`, source]));
  const sources = STANDINGS.flatMap((standing) =>
    [...distinct.values()].filter((source) => source.standing === standing)
  );
  return { sources, cautions: module.cautions };
}
