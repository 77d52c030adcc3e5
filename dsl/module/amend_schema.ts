import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { reject } from "../values/reject.ts";
import { integer, text } from "../values/scalars.ts";
import { type SpecStep, steps, stepSchema } from "../values/step_schema.ts";

/** A change to one step of a list that the module inherits. */
export type Amendment =
  & {
    /** `init`, or the name of a sequence. */
    in: string;
    /** The step: the name of its instruction or of the sequence that it runs, or its code. */
    step: string;
    /** Which of several such steps, from 1. */
    occurrence?: number;
  }
  & (
    | { kind: "before" | "after"; add: SpecStep[] }
    | { kind: "change"; to: SpecStep }
    | { kind: "drop" }
  );

const KINDS = ["before", "after", "change", "drop"] as const;

const written = z.strictObject({
  before: text.optional().describe(
    "The step that `add` goes before: an instruction's name, or a code.",
  ),
  after: text.optional().describe("The step that `add` goes after."),
  change: text.optional().describe("The step that becomes `to`."),
  drop: text.optional().describe("The step to leave out."),
  add: steps.optional().describe("The steps to add."),
  to: stepSchema.optional().describe(
    "The new step. It keeps the fields and the wait that it does not name.",
  ),
  occurrence: integer(1, LIMITS.steps).optional().describe("Which of several such steps, from 1."),
  in: text.prefault("init").describe("The sequence that holds the step."),
});

/** The changes of a module, in the order in which they are made. */
export const amendSchema: z.ZodType<Amendment[]> = z.array(written.transform(classify));

function classify(item: z.output<typeof written>, context: z.RefinementCtx): Amendment {
  const [kind, ...others] = KINDS.filter((key) => item[key] !== undefined);
  const { add, to } = item;
  if (kind !== undefined && others.length === 0) {
    const place = { in: item.in, step: item[kind]!, occurrence: item.occurrence };
    if (kind === "drop" && !add && !to) return { ...place, kind };
    if (kind === "change" && to && !add) return { ...place, kind, to };
    if ((kind === "before" || kind === "after") && add && !to) return { ...place, kind, add };
  }
  return reject(context, "invalid-value", {
    cause: "this is not one change to one step",
    remedy: "write `{ after: STEP, add: [...] }`, `{ before: STEP, add: [...] }`, " +
      "`{ change: STEP, to: ... }` or `{ drop: STEP }`",
  });
}
